#include "character/dixon.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "character/class_algebra.hpp"
#include "character/modular_class_function.hpp"

namespace schur {
namespace {

Int above_sqrt(Int n) { return static_cast<Int>(std::sqrt(static_cast<double>(n))) + 1; }

Integers character_values(const Integers& idempotent, Int order, const PrimeField& field) {
  Int degree = 1;
  for (; field.times(degree, degree) != field.times(idempotent[0], order); ++degree) {
    ensure(degree < above_sqrt(order), "a primitive central idempotent has a degree");
  }
  Integers values(idempotent.size());
  add_multiple(values, field.times(order, field.inverse(degree)), idempotent, field);
  return values;
}

}  // namespace

Int exponent_of(const Extension& extension, const Classes& top_classes) {
  const Int n = extension.root_order();
  if (n == 1) return top_classes.exponent();
  BigInt exponent = n;
  for (Index c = 0; c < top_classes.count(); ++c) {
    const Int order = top_classes.element_order(c);
    const Int shift = extension.power({top_classes.representative(c)}, order).shift;
    exponent = lcm(exponent, order * additive_order(shift, n));
  }
  require(exponent <= limits::exponent, "the exponent of the group is past the limit of ",
          limits::exponent);
  return exponent.to_int();
}

PrimeField dixon_field(const Classes& top_classes, Int exponent) {
  const Int degrees = 2 * above_sqrt(static_cast<Int>(top_classes.group().order()));
  return {exponent, std::max(degrees, static_cast<Int>(top_classes.count()))};
}

std::vector<GaloisOrbit> faithful_orbits(const TwistedClasses& classes, Int exponent,
                                         const PrimeField& field) {
  require(classes.count() <= limits::classes,
          "the number of conjugacy classes is past the limit of ", limits::classes);
  std::vector<Integers> characters = primitive_idempotents(classes, field);
  for (Integers& values : characters) values = character_values(values, classes.order(), field);
  return GaloisAction(classes, exponent, field).orbits(std::move(characters));
}

std::vector<ReducedCharacter> faithful_characters(const Classes& classes, const PrimeField& field,
                                                  Element root) {
  std::vector<Extension::Member> images;
  const Extension extension = Extension::of(classes.group(), root, &images);
  const TwistedClasses twisted(extension);
  const RootsOfUnity zeta(field, extension.root_order(), static_cast<Int>(classes.count()));
  std::map<Int, Element> transversal;
  for (Element h = 0; h < extension.top().order(); ++h) transversal.emplace(extension.action(h), h);

  std::vector<ReducedCharacter> characters;
  for (GaloisOrbit& orbit : faithful_orbits(twisted, classes.exponent(), field)) {
    const Integers& constituent = orbit.members[0].values;
    Integers values(classes.count());
    for (Index c = 0; c < classes.count(); ++c) {
      poll_interrupt();
      ProductSum sum;
      for (const auto& [action, h] : transversal) {
        const auto [own, shift] =
            twisted.position(extension.conjugate(images[classes.representative(c)], {h}));
        if (own != no_element) sum.add(constituent[own], zeta[shift]);
      }
      values[c] = sum.value(field);
    }
    characters.push_back(
        {constituent[0] * std::ssize(transversal), std::move(orbit.field), std::move(values)});
  }
  return characters;
}

}  // namespace schur
