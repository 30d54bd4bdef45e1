// What reduction modulo p tells about the local index at p.
//
// The projective indecomposable character of phi is afforded over Q_p(phi). A generalised character
// that vanishes on the p-singular classes is an integer combination of those. If its values lie in
// a p-adic field, the coefficients are constant on Galois orbits. So it is split over that field.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "table/deduction.hpp"

namespace schur {
namespace {

// Integers modulo 2^64.
using DyadicRow = std::vector<std::uint64_t>;

// For each column, whether some integer vector in the rational span of the rows is odd there. For a
// d below 64, 2^d times each such vector must lie in their span over Z_2. In Smith's elimination,
// each pivot has the least valuation, which is at most d. So no digits are lost, and the pivot
// rows, divided by their pivots, are a basis of the integer vectors.
std::vector<bool> odd_columns(std::vector<DyadicRow> rows) {
  std::vector<bool> odd(rows.front().size());
  const auto digits = [](const DyadicRow& row) {
    return std::countr_zero(std::reduce(row.begin(), row.end(), std::uint64_t{0}, std::bit_or()));
  };
  while (true) {
    poll_interrupt();
    std::erase_if(rows, [&](const DyadicRow& row) { return digits(row) == 64; });
    if (rows.empty()) return odd;
    const DyadicRow pivot_row = *std::ranges::min_element(rows, {}, digits);
    const int shift = digits(pivot_row);
    const auto is_pivot = [&](std::uint64_t x) { return std::countr_zero(x) == shift; };
    for (Index j = 0; j < odd.size(); ++j) odd[j] = odd[j] || is_pivot(pivot_row[j]);
    const auto pivot = std::ranges::find_if(pivot_row, is_pivot) - pivot_row.begin();
    const std::uint64_t unit = pivot_row[pivot] >> shift;
    for (DyadicRow& row : rows) {
      const std::uint64_t multiple = row[pivot] >> shift;
      for (Index j = 0; j < row.size(); ++j) row[j] = unit * row[j] - multiple * pivot_row[j];
    }
  }
}

// 2^d times the scalar products on the 2-regular classes, for the characters of a block.
std::vector<DyadicRow> contributions(const CharacterTable& table,
                                     const Multiplicities& multiplicities, const Block& block) {
  const BigInt divisor = table.order() >> block.defect;
  const BigInt word = BigInt(1) << 64;
  const Index size = block.characters.size();
  std::vector<DyadicRow> matrix(size, DyadicRow(size));
  std::vector<ClassFunction> earlier;
  for (Index i = 0; i < size; ++i) {
    const Index chi = block.characters[i];
    const Weights regular = multiplicities.regular_part(multiplicities.weights(chi), 2);
    earlier.push_back(multiplicities.character(chi));
    for (Index j = 0; j <= i; ++j) {
      const BigInt entry = big_mod(multiplicities.sum(regular, earlier[j]) / divisor, word);
      matrix[i][j] = matrix[j][i] = fmpz_get_ui(entry.raw());
    }
  }
  return matrix;
}

}  // namespace

void Deduction::use_blocks(Int p) {
  const auto is_open_here = [&](Index chi) { return is_open(chi, p); };
  if (std::ranges::none_of(open_characters(), is_open_here)) return;
  for (const Block& block : blocks(*table_, p)) {
    if (std::ranges::none_of(block.characters, is_open_here)) continue;
    if (block.has_cyclic_defect_group) {
      use_cyclic_block(block, p);
      continue;
    }
    for (const Index chi : block.characters) {
      if (conjugates_->leader(chi) == chi && is_open(chi, p)) use_projectives(chi, block, p);
    }
    if (p == 2) use_projectives_at_two(block);
  }
}

void Deduction::use_cyclic_block(const Block& block, Int p) {
  const Index modular = pool_.number(field_on_regular_classes(*table_, block, p));
  for (const Index chi : block.characters) {
    const Int index = pool_.local_degree(modular, fields_[chi], p);
    bounds_[chi].local[p].narrow(
        {index, index}, text("its block has a cyclic defect group, and [Q_p(chi,phi):Q_p(chi)] = ",
                             index, " for a Brauer character phi in it (Benard)"));
  }
}

// In a block of defect d, p^d times the p-regular part of a character is a generalised character
// (Brauer). These span all the projective ones, but for a power of p. An odd p does not divide the
// local index, so there they tell as much as the decomposition matrix does.
void Deduction::use_projectives(Index chi, const Block& block, Int p) {
  const Weights regular = multiplicities_.regular_part(weights(chi), p);
  const BigInt divisor = table_->order() / big_power(p, block.defect);
  const auto range = [&](Int prime) { return prime == p ? std::optional(Range()) : std::nullopt; };
  for (const Index psi : block.characters) {
    const auto multiplicity = [&] {
      return multiplicities_.sum(regular, character(psi)) / divisor;
    };
    const auto name = [&] {
      return text(p, "^", block.defect, " times the ", p, "-regular part of character ", psi + 1);
    };
    compare(chi, {fields_[psi], range, multiplicity, name});
  }
}

// Numbers the orbits of the Galois group of the 2-adic field Q_2 K on the characters of a block.
std::vector<Index> Deduction::dyadic_orbits(const AbelianField& field, const Block& block) const {
  std::map<Index, UnitSubgroup> acting;
  std::map<std::pair<Index, Int>, Index> numbers;
  std::vector<Index> orbits;
  for (const Index psi : block.characters) {
    const Index leader = conjugates_->leader(psi);
    if (!acting.contains(leader)) {
      const AbelianField& own = bounds_[psi].field;
      const Int n = common_conductor(field.conductor(), own.conductor());
      const UnitSubgroup local = field.stabiliser(n).intersection(decomposition_group(n, 2));
      acting.emplace(leader, own.stabiliser().with(local.generators()));
    }
    const Int coset = acting.at(leader).coset_representative(conjugates_->unit(psi));
    orbits.push_back(numbers.try_emplace({leader, coset}, numbers.size()).first->second);
  }
  return orbits;
}

// At 2 the power of p matters. The projective characters with values in Q_2(chi) are the integer
// vectors in the rational span of the 2-regular parts of the orbit sums.
void Deduction::use_projectives_at_two(const Block& block) {
  const std::vector<Index>& characters = block.characters;
  if (block.defect >= 64 || characters.size() > crossovers::dyadic_block) return;
  std::vector<DyadicRow> matrix;
  std::map<Index, std::vector<bool>> odd_by_field;
  for (Index i = 0; i < characters.size(); ++i) {
    const Index chi = characters[i];
    if (!is_open(chi, 2)) continue;
    if (matrix.empty()) matrix = contributions(*table_, multiplicities_, block);
    std::vector<bool>& odd = odd_by_field[fields_[chi]];
    if (odd.empty()) {
      const std::vector<Index> orbits = dyadic_orbits(bounds_[chi].field, block);
      std::vector<DyadicRow> sums(characters.size(), DyadicRow(characters.size()));
      for (Index j = 0; j < characters.size(); ++j) {
        std::ranges::transform(sums[orbits[j]], matrix[j], sums[orbits[j]].begin(), std::plus());
      }
      odd = odd_columns(std::move(sums));
    }
    if (!odd[i]) continue;
    narrow(chi, 2, {1, 1},
           "it has odd multiplicity in a generalised character with values in Q_2(chi) that "
           "vanishes on the elements of even order");
  }
}

void Deduction::use_brauer_table(Int p, const ValueMatrix& brauer_characters,
                                 const std::vector<Integers>& decomposition_matrix) {
  const auto fits = [&](const Integers& row) { return row.size() == brauer_characters.rows(); };
  require(decomposition_matrix.size() == table_->size() &&
              std::ranges::all_of(decomposition_matrix, fits),
          "the decomposition matrix does not fit the tables");
  const auto range = [&](Int prime) { return prime == p ? std::optional(Range()) : std::nullopt; };
  bool improved = false;
  for (const Index chi : open_characters()) {
    for (Index phi = 0; phi < brauer_characters.rows(); ++phi) {
      const Int multiplicity = decomposition_matrix[chi][phi];
      if (multiplicity == 0) continue;
      const Index field = pool_.number(brauer_characters.field(phi));
      improved |= compare(chi, {field, range, [&] { return BigInt(multiplicity); },
                                [&] { return text("Brauer character ", phi + 1, " modulo ", p); }});
    }
  }
  if (improved) propagate();
}

}  // namespace schur
