#include "character/galois_action.hpp"

#include <map>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"

namespace schur {

GaloisAction::GaloisAction(const ClassTable& classes, const PrimeField& field)
    : field_(&field),
      exponent_(classes.exponent()),
      units_(UnitSubgroup::all(exponent_).generators()) {
  for (const Int unit : units_) {
    std::vector<Source>& sources = sources_.emplace_back();
    for (const Index c : classes.power_map(unit)) sources.push_back({c, 1});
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
  std::vector<GaloisOrbit> orbits;
  std::map<Integers, Int> carriers;
  for (Integers& values : characters) {
    const auto [first, is_first] = carriers.emplace(std::move(values), 1);
    if (!is_first) continue;
    std::vector<Conjugate> members{{1, first->first}};
    std::set<Int> fixing;
    for (Index point = 0; point < members.size(); ++point) {
      poll_interrupt();
      for (Index i = 0; i < units_.size(); ++i) {
        const Int unit = mul_mod(members[point].unit, units_[i], exponent_);
        const auto [image, is_new] = carriers.emplace(moved(members[point].values, i), unit);
        if (is_new) {
          members.push_back({unit, image->first});
        } else {
          fixing.insert(mul_mod(unit, inverse_mod(image->second, exponent_), exponent_));
        }
      }
    }
    orbits.push_back({AbelianField(UnitSubgroup(exponent_, {fixing.begin(), fixing.end()})),
                      std::move(members)});
  }
  ensure(carriers.size() == characters.size(), "the Galois group permutes the characters");
  return orbits;
}

}  // namespace schur
