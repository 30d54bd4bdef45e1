#include "representation/tabulated_character.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {

TabulatedCharacter::TabulatedCharacter(const Classes& classes, LocalData algebra, Numbers values)
    : classes_(&classes),
      algebra_(std::move(algebra)),
      values_(std::move(values)),
      prime_field_(std::lcm(classes.exponent(), field().conductor()), Int{1} << 30) {
  const Integers zeta = prime_field_.roots_of_unity(field().conductor());
  for (const Number& value : values_)
    residues_.push_back(CyclotomicField::image(value, prime_field_, zeta));
  degree_ = residues_.front();
  require(degree_ > 0 && degree_ <= limits::group_order,
          "a degree must be a small positive integer");
}

// Times chi(1)/|G|, an irreducible character is an idempotent.
void TabulatedCharacter::check_irreducible() const {
  const auto order = static_cast<Int>(group().order());
  bool holds = order % degree_ == 0;
  Elements places = group().generators();
  places.push_back(0);
  for (const Element place : places) {
    Int square = 0;
    for (Element x = 0; x < order; ++x) {
      square +=
          prime_field_.times(residue_at(group().inverse(x)), residue_at(group().product(x, place)));
    }
    holds = holds &&
            prime_field_.times(square, degree_) == prime_field_.times(order, residue_at(place));
  }
  require(holds, "the values must be those of an irreducible character");
}

Integers TabulatedCharacter::coset_sums(const CyclicSection& section) const {
  poll_interrupt();
  Integers sums(section.order());
  for (const Element x : section.members()) sums[section.exponent(x)] += residue_at(x);
  const Int scale = prime_field_.inverse(std::ssize(section.members()));
  for (Int& sum : sums) sum = prime_field_.times(sum, scale);
  return sums;
}

Int TabulatedCharacter::total_multiplicity(const CyclicSection& section) const {
  const Integers sums = coset_sums(section);
  const Integers traces = ramanujan_sums(section.order());
  Int total = 0;
  for (Index j = 0; j < sums.size(); ++j) total += sums[j] * traces[j] % prime_field_.prime();
  return prime_field_.reduce(total);
}

Integers TabulatedCharacter::multiplicities(const CyclicSection& section,
                                            const Integers& twists) const {
  const Integers sums = coset_sums(section);
  const Int n = section.order();
  const Integers zeta = prime_field_.roots_of_unity(n);
  Integers result;
  for (const Int t : twists) {
    poll_interrupt();
    Int total = 0;
    for (Int j = 0; j < n; ++j) total += prime_field_.times(sums[j], zeta[(n - j) * t % n]);
    result.push_back(prime_field_.reduce(total));
  }
  return result;
}

Number TabulatedCharacter::value_over(const CyclicSection& section, const Integers& ramanujan,
                                      Element x) const {
  poll_interrupt();
  Integers weights(values_.size());
  for (const Element a : section.members())
    weights[classes_->class_of(group().product(a, x))] += ramanujan[section.exponent(a)];
  Number value;
  for (Index c = 0; c < weights.size(); ++c) {
    if (weights[c] != 0) value.add(values_[c], weights[c], std::ssize(section.members()));
  }
  return value;
}

}  // namespace schur
