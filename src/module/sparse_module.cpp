#include "module/sparse_module.hpp"

#include <algorithm>
#include <bit>

#include "arith/interrupt.hpp"
#include "module/cyclic_maps.hpp"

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
  for (Index i = 0; i < orbit.size(); ++i) {
    for (const Rows& rows : generators) {
      const Index next = rows[orbit[i]].front().column;
      if (std::exchange(is_seen[next], 1) == 0) orbit.push_back(next);
    }
  }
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

Operators SparseModule::at(const ScalarImage& image) const {
  const auto width = static_cast<std::uint32_t>(image.width());
  const auto with_blocks = [&](const Rows& rows, const ModularMatrix& blocks) {
    poll_interrupt();
    std::vector<Operator::Entry> entries;
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
      for (const auto [column, value] : rows[i]) {
        for (std::uint32_t k = 0; k < width * width; ++k) {
          BigInt x = blocks.get(value * width + k / width, k % width);
          if (x != 0)
            entries.push_back({i * width + k / width, column * width + k % width, std::move(x)});
        }
      }
    }
    return Operator(rows.size() * width, image.prime(), std::move(entries));
  };
  const ModularMatrix blocks = image.multiples(image.vectors(values));
  Operators matrices;
  for (const Rows& rows : generators) matrices.push_back(with_blocks(rows, blocks));
  if (width == 1) return matrices;
  Rows diagonal;
  for (std::uint32_t i = 0; i < dimension(); ++i) diagonal.push_back({{i, 0}});
  matrices.push_back(with_blocks(diagonal, image.generator()));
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
    const Operators left = transposed(source.at(image));
    const Operators right = target.at(image);
    return std::ranges::all_of(maps, [&](const Matrix& map) {
      const ModularMatrix rows = image.multiples(image.vectors(Matrix(map.numerators())));
      for (Index g = 0; g < source.generators.size(); ++g) {
        if (!intertwines(rows, left[g], right[g])) return false;
      }
      return true;
    });
  });
}

}  // namespace schur
