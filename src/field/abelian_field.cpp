#include "field/abelian_field.hpp"

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

UnitSubgroup at_least_conductor(const UnitSubgroup& fixing) {
  const UnitGroup& units = fixing.units();
  Int conductor = fixing.modulus();
  for (const PrimePower& part : units.factorisation()) {
    const Int p = part.prime;
    while (conductor % p == 0 && fixing.contains_all(units.congruence_generators(conductor / p))) {
      conductor /= p;
    }
  }
  return conductor == fixing.modulus() ? fixing : fixing.image(conductor);
}

}  // namespace

Int common_conductor(Int first, Int second) {
  // The limit is for input. The local invariants adjoin zeta_8, so allow a factor 8.
  const Int cofactor = first / std::gcd(first, second);
  require(cofactor <= 8 * limits::conductor / second, "the conductor lcm(", first, ", ", second,
          ") is past the limit of ", limits::conductor);
  return cofactor * second;
}

AbelianField::AbelianField(const UnitSubgroup& fixing) : stabiliser_(at_least_conductor(fixing)) {}

UnitSubgroup AbelianField::galois_group_of_adjoining(Int n) const {
  return stabiliser_.image(std::gcd(n, conductor())).preimage(n);
}

AbelianField AbelianField::fixed_extension(const UnitSubgroup& subgroup) const {
  return compositum(AbelianField(subgroup));
}

bool AbelianField::contains(const AbelianField& other) const {
  return conductor() % other.conductor() == 0 &&
         other.stabiliser_.contains_all(stabiliser_.generators());
}

bool AbelianField::contains_root_of_unity(Int order) const { return roots_of_unity() % order == 0; }

Int AbelianField::roots_of_unity() const {
  Int fixed = conductor();
  for (const Int unit : stabiliser_.generators()) fixed = std::gcd(fixed, unit - 1);
  return std::lcm(fixed, Int{2});
}

AbelianField AbelianField::compositum(const AbelianField& other) const {
  if (other.conductor() == 1) return *this;
  if (conductor() == 1) return other;
  const Int common = common_conductor(conductor(), other.conductor());
  return AbelianField(stabiliser(common).intersection(other.stabiliser(common)));
}

AbelianField AbelianField::intersection(const AbelianField& other) const {
  const Int common = std::gcd(conductor(), other.conductor());
  return AbelianField(stabiliser_.image(common).with(other.stabiliser_.generators()));
}

}  // namespace schur
