#include "algebra/local_invariant.hpp"

#include <utility>

#include "algebra/radical.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Random elements that may split the order before its radical is computed.
constexpr Int tries_before_radical = 3;

IntegerMatrix power_modulo(const Order& order, const IntegerMatrix& x, const BigInt& exponent,
                           const BigInt& p) {
  const IntegerMatrix times_x = order.right(x, p);
  IntegerMatrix power = x;
  for (Int bit = exponent.bits() - 2; bit >= 0; --bit) {
    power = product(power, order.right(power, p), p);
    if (fmpz_tstbit(exponent.raw(), bit) != 0) power = product(power, times_x, p);
  }
  return power;
}

// For the maximal order of a division algebra of index m, and an x that generates its residue
// field. If a generator u of the radical has ux = x^(q^r) u modulo the square of the radical, where
// q counts the residues of the centre, the invariant is s/m with rs = 1 modulo m.
Invariant invariant_of_division_algebra(const Order& order, const Subspace& ideal,
                                        const IntegerMatrix& x, const BigInt& p, Int residue_degree,
                                        Chance& chance) {
  const auto residues = static_cast<Int>(order.dimension() - ideal.dimension());
  const Int index = residues / residue_degree;
  ensure(index * residue_degree == residues && order.degree() % residues == 0 &&
             order.degree() * index == static_cast<Int>(order.dimension()),
         "a local division algebra has the square of its index as its dimension");
  if (index == 1) return {};
  IntegerMatrix u(1, order.dimension());
  while (Subspace({order.left(u), p}).dimension() < ideal.dimension())
    u = random_member(ideal, chance);
  const ModularMatrix times_u(order.right(u), p);
  const Subspace square(ideal.basis() * times_u);
  const ModularMatrix wanted(product(x, order.left(u), p), p);
  IntegerMatrix conjugate = x;
  for (Int r = 1; r < index; ++r) {
    conjugate = power_modulo(order, conjugate, big_power(p, residue_degree), p);
    if (square.contains(ModularMatrix(conjugate, p) * times_u - wanted))
      return {inverse_mod(r, index), index};
  }
  throw InternalError("a uniformiser acts on the residue field as a power of Frobenius");
}

}  // namespace

// An idempotent modulo p lifts, and its corner has the same Brauer class. An order with none is
// local. If it is also hereditary, it is the maximal order of a division algebra; if not, it grows.
Invariant local_invariant(Order order, const IntegerMatrix& idempotent, const BigInt& p,
                          Int residue_degree) {
  Chance chance(1);
  if (idempotent != reduced(order.one, p)) order = corner(order, idempotent, p).order;
  const auto start = static_cast<Int>(order.dimension());
  std::optional<Subspace> ideal;
  for (Int tries = 1; static_cast<Int>(order.dimension()) > order.degree(); ++tries) {
    report_progress("dimensions split off at a prime", start - static_cast<Int>(order.dimension()),
                    start);
    require_digits(order, p);
    const IntegerMatrix x = random_element(order, p, chance);
    const std::vector<Idempotent> parts = primary_idempotents(order, x, p);
    if (parts.size() > 1) {
      order = corner(order, parts.front().element, p).order;
    } else {
      if (tries < tries_before_radical) continue;
      if (!ideal) ideal = radical(order, p);
      if (parts.front().degree + ideal->dimension() < order.dimension()) continue;
      const std::optional<Matrix> larger = larger_left_order(order, *ideal, p, chance);
      if (!larger)
        return invariant_of_division_algebra(order, *ideal, x, p, residue_degree, chance);
      order = in_basis(order, *larger, inverse(*larger));
    }
    ideal.reset();
    tries = 0;
  }
  return {};
}

}  // namespace schur
