#include "module/sparse_module.hpp"

#include <algorithm>
#include <bit>

#include "linear/echelon.hpp"

namespace schur {

bool SparseModule::is_monomial() const {
  for (const Rows& rows : generators) {
    std::vector<bool> is_hit(dimension());
    for (const std::vector<Term>& row : rows) {
      if (row.size() != 1 || is_hit[row.front().column]) return false;
      is_hit[row.front().column] = true;
    }
  }
  std::vector<Index> orbit{0};
  std::vector<char> is_seen(dimension());
  is_seen[0] = 1;
  spin(
      orbit, generators.size(),
      [&](Index x, Index g) -> Index { return generators[g][x][0].column; },
      [&](Index x) { return std::exchange(is_seen[x], 1) == 0; });
  return orbit.size() == dimension();
}

SparseModule SparseModule::transposed() const {
  SparseModule result{values, {}};
  for (const Rows& rows : generators) {
    Rows& columns = result.generators.emplace_back(dimension());
    for (std::uint32_t i = 0; i < dimension(); ++i) {
      for (const Term& term : rows[i]) columns[term.column].push_back({i, term.value});
    }
  }
  return result;
}

SparseMatrices SparseModule::at(const ScalarImage& image) const {
  const Index width = image.width();
  const auto insert = [&](SparseMatrix& matrix, Index row, Term term, const ModularMatrix& blocks) {
    for (Index a = 0; a < width; ++a) {
      for (Index b = 0; b < width; ++b)
        matrix.insert(row * width + a, term.column * width + b,
                      blocks.get(term.value * width + a, b));
    }
  };
  const ModularMatrix blocks = image.multiples(image.vectors(values));
  SparseMatrices matrices;
  for (const Rows& rows : generators) {
    poll_interrupt();
    SparseMatrix& matrix = matrices.emplace_back(dimension() * width, image.prime());
    for (Index i = 0; i < dimension(); ++i) {
      for (const Term& term : rows[i]) insert(matrix, i, term, blocks);
    }
  }
  if (width > 1) {
    SparseMatrix& matrix = matrices.emplace_back(dimension() * width, image.prime());
    for (std::uint32_t i = 0; i < dimension(); ++i) insert(matrix, i, {i, 0}, image.generator());
  }
  return matrices;
}

bool are_homomorphisms(const Scalars& scalars, const SparseModule& source,
                       const SparseModule& target, const Matrices& maps) {
  // Of the entries of one side of the equation, once the denominators of both are cleared.
  const auto side_bits = [&](const SparseModule& module, const SparseModule& other) {
    return scalars.bits(module.values) + other.values.denominator().bits() +
           static_cast<Int>(std::bit_width(module.dimension()));
  };
  Int bits = 0;
  for (const Matrix& map : maps) bits = std::max(bits, scalars.bits(map));
  bits += std::max(side_bits(source, target), side_bits(target, source));
  return scalars.holds(bits, [&](const ScalarImage& image) {
    SparseMatrices left = source.at(image);
    for (SparseMatrix& matrix : left) matrix = matrix.transposed();
    const SparseMatrices right = target.at(image);
    return std::ranges::all_of(maps, [&](const Matrix& map) {
      const ModularMatrix rows = image.multiples(image.vectors(Matrix(map.numerators())));
      const ModularMatrix columns = transposed(rows);
      for (Index g = 0; g < source.generators.size(); ++g) {
        if (transposed(columns * left[g]) != rows * right[g]) return false;
      }
      return true;
    });
  });
}

}  // namespace schur
