#include "brauer/cyclotomic_algebra.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// Gal(F(zeta)/F) must be the direct product of the groups <b_i>, of orders a_i.
void check_galois_group(const AbelianField& centre, const Presentation& presentation) {
  const Int n = presentation.n;
  const UnitSubgroup galois_group = centre.galois_group_of_adjoining(n);
  UnitSubgroup generated(n, {});
  for (const auto [order, action, power] : presentation.generators) {
    require(coprime(action, n), action, " is not a unit modulo ", n);
    require(galois_group.contains(action), "E(", n, ") -> E(", n, ")^", action,
            " moves the centre");
    const Int true_order = multiplicative_order(action, n);
    require(order == true_order, action, " has order ", true_order, " modulo ", n, ", not ", order);
    require(generated.order_modulo(action) == order, action,
            " is not independent of the generators before it, modulo ", n);
    generated = generated.with({action});
  }
  require(generated.order() == galois_group.order(), "the generators give a group of order ",
          generated.order(), ", but adjoining E(", n, ") to the centre has degree ",
          galois_group.order());
}

// The conditions for the relations to define an extension of the Galois group by <zeta>.
void check_relations(const Presentation& presentation) {
  const Int n = presentation.n;
  const auto moved = [&](Int exponent, Index i) {
    return mul_mod(exponent, presentation.generators[i].action - 1, n);
  };
  const auto norm = [&](Int exponent, Index i) {
    const Presentation::Generator& generator = presentation.generators[i];
    return mul_mod(exponent, geometric_sum(generator.action, generator.order, n), n);
  };
  for (Index k = 0; k < presentation.rank(); ++k) {
    const Int power = presentation.generators[k].power;
    require(moved(power, k) == 0, "the relations contradict each other: generator ", k + 1,
            " does not commute with its own power E(", n, ")^", power);
    for (Index j = 0; j < k; ++j) {
      const Int d = presentation.commutator(j, k);
      require(moved(power, j) == norm(d, k) &&
                  moved(presentation.generators[j].power, k) == norm(-d, j),
              "the relations contradict each other: the commutator of generators ", j + 1, " and ",
              k + 1, " does not fit their powers");
      for (Index i = 0; i < j; ++i) {
        const Int jacobi = moved(presentation.commutator(i, j), k) -
                           moved(presentation.commutator(i, k), j) + moved(d, i);
        require(jacobi % n == 0, "the relations contradict each other: the commutators of ",
                "generators ", i + 1, ", ", j + 1, " and ", k + 1, " do not fit together");
      }
    }
  }
}

}  // namespace

Int Presentation::degree() const {
  Int degree = 1;
  for (const Generator& generator : generators) degree *= generator.order;
  return degree;
}

std::vector<CyclicFactor> Presentation::galois_basis() const {
  std::vector<CyclicFactor> basis;
  for (const Generator& generator : generators)
    basis.push_back({generator.action, generator.order});
  return basis;
}

UnitSubgroup Presentation::galois_group() const {
  Integers actions;
  for (const Generator& generator : generators) actions.push_back(generator.action);
  return {n, actions};
}

bool Presentation::has_trivial_factor_set() const {
  return std::ranges::all_of(generators, [](const Generator& u) { return u.power == 0; }) &&
         std::ranges::all_of(commutators, [](Int d) { return d == 0; });
}

Presentation Presentation::power(Int t) const {
  Presentation result = *this;
  for (Generator& generator : result.generators) generator.power = mul_mod(generator.power, t, n);
  for (Int& d : result.commutators) d = mul_mod(d, t, n);
  return result;
}

CyclotomicAlgebra CyclotomicAlgebra::over_fixed_field(Presentation presentation) {
  AbelianField centre(presentation.galois_group());
  return {std::move(centre), std::move(presentation)};
}

CyclotomicAlgebra CyclotomicAlgebra::checked(AbelianField centre, Presentation presentation) {
  const Int conductor = common_conductor(centre.conductor(), presentation.n);
  require(conductor <= limits::conductor, "the conductor ", conductor, " is past the limit of ",
          limits::conductor);
  check_galois_group(centre, presentation);
  check_relations(presentation);
  return {std::move(centre), std::move(presentation)};
}

}  // namespace schur
