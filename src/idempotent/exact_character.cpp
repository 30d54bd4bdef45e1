#include "idempotent/exact_character.hpp"

#include <algorithm>
#include <concepts>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// Frobenius' formula. `label` numbers the sets of elements of the subgroup on which the function to
// be induced is constant, and is no_element outside; `append` adds a multiple of its value on one.
template <std::invocable<Element> Label, std::invocable<ZetaSum&, Element, Int> Append>
std::vector<ZetaSum> induced_values(const Classes& classes, Int subgroup_order, Index labels,
                                    Label label, Append append) {
  poll_interrupt();
  std::vector<ZetaSum> values(classes.count());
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
  std::vector<ZetaSum> values(classes.count());
  for (Index c = 0; c < classes.count(); ++c) {
    if (!values[c].empty()) continue;
    const Elements powers = classes.group().powers(classes.representative(c));
    const Int order = std::ssize(powers);
    Integers traces;
    for (const Element x : powers) traces.push_back(character.values[classes.class_of(x)]);
    const ZetaSum terms = eigenvalues(traces, field.roots_of_unity(order), field);
    for (Int k = 0; k < order; ++k) {
      ZetaSum& value = values[classes.class_of(powers[k])];
      if (!value.empty()) continue;
      for (const auto [exponent, count] : terms)
        value.push_back({exponent * k % order * (level / order), count});
    }
  }
  return {character.degree, character.field, level, std::move(values)};
}

ExactCharacter induced_character(const Classes& classes, const CyclicSection& section,
                                 AbelianField field) {
  const auto label = [&](Element x) { return static_cast<Element>(section.exponent(x)); };
  const auto append = [](ZetaSum& sum, Element j, Int count) { sum.push_back({j, count}); };
  std::vector<ZetaSum> values =
      induced_values(classes, std::ssize(section.members()), section.order(), label, append);
  return {section.index(), std::move(field), section.order(), std::move(values)};
}

ExactCharacter induced_character(const Classes& classes, const Quotient& quotient,
                                 const Classes& its_classes, const ExactCharacter& character) {
  const auto label = [&](Element x) {
    const Element coset = quotient.image(x);
    return coset == no_element ? coset : static_cast<Element>(its_classes.class_of(coset));
  };
  const auto append = [&](ZetaSum& sum, Element c, Int multiple) {
    for (const auto [exponent, count] : character.values[c])
      sum.push_back({exponent, count * multiple});
  };
  const Int order = quotient.subgroup_order();
  std::vector<ZetaSum> values = induced_values(classes, order, its_classes.count(), label, append);
  const Int index = static_cast<Int>(classes.group().order()) / order;
  return {index * character.degree, character.field, character.level, std::move(values)};
}

}  // namespace schur
