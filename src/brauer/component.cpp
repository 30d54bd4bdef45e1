#include "brauer/component.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/operations.hpp"

namespace schur {
namespace {

using IsomorphismType = std::tuple<BigInt, Int, Integers, std::map<Int, Invariant>>;

// Counts the components by their isomorphism type over the field. An automorphism of the centre
// multiplies all invariants by the exponent with which it acts on the roots of unity, so the least
// of those multiples identifies the type.
std::map<IsomorphismType, BigInt> isomorphism_types(const std::vector<Component>& components,
                                                    const AbelianField& field) {
  std::map<IsomorphismType, BigInt> counts;
  for (const auto& [degree, count, algebra] : components) {
    poll_interrupt();
    const AbelianField& centre = algebra.centre;
    require(centre.contains(field), "each centre must contain the field");
    const BrauerClass own = brauer_class(algebra);
    std::map<Int, Invariant> least = own.invariants();
    const Int index = own.index();
    for (const Int unit : field.galois_group_of_adjoining(index).elements()) {
      const Int t = lift_unit(unit, index, index * centre.conductor());
      least = std::min(least, own.conjugate(t).invariants());
    }
    counts[{degree, centre.conductor(), centre.stabiliser().elements(), least}] += count;
  }
  return counts;
}

}  // namespace

std::vector<Component> extend_components(const std::vector<Component>& rational,
                                         const AbelianField& field) {
  std::vector<Component> extended;
  for (const auto& [degree, count, algebra] : rational) {
    const AbelianField common = field.intersection(algebra.centre);
    const CyclotomicAlgebra over_field = extend_scalars(algebra, field.compositum(algebra.centre));
    const Int conductor = common.conductor();
    const Int modulus = common_conductor(conductor, algebra.presentation.n);
    std::map<Presentation, BigInt> conjugates;
    for (const Int t : UnitSubgroup::all(conductor).transversal(common.stabiliser())) {
      poll_interrupt();
      conjugates[over_field.presentation.power(lift_unit(t, conductor, modulus))] += count;
    }
    for (const auto& [presentation, copies] : conjugates) {
      extended.push_back({degree, copies, {over_field.centre, presentation}});
    }
  }
  return extended;
}

std::vector<Component> without_summand(std::vector<Component> sum,
                                       const std::vector<Component>& summand) {
  const AbelianField rationals = AbelianField::rationals();
  std::map<IsomorphismType, BigInt> surplus = isomorphism_types(summand, rationals);
  for (Component& component : sum) {
    BigInt& copies = surplus[isomorphism_types({component}, rationals).begin()->first];
    const BigInt common = std::min(copies, component.count);
    copies -= common;
    component.count -= common;
  }
  for (const auto& [type, copies] : surplus) ensure(copies == 0, "a summand lies in its sum");
  std::erase_if(sum, [](const Component& component) { return component.count == 0; });
  return sum;
}

bool are_isomorphic(const std::vector<Component>& first, const std::vector<Component>& second,
                    const AbelianField& field) {
  return isomorphism_types(first, field) == isomorphism_types(second, field);
}

}  // namespace schur
