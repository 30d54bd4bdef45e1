#include "module/block_matrix.hpp"

#include <utility>

namespace schur {
namespace {

// The columns that transpose an array of the given shape, whose entries are runs of some width.
std::vector<Index> transposing_columns(Index rows, Index columns, Index width) {
  std::vector<Index> order;
  for (Index k = 0; k < rows * columns; ++k) {
    for (Index a = 0; a < width; ++a) order.push_back((k % rows * columns + k / rows) * width + a);
  }
  return order;
}

}  // namespace

// A vector is an array with a row for each block. The outer matrix acts on its columns.
Action BlockMatrix::action(const SharedField& field) const {
  const Multiples multiples(field, *field);
  const Index count = outer.rows();
  const Index size = inner.front().rows();
  Matrices blocks;
  for (const Matrix& matrix : inner) blocks.push_back(multiples(matrix));
  return [across = multiples(outer), blocks = std::move(blocks),
          there = transposing_columns(count, size, field->degree()),
          back = transposing_columns(size, count, field->degree())](const Matrix& vectors) {
    const Matrix moved = columns_of(times_blocks(columns_of(vectors, there), across), back);
    if (blocks.size() == 1) return times_blocks(moved, blocks.front());
    const Index length = blocks.front().rows();
    Matrices parts;
    for (Index y = 0; y < blocks.size(); ++y)
      parts.push_back(window(moved, 0, y * length, moved.rows(), length) * blocks[y]);
    return side_by_side(parts);
  };
}

Number BlockMatrix::trace(const NumberField& field) const {
  if (inner.size() == 1) return field.times(trace_over(field, outer), trace_over(field, inner[0]));
  Number sum;
  for (Index y = 0; y < outer.rows(); ++y) {
    const Number entry = field.numbers(window(outer, y, y * field.degree(), 1, field.degree()))[0];
    if (!entry.is_zero()) sum.add(field.times(entry, trace_over(field, inner[y])));
  }
  return sum;
}

ModularMatrix BlockMatrix::at(const ScalarImage& image) const {
  const ModularMatrix factors = image.vectors(outer);
  std::vector<ModularMatrix> blocks;
  for (const Matrix& matrix : inner) blocks.push_back(image.vectors(matrix));
  const Index size = blocks.front().rows();
  ModularMatrix whole(outer.rows() * size, outer.rows() * size, image.prime());
  for (Index x = 0; x < outer.rows(); ++x) {
    for (Index y = 0; y < outer.rows(); ++y) {
      if (factors.get(x, y) != 0)
        whole.set_window(x * size, y * size,
                         times_blocks(of_column(blocks, y), window(factors, x, y, 1, 1)));
    }
  }
  return whole;
}

Number trace_over(const NumberField& field, const Matrix& matrix) {
  Matrix sum(1, field.degree());
  for (Index i = 0; i < matrix.rows(); ++i)
    sum = sum + window(matrix, i, i * field.degree(), 1, field.degree());
  return field.numbers(sum).front();
}

}  // namespace schur
