#include "algebra/local_invariant.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/factoring.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// At least every second member of a principal radical generates it.
constexpr Int tries_for_uniformiser = 8;

// Moves a vector towards the socle of a local order modulo p, which the radical kills. Commutators
// and the g(x) generate that radical, where the polynomial of x is a power of an irreducible g.
ModularMatrix towards_socle(ModularMatrix v, const ModularMatrix& times_x,
                            const ModularMatrix& times_y, Int degree, Int degree_of_g) {
  for (Int i = 0; i < degree; ++i) {
    ModularMatrix next = v * times_x * times_y - v * times_y * times_x;
    if (next.is_zero()) break;
    v = std::move(next);
  }
  const auto [rows, polynomial] = krylov(v, [&](const ModularMatrix& w) { return w * times_x; });
  if (static_cast<Int>(rows.rows()) == degree_of_g) return v;
  const std::vector<IntegerPolynomial> factors = factors_modulo(polynomial, v.modulus());
  IntegerPolynomial cofactor({1});
  for (Index i = 1; i < factors.size(); ++i) cofactor = cofactor * factors[i];
  ModularMatrix coefficients(1, rows.rows(), v.modulus());
  for (Int j = 0; j <= cofactor.degree(); ++j) coefficients.set(0, j, cofactor.coefficient(j));
  return coefficients * rows;
}

// What kills v is a right ideal I. If the order is I + Z[x], and xI lies in I, then I is two-sided,
// and the quotient is a field.
std::optional<Subspace> maximal_ideal(const Order& order, const ModularMatrix& v,
                                      const IntegerMatrix& x, Int degree_of_x) {
  const BigInt& p = v.modulus();
  Subspace ideal = kernel({order.left(v.residues(), p), p});
  if (degree_of_x + ideal.dimension() < order.dimension() ||
      !ideal.contains(ideal.basis() * ModularMatrix(order.left(x, p), p)))
    return std::nullopt;
  return ideal;
}

// A generator of a maximal ideal modulo p that is nilpotent. It proves the order local.
std::optional<IntegerMatrix> uniformiser(const Order& order, const Subspace& ideal,
                                         Chance& chance) {
  const BigInt& p = ideal.modulus();
  for (Int tries = 0; tries < tries_for_uniformiser; ++tries) {
    const IntegerMatrix u = random_member(ideal, chance);
    const ModularMatrix times_u(order.right(u, p), p);
    if (Subspace(times_u).dimension() < ideal.dimension()) continue;
    ModularMatrix power(u, p);
    for (Int i = order.degree(); i > 1; --i) power = power * times_u;
    if (power.is_zero()) return u;
  }
  return std::nullopt;
}

ModularMatrix matrix_power(const ModularMatrix& x, const BigInt& exponent) {
  ModularMatrix power = x;
  for (Int bit = exponent.bits() - 2; bit >= 0; --bit) {
    power = power * power;
    if (fmpz_tstbit(exponent.raw(), bit) != 0) power = power * x;
  }
  return power;
}

// For the maximal order of a division algebra of index m, and an x that generates its residue
// field. If a generator u of the radical has ux = x^(q^r) u modulo the square of the radical, where
// q counts the residues of the centre, the invariant is s/m with rs = 1 modulo m.
Invariant invariant_of_division_algebra(const Order& order, const Subspace& ideal,
                                        const ModularMatrix& times_x, const IntegerMatrix& u,
                                        Int residue_degree) {
  const BigInt& p = ideal.modulus();
  const auto residues = static_cast<Int>(ideal.others().size());
  const Int index = residues / residue_degree;
  ensure(index * residue_degree == residues && order.degree() % residues == 0 &&
             order.degree() * index == static_cast<Int>(order.dimension()),
         "a local division algebra has the square of its index as its dimension");
  const ModularMatrix times_u(order.right(u, p), p);
  const Subspace square(ideal.basis() * times_u);
  const ModularMatrix wanted = ModularMatrix(u, p) * times_x;
  const ModularMatrix one = ideal.remainders({order.one, p});
  const ModularMatrix residues_times_u = rows_of(times_u, ideal.others());
  ModularMatrix conjugate = ideal.remainders(rows_of(times_x, ideal.others()));
  for (Int r = 1; r < index; ++r) {
    conjugate = matrix_power(conjugate, big_power(p, residue_degree));
    if (square.contains(one * conjugate * residues_times_u - wanted))
      return {inverse_mod(r, index), index};
  }
  throw InternalError("a uniformiser acts on the residue field as a power of Frobenius");
}

// Moves on to a corner or to a larger order, or else finds the order maximal in a division algebra.
// An idempotent modulo p lifts, and its corner has the same Brauer class. An order with none is
// local, and is maximal if it is the left order of its radical.
std::optional<Invariant> step(PlacedOrder& placed, const BigInt& p, Int residue_degree,
                              Chance& chance) {
  const Order& order = placed.order;
  ModularMatrix v(order.one, p);
  for (std::optional<ModularMatrix> previous;;) {
    const IntegerMatrix x = random_element(order, p, chance);
    const ModularMatrix times_x(order.right(x, p), p);
    const std::vector<Idempotent> parts = primary_idempotents(order, times_x);
    if (parts.size() > 1) {
      placed = corner(placed, parts.front().element, p);
      return std::nullopt;
    }
    const std::optional<ModularMatrix> times_y = std::exchange(previous, times_x);
    if (!times_y) continue;
    v = towards_socle(std::move(v), times_x, *times_y, order.degree(), parts.front().degree);
    const std::optional<Subspace> ideal = maximal_ideal(order, v, x, parts.front().degree);
    if (!ideal) continue;
    if (const std::optional<Matrix> larger = larger_left_order(order, *ideal, p, chance)) {
      placed.change_basis(*larger);
      return std::nullopt;
    }
    if (const std::optional<IntegerMatrix> u = uniformiser(order, *ideal, chance))
      return invariant_of_division_algebra(order, *ideal, times_x, *u, residue_degree);
  }
}

}  // namespace

LocalCorner local_corner(const Order& order, const IntegerMatrix& idempotent, const BigInt& p,
                         Int residue_degree) {
  Chance chance(1);
  PlacedOrder local = placed(order);
  if (idempotent != reduced(order.one, p)) local = corner(local, idempotent, p);
  const auto start = static_cast<Int>(local.order.dimension());
  for (Int left = start; left > local.order.degree();
       left = static_cast<Int>(local.order.dimension())) {
    report_progress("dimensions split off at a prime", start - left, start);
    if (const std::optional<Invariant> invariant = step(local, p, residue_degree, chance))
      return {*invariant, std::move(local)};
    require_digits(local.order, p);
  }
  return {{}, std::move(local)};
}

}  // namespace schur
