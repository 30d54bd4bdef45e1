#include "idempotent/exact_character.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// By Newton's identities, from the traces of 1, x, x^2, ... The leading coefficient comes first.
Integers characteristic_polynomial(const Integers& traces, const PrimeField& field) {
  Integers polynomial{1};
  for (Int k = 1; k <= traces[0]; ++k) {
    Int sum = 0;
    for (Int i = 1; i <= k; ++i) {
      sum = field.reduce(sum - field.times(polynomial[k - i], traces[i % std::ssize(traces)]));
    }
    polynomial.push_back(field.times(sum, field.inverse(k)));
  }
  return polynomial;
}

// Divides by x - root as often as it can, and tells how often.
Int remove_root(Integers& polynomial, Int root, const PrimeField& field) {
  for (Int count = 0;; ++count) {
    Integers quotient = polynomial;
    for (Index i = 1; i < quotient.size(); ++i) {
      quotient[i] = field.reduce(quotient[i] + field.times(quotient[i - 1], root));
    }
    if (quotient.back() != 0) return count;
    quotient.pop_back();
    polynomial = std::move(quotient);
  }
}

// Frobenius' formula. `label` numbers the sets of elements of the subgroup on which the function to
// be induced is constant, and is no_element outside; `append` adds a multiple of its value on one.
template <class Label, class Append>
std::vector<RootSum> induced_values(const Classes& classes, Int subgroup_order, Index labels,
                                    Label label, Append append) {
  poll_interrupt();
  std::vector<RootSum> values(classes.count());
  Integers counts(labels);
  Elements met;
  for (Index c = 0; c < classes.count(); ++c) {
    for (const Element x : classes.members(c)) {
      const Element found = label(x);
      if (found != no_element && counts[found]++ == 0) met.push_back(found);
    }
    for (const Element found : met) {
      const Int count = std::exchange(counts[found], 0);
      append(values[c], found, count * classes.centraliser_order(c) / subgroup_order);
    }
    met.clear();
  }
  return values;
}

}  // namespace

bool ExactCharacter::has_in_kernel(Index c) const {
  Int ones = 0;
  for (const auto [exponent, count] : values[c]) ones += exponent == 0 ? count : 0;
  return ones == degree;
}

ExactCharacter lifted_character(const Classes& classes, const PrimeField& field,
                                const ReducedCharacter& character) {
  const Int level = classes.exponent();
  std::vector<RootSum> values(classes.count());
  for (Index c = 0; c < classes.count(); ++c) {
    if (!values[c].empty()) continue;
    poll_interrupt();
    const Elements powers = classes.group().powers(classes.representative(c));
    const Int order = std::ssize(powers);
    Integers traces;
    for (const Element x : powers) traces.push_back(character.values[classes.class_of(x)]);
    Integers polynomial = characteristic_polynomial(traces, field);
    const Integers zeta = field.roots_of_unity(order);
    RootSum eigenvalues;
    for (Int j = 0; j < order && polynomial.size() > 1; ++j) {
      const Int count = remove_root(polynomial, zeta[j], field);
      if (count > 0) eigenvalues.push_back({j * (level / order), count});
    }
    ensure(polynomial.size() == 1, "the eigenvalues of an element are roots of unity");
    for (Int k = 0; k < order; ++k) {
      RootSum& value = values[classes.class_of(powers[k])];
      if (!value.empty()) continue;
      for (const auto [exponent, count] : eigenvalues)
        value.push_back({exponent * k % level, count});
    }
  }
  return {character.degree, character.field, level, std::move(values)};
}

ExactCharacter induced_character(const Classes& classes, const CyclicSection& section,
                                 AbelianField field) {
  const auto label = [&](Element x) { return static_cast<Element>(section.exponent(x)); };
  const auto append = [](RootSum& sum, Element j, Int count) { sum.push_back({j, count}); };
  std::vector<RootSum> values =
      induced_values(classes, std::ssize(section.members()), section.order(), label, append);
  return {section.index(), std::move(field), section.order(), std::move(values)};
}

ExactCharacter induced_character(const Classes& classes, const Quotient& quotient,
                                 const Classes& its_classes, const ExactCharacter& character) {
  const auto label = [&](Element x) {
    const Element coset = quotient.image(x);
    return coset == no_element ? coset : static_cast<Element>(its_classes.class_of(coset));
  };
  const auto append = [&](RootSum& sum, Element c, Int multiple) {
    for (const auto [exponent, count] : character.values[c])
      sum.push_back({exponent, count * multiple});
  };
  const Int order = quotient.subgroup_order();
  std::vector<RootSum> values = induced_values(classes, order, its_classes.count(), label, append);
  const Int index = static_cast<Int>(classes.group().order()) / order;
  return {index * character.degree, character.field, character.level, std::move(values)};
}

}  // namespace schur
