#include "algebra/radical.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/factoring.hpp"

namespace schur {
namespace {

// The coordinates modulo p of members of an ideal, in its basis of rows and of multiples of p.
IntegerMatrix coordinates_in_ideal(const Subspace& ideal, const IntegerMatrix& members,
                                   const BigInt& p) {
  IntegerMatrix coordinates = ideal.remainders(members, p * p);
  coordinates /= p;
  for (Index i = 0; i < members.rows(); ++i) {
    for (const Index j : ideal.pivots)
      fmpz_mod(coordinates.entry(i, j), members.entry(i, j), p.raw());
  }
  return coordinates;
}

}  // namespace

// By Cohen, Ivanyos and Wales. The kernel of the trace form acts as zero on each composition factor
// whose multiplicity is prime to p. On it, Tr(x^p)/p is linear, and sees the multiplicities that p
// divides once, and so on.
Subspace radical(const Order& order, const BigInt& p) {
  Subspace ideal = kernel(order.form(order.trace), p);
  for (BigInt power = p; power <= order.degree() && ideal.dimension() > 0; power *= p) {
    const BigInt modulus = power * p;
    IntegerMatrix functional(order.dimension(), 1);
    for (Index i = 0; i < ideal.dimension(); ++i) {
      IntegerMatrix x = rows_of(ideal.rows, {i});
      const IntegerMatrix times_x = order.table.combination(x, modulus);
      for (Int exponent = 1; exponent < power; ++exponent) x = product(x, times_x, modulus);
      const BigInt trace = product(x, order.trace, modulus).get(0, 0);
      ensure(trace % power == 0, "the traces of powers in the radical are divisible");
      functional.set(ideal.pivots[i], 0, trace / power);
    }
    ideal = kernel_within(ideal, product(ideal.rows, order.form(functional), p), p);
  }
  return ideal;
}

// It consists of the x/p with x ideal in p ideal, and generators of the right ideal suffice. Random
// members are taken until they generate it modulo p, which is enough by Nakayama's lemma.
std::optional<Matrix> larger_left_order(const Order& order, const Subspace& ideal, const BigInt& p,
                                        Chance& chance) {
  const Index d = order.dimension();
  const BigInt square = p * p;
  Subspace numerators = ideal;
  for (Subspace generated{IntegerMatrix(0, d), {}};
       numerators.dimension() > 0 && generated.dimension() < d;) {
    IntegerMatrix y = random_element(order, p, chance);
    y *= p;
    y += product(columns_of(random_element(order, p, chance), ideal.pivots), ideal.rows);
    const IntegerMatrix products = product(numerators.rows, order.table.combination(y, square));
    numerators = kernel_within(numerators, coordinates_in_ideal(ideal, products, p), p);
    const IntegerMatrix multiples = coordinates_in_ideal(ideal, order.table.images(y, square), p);
    generated = row_space(stacked(generated.rows, multiples), p);
  }
  if (numerators.dimension() == 0) return std::nullopt;
  IntegerMatrix basis = IntegerMatrix::identity(d);
  basis *= p;
  for (Index i = 0; i < numerators.dimension(); ++i)
    set_window(basis, numerators.pivots[i], 0, rows_of(numerators.rows, {i}));
  return Matrix(std::move(basis), p);
}

std::vector<Idempotent> primary_idempotents(const Order& order, const IntegerMatrix& x,
                                            const BigInt& p) {
  const IntegerMatrix powers = reduced(order.powers(x, order.degree() + 1), p);
  const Subspace relations = kernel(powers, p);
  ensure(relations.dimension() > 0, "an element satisfies its characteristic polynomial");
  BigIntegers polynomial;
  for (Index j = 0; j <= relations.pivots[0]; ++j) polynomial.push_back(relations.rows.get(0, j));
  std::vector<Idempotent> idempotents;
  for (const PrimaryPart& part : primary_parts(polynomial, p)) {
    IntegerMatrix coefficients(1, powers.rows());
    for (Index j = 0; j < part.idempotent.size(); ++j) coefficients.set(0, j, part.idempotent[j]);
    idempotents.push_back({product(coefficients, powers, p), part.degree});
  }
  return idempotents;
}

// Newton's step e -> 3e^2 - 2e^3 doubles the precision of an idempotent.
Corner corner(const Order& order, IntegerMatrix idempotent, const BigInt& p) {
  IntegerMatrix newton(1, 4);
  newton.set(0, 2, 3);
  newton.set(0, 3, -2);
  for (BigInt precision = p; precision < order.modulus; precision *= precision)
    idempotent = product(newton, order.powers(idempotent, 4), order.modulus);
  const IntegerMatrix both =
      product(order.left(idempotent), order.right(idempotent), order.modulus);
  const Subspace basis = row_space(both, p, order.modulus);
  IntegerMatrix projection = columns_of(both, basis.pivots);
  const IntegerMatrix selection =
      columns_of(IntegerMatrix::identity(order.dimension()), basis.pivots);
  Order smaller = in_basis(order, Matrix(basis.rows), Matrix(selection));
  smaller.one = columns_of(idempotent, basis.pivots);
  return {std::move(smaller), std::move(projection)};
}

IntegerMatrix random_element(const Order& order, const BigInt& p, Chance& chance) {
  return reduced(small_random_matrix(1, order.dimension(), Int{1} << 20, chance), p);
}

// The next radical needs the traces modulo p times the degree.
void require_digits(const Order& order, const BigInt& p) {
  if (order.modulus != 0 && order.modulus < p * p * p * std::max(p, BigInt(order.degree())))
    throw OutOfDigits();
}

}  // namespace schur
