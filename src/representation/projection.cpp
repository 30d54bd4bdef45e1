#include "representation/projection.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"

namespace schur {

Projection::Projection(SharedCharacter character, const StabiliserChain& subgroup,
                       const ChainCharacter& lambda, MonomialRepresentation induced)
    : character_(std::move(character)),
      induced_(std::move(induced)),
      towards_first_(induced_.towards_first()),
      level_(character_->field().compositum(AbelianField::cyclotomic(lambda.order)).conductor()) {
  find_orbitals(subgroup, lambda);
  find_orbital_entries();
  const PrimeField& field = character_->prime_field();
  const Int diagonal =
      CyclotomicField::image(entries_[0], field, field.roots_of_unity(level_.level()));
  multiplicity_ = field.times(field.times(diagonal, static_cast<Int>(induced_.degree())),
                              field.inverse(character_->degree()));
}

// The first row w has w h = lambda(h) w. On an orbit where no vector does, it is zero.
void Projection::find_orbitals(const StabiliserChain& subgroup, const ChainCharacter& lambda) {
  std::vector<MonomialMatrix> generators;
  for (Index i = 0; i < subgroup.strong_generator_count(); ++i)
    generators.push_back(induced_.matrix(character_->group().word_of(subgroup.letter(2 * i))));
  first_row_.assign(induced_.degree(), {no_element, -1});
  for (std::uint32_t first = 0; first < first_row_.size(); ++first) {
    if (first_row_[first].exponent >= 0) continue;
    first_row_[first].exponent = 0;
    Points orbit{first};
    bool is_consistent = true;
    for (Index i = 0; i < orbit.size(); ++i) {
      const std::uint32_t x = orbit[i];
      for (Index k = 0; k < generators.size(); ++k) {
        const std::uint32_t y = generators[k].images[x];
        const Int exponent =
            mod(first_row_[x].exponent + generators[k].exponents[x] - lambda.exponents[k],
                lambda.order);
        if (first_row_[y].exponent < 0) {
          first_row_[y].exponent = exponent;
          orbit.push_back(y);
        }
        is_consistent = is_consistent && first_row_[y].exponent == exponent;
      }
    }
    if (!is_consistent) continue;
    for (const std::uint32_t x : orbit)
      first_row_[x].orbital = static_cast<Element>(orbital_lengths_.size());
    orbital_lengths_.push_back(std::ssize(orbit));
  }
}

// An endomorphism A commutes with g, so A(x, y) zeta^a(y, g) = zeta^a(x, g) A(xg, yg).
Projection::Entry Projection::entry(std::uint32_t x, std::uint32_t y) const {
  Int exponent = 0;
  while (x != 0) {
    const auto& [images, exponents] = induced_.letters()[towards_first_[x]];
    exponent += Int{exponents[x]} - exponents[y];
    x = images[x];
    y = images[y];
  }
  return {first_row_[y].orbital, mod(exponent + first_row_[y].exponent, induced_.root_order())};
}

// The endomorphisms A_i of the orbitals are orthogonal, with n k_i entries each. So the class sum
// of g has the coefficient |class| <g, A_i> / (n k_i) at A_i, and the idempotent is chi(1)/|G|
// times the sum of conj(chi(g)) times that.
void Projection::find_orbital_entries() {
  const Int m = induced_.root_order();
  const Int conductor = character_->field().conductor();
  const Int n = std::lcm(level_.level(), Int{2});
  std::vector<BigIntegers> sums(orbital_lengths_.size(), BigIntegers(n));
  Int done = 0;
  for (const auto& [representative, size, value] : character_->classes()) {
    report_progress("classes summed", done++, std::ssize(character_->classes()));
    if (value.is_zero()) continue;
    const auto [images, exponents] = induced_.matrix(representative);
    std::map<std::pair<Element, Int>, Int> counts;
    for (std::uint32_t x = 0; x < images.size(); ++x) {
      const auto [orbital, exponent] = entry(x, images[x]);
      if (orbital != no_element) ++counts[{orbital, mod(exponents[x] - exponent, m)}];
    }
    for (Int j = 0; j < value.raw()->length; ++j) {
      const BigInt factor = size * BigInt::copy_of(value.raw()->coeffs + j);
      if (factor == 0) continue;
      for (const auto& [key, count] : counts)
        sums[key.first][mod(key.second * (n / m) - j * (n / conductor), n)].add_product(factor,
                                                                                        count);
    }
  }
  const BigInt divisor = character_->group().order() * induced_.degree();
  for (Index i = 0; i < sums.size(); ++i) {
    Number& x = entries_.emplace_back();
    x.add(level_.evaluated(sums[i], n), character_->degree(), divisor * orbital_lengths_[i]);
  }
}

Matrix Projection::rotated_entries(const NumberField& field) const {
  Numbers lifted;
  for (const Number& x : entries_) lifted.push_back(field.lifted(x, level_.level()));
  const Matrix root = field.multiplication(field.root(induced_.root_order(), 1));
  Matrices rotated{Matrix(primitive_part(field.coordinates(lifted)))};
  while (std::ssize(rotated) < induced_.root_order()) rotated.push_back(rotated.back() * root);
  return stacked(rotated);
}

Matrix Projection::part(const Matrix& rotated, const Points& rows,
                        const StabiliserChain::Letters& word, const Points& columns) const {
  const Index width = rotated.columns();
  const auto [images, exponents] = induced_.matrix(word);
  IntegerMatrix result(rows.size(), columns.size() * width);
  for (Index i = 0; i < rows.size(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < columns.size(); ++j) {
      const auto [orbital, exponent] = entry(images[rows[i]], columns[j]);
      if (orbital == no_element) continue;
      const Index turns = (exponent + exponents[rows[i]]) % induced_.root_order();
      copy_entries(result.entry(i, j * width),
                   rotated.numerators().entry(turns * entries_.size() + orbital, 0), width);
    }
  }
  return Matrix(std::move(result));
}

}  // namespace schur
