#include "representation/tabulated_character.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {

namespace {

ModularCharacter reduced(const Classes& classes, Int conductor, const Numbers& values) {
  const PrimeField field(std::lcm(classes.exponent(), conductor), Int{1} << 30);
  const Integers zeta = field.roots_of_unity(conductor);
  Integers residues;
  for (const Number& value : values) residues.push_back(CyclotomicField::image(value, field, zeta));
  return {classes, field, std::move(residues)};
}

}  // namespace

ModularCharacter::ModularCharacter(const Classes& classes, const PrimeField& field,
                                   Integers residues)
    : classes_(&classes), prime_field_(field), residues_(std::move(residues)) {
  require(degree() > 0 && degree() <= limits::group_order,
          "a degree must be a small positive integer");
}

TabulatedCharacter::TabulatedCharacter(const Classes& classes, LocalData algebra, Numbers values)
    : ModularCharacter(reduced(classes, algebra.centre.conductor(), values)),
      algebra_(std::move(algebra)),
      values_(std::move(values)) {}

// Times chi(1)/|G|, an irreducible character is an idempotent.
void TabulatedCharacter::check_irreducible() const {
  const auto order = static_cast<Int>(group().order());
  bool holds = order % degree() == 0;
  Elements places = group().generators();
  places.push_back(0);
  for (const Element place : places) {
    Int square = 0;
    for (Element x = 0; x < order; ++x) {
      square += prime_field().times(residue_at(group().inverse(x)),
                                    residue_at(group().product(x, place)));
    }
    holds = holds &&
            prime_field().times(square, degree()) == prime_field().times(order, residue_at(place));
  }
  require(holds, "the values must be those of an irreducible character");
}

Integers ModularCharacter::coset_sums(const CyclicSection& section) const {
  poll_interrupt();
  Integers sums(section.order());
  for (const Element x : section.members()) {
    Int& sum = sums[section.exponent(x)];
    sum = prime_field_.reduce(sum + residue_at(x));
  }
  const Int scale = prime_field_.inverse(std::ssize(section.members()));
  for (Int& sum : sums) sum = prime_field_.times(sum, scale);
  return sums;
}

Int ModularCharacter::total_multiplicity(const CyclicSection& section) const {
  const Integers sums = coset_sums(section);
  const Integers traces = ramanujan_sums(section.order());
  Int total = 0;
  for (Index j = 0; j < sums.size(); ++j) total += prime_field_.times(sums[j], traces[j]);
  return prime_field_.reduce(total);
}

Integers ModularCharacter::multiplicities(const CyclicSection& section,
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
    weights[classes().class_of(group().product(a, x))] += ramanujan[section.exponent(a)];
  Number value;
  for (Index c = 0; c < weights.size(); ++c) {
    if (weights[c] != 0) value.add(values_[c], weights[c], std::ssize(section.members()));
  }
  return value;
}

}  // namespace schur
