#include "character/galois_action.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/unit_orbits.hpp"
#include "character/modular_class_function.hpp"

namespace schur {

GaloisAction::GaloisAction(const CentralCharacter& lambda)
    : field_(&lambda.field()),
      exponent_(lambda.exponent()),
      units_(UnitSubgroup::congruent_to_one(exponent_, lambda.order()).generators()) {
  for (const Int unit : units_) {
    std::vector<Source>& sources = sources_.emplace_back();
    for (Index c = 0; c < lambda.classes().count(); ++c)
      sources.push_back({lambda.classes().power(c, unit), lambda.factor(c, unit)});
  }
}

// sigma_s keeps the characters over lambda if some element h undoes it on the root. The constituent
// of the image is then x -> psi((x^s)^h).
GaloisAction::GaloisAction(const TwistedClasses& classes, Int exponent, const PrimeField& field)
    : field_(&field), exponent_(exponent) {
  const Extension& extension = classes.extension();
  const Int n = extension.root_order();
  Integers actions;
  for (const Element g : extension.top().generators()) actions.push_back(extension.action(g));
  units_ = UnitSubgroup(n, actions).preimage(exponent).generators();
  const RootsOfUnity zeta(field, n, static_cast<Int>(classes.count()));
  for (const Int unit : units_) {
    Element h = 0;
    while (mul_mod(extension.action(h), unit, n) != 1 % n) ++h;
    std::vector<Source>& sources = sources_.emplace_back();
    for (Index c = 0; c < classes.count(); ++c) {
      const auto [image, shift] = classes.position(
          extension.conjugate(extension.power(classes.representative(c), unit), {h}));
      sources.push_back({image, zeta[shift]});
    }
  }
}

Integers GaloisAction::moved(const Integers& values, Index generator) const {
  Integers image;
  image.reserve(values.size());
  for (const auto [c, factor] : sources_[generator]) {
    image.push_back(factor == 1 ? values[c] : field_->times(values[c], factor));
  }
  return image;
}

std::vector<GaloisOrbit> GaloisAction::orbits(std::vector<Integers> characters) const {
  const auto values_of = [&](Index chi) -> const Integers& { return characters[chi]; };
  std::vector<Index> sorted(characters.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, {}, values_of);

  UnitOrbits found(characters.size());
  std::vector<GaloisOrbit> orbits;
  for (Index first = 0; first < characters.size(); ++first) {
    if (!found.start(first)) continue;
    std::set<Int> fixing;  // Schreier generators of the stabiliser.
    found.close(exponent_, units_, [&](Index chi, Index i) {
      poll_interrupt();
      const Integers values = moved(characters[chi], i);
      const auto image = std::ranges::lower_bound(sorted, values, {}, values_of);
      ensure(image != sorted.end() && characters[*image] == values,
             "the Galois group permutes the characters");
      if (found.contains(*image)) {
        const Int unit = mul_mod(found.unit(chi), units_[i], exponent_);
        fixing.insert(mul_mod(unit, inverse_mod(found.unit(*image), exponent_), exponent_));
      }
      return *image;
    });
    orbits.push_back({AbelianField(UnitSubgroup(exponent_, {fixing.begin(), fixing.end()})), {}});
  }
  for (Index i = 0; i < orbits.size(); ++i) {
    for (const Index chi : found.orbit(found.leaders()[i])) {
      orbits[i].members.push_back({found.unit(chi), std::move(characters[chi])});
    }
  }
  return orbits;
}

}  // namespace schur
