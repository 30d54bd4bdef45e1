#include "brauer/local_invariants.hpp"

#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "brauer/dyadic_invariant.hpp"
#include "brauer/symbol_group.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

class LocalInvariants {
 public:
  explicit LocalInvariants(const CyclotomicAlgebra& algebra)
      : centre_(&algebra.centre),
        n_(algebra.presentation.n),
        modulus_(common_conductor(std::lcm(n_, Int{8}), algebra.centre.conductor())),
        galois_group_(algebra.centre.stabiliser(modulus_)),
        symbols_(algebra.presentation) {}

  Invariant at_infinity() const {
    if (!centre_->is_real()) return {};
    return {SymbolGroup::root_exponent(symbols_.power(symbol(-1), 2)), n_};
  }

  // The tame Galois group has the relation phi tau phi^-1 = tau^(p^f).
  Invariant at_odd_prime(Int p) const {
    const Int n_prime_to_p = n_ / p_part(n_, p);
    const Int wild_modulus = p_part(modulus_, p);
    const Int m = modulus_ / wild_modulus;
    const UnitSubgroup unramified = galois_group_.image(m);
    const Int e = std::gcd(galois_group_.order() / unramified.order(), p - 1);
    if (std::gcd(e, n_prime_to_p) == 1) return {};

    const Int f = unramified.order_modulo(p);
    const std::optional<Int> phi = galois_group_.lift(pow_mod(p, f, m), m);
    ensure(phi.has_value(), "a Frobenius element exists");
    // tau is the image of E(e) modulo the standard prime, lifted to order e.
    const Int tau = chinese_remainder(
        pow_mod(least_primitive_root(p), (p - 1) / e * (wild_modulus / p), wild_modulus),
        wild_modulus, 1, m);

    // u_tau^(p^f) = u_tau (u_tau^e)^((p^f - 1)/e), and u_tau fixes the roots of order prime to p.
    const Symbol u_tau = symbol(tau);
    const Int commutator = SymbolGroup::root_exponent(
        symbols_.commutator(symbols_.inverse(symbol(*phi)), symbols_.inverse(u_tau)));
    const Int tau_power = SymbolGroup::root_exponent(symbols_.power(u_tau, e));
    const Int repeats = (pow_mod(p, f, e * n_prime_to_p) - 1) / e;
    const Invariant root(commutator - mul_mod(tau_power, repeats, n_), n_);
    const Invariant invariant = root + root.primary_part(p) * -1;
    ensure(e % invariant.order() == 0, "the local index divides the tame ramification index");
    return invariant;
  }

  Invariant at_two() const {
    // Otherwise the extension is unramified at 2, or Witt's theorem applies.
    if (n_ % 4 != 0 || centre_->contains_root_of_unity(4)) return {};
    return dyadic_invariant(symbols_, n_, galois_group_);
  }

 private:
  // u_s, for which u_s zeta = zeta^s u_s.
  Symbol symbol(Int s) const { return symbols_.acting_as(inverse_mod(s, n_)); }

  const AbelianField* centre_;
  Int n_;
  Int modulus_;
  UnitSubgroup galois_group_;  // Of Q(zeta_modulus) over the centre.
  SymbolGroup symbols_;
};

}  // namespace

BrauerClass brauer_class(const CyclotomicAlgebra& algebra) {
  BrauerClass result(algebra.centre);
  if (algebra.presentation.has_trivial_factor_set()) return result;
  const LocalInvariants local(algebra);
  result.add(infinite_prime, local.at_infinity());
  for (const Int p : prime_divisors(algebra.presentation.n)) {
    result.add(p, p == 2 ? local.at_two() : local.at_odd_prime(p));
  }
  return result;
}

}  // namespace schur
