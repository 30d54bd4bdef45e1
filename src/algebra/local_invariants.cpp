#include "algebra/local_invariants.hpp"

#include <array>
#include <utility>

#include "algebra/symbol_group.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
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

  // The maximal pro-2 Galois group of Q_2 has the one relation a^2 b^3 c^-1 b c (Demushkin).
  // Corestriction to Q_2 keeps the invariant, and walks that word from each coset.
  Invariant at_two() const {
    // Otherwise the extension is unramified at 2, or Witt's theorem applies.
    if (n_ % 4 != 0 || centre_->contains_root_of_unity(4)) return {};
    // An extension of odd degree keeps an invariant 1/2, so the 2-parts of the groups suffice.
    const UnitSubgroup over_q2 = decomposition_group(modulus_, 2).sylow(2);
    const UnitSubgroup over_centre = over_q2.intersection(galois_group_);
    const Int a = dyadic_unit(-1, 1, 4, 1);
    const Int b = dyadic_unit(1, 1, 1, 2);
    const Int c = dyadic_unit(-1, 3, 1, 1);
    const std::array<Letter, 8> word{
        {{a, 1}, {a, 1}, {b, 1}, {b, 1}, {b, 1}, {c, -1}, {b, 1}, {c, 1}}};

    const Int n_two = p_part(n_, 2);
    Int sum = 0;
    for (const Int unit : over_q2.transversal(over_centre)) {
      poll_interrupt();
      const Int t = over_centre.coset_representative(unit);
      sum = mod(sum + mul_mod(walk(word, t, over_centre), inverse_mod(t, n_two), n_two), n_two);
    }
    ensure(2 * sum % n_two == 0, "the local index at 2 divides 2");
    return {sum, n_two};
  }

 private:
  struct Letter {
    Int unit;
    Int sign;
  };

  // u_s, for which u_s zeta = zeta^s u_s.
  Symbol symbol(Int s) const { return symbols_.acting_as(inverse_mod(s, n_)); }

  Int divide(Int x, Int y) const { return mul_mod(x, inverse_mod(y, modulus_), modulus_); }

  // The 2-part of the unit that is x/y modulo 2^a and z/w modulo the odd part m.
  Int dyadic_unit(Int x, Int y, Int z, Int w) const {
    const Int even = p_part(modulus_, 2);
    const Int m = modulus_ / even;
    const Int unit = chinese_remainder(mul_mod(x, inverse_mod(y, even), even), even,
                                       mul_mod(z, inverse_mod(w, m), m), m);
    return pow_mod(unit, p_part_projector(galois_group_.units().exponent(), 2), modulus_);
  }

  // Rewrites the word, from the coset representative s, in the symbols of the subgroup.
  Int walk(const std::array<Letter, 8>& word, Int s, const UnitSubgroup& subgroup) const {
    Symbol product = symbols_.root_of_unity(0);
    for (const auto [unit, sign] : word) {
      const Int moved = sign > 0 ? mul_mod(s, unit, modulus_) : divide(s, unit);
      const Int next = subgroup.coset_representative(moved);
      if (moved != next) {
        product = symbols_.product(
            std::move(product),
            sign > 0 ? symbol(divide(moved, next)) : symbols_.inverse(symbol(divide(next, moved))));
      }
      s = next;
    }
    return SymbolGroup::root_exponent(product);
  }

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
