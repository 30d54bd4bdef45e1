#include "algebra/radical.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/factoring.hpp"

namespace schur {
namespace {

// The coordinates modulo p of members of an ideal, in its basis of rows and of multiples of p.
ModularMatrix coordinates_in_ideal(const Subspace& ideal, const IntegerMatrix& members) {
  const BigInt& p = ideal.modulus();
  const IntegerMatrix leading = columns_of(members, ideal.pivots());
  IntegerMatrix rest = product(leading, ideal.basis_at_others().residues(), p * p);
  rest *= -1;
  rest += columns_of(members, ideal.others());
  rest /= p;
  IntegerMatrix coordinates(members.rows(), members.columns());
  set_window(coordinates, 0, 0, leading);
  set_window(coordinates, 0, leading.columns(), rest);
  return {std::move(coordinates), p};
}

}  // namespace

// By Cohen, Ivanyos and Wales. The kernel of the trace form acts as zero on each composition factor
// whose multiplicity is prime to p. On it, Tr(x^p)/p is linear, and sees the multiplicities that p
// divides once, and so on.
Subspace radical(Order order, const BigInt& p) {
  BigInt finest = p;
  while (finest <= order.degree()) finest *= p;
  if (finest != p)
    order.multiplication = tabulated(order.multiplication, order.dimension(), finest);
  Subspace ideal = kernel({order.form(order.trace, p), p});
  for (BigInt power = p; power <= order.degree() && ideal.dimension() > 0; power *= p) {
    const BigInt modulus = power * p;
    const ModularMatrix basis = ideal.basis();
    IntegerMatrix functional(order.dimension(), 1);
    for (Index i = 0; i < ideal.dimension(); ++i) {
      IntegerMatrix x = row_of(basis, i).residues();
      const IntegerMatrix times_x = order.right(x, modulus);
      for (Int exponent = 1; exponent < power; ++exponent) x = product(x, times_x, modulus);
      const BigInt trace = product(x, order.trace, modulus).get(0, 0);
      ensure(trace % power == 0, "the traces of powers in the radical are divisible");
      functional.set(ideal.pivots()[i], 0, trace / power);
    }
    ideal = ideal.killed_by(basis * ModularMatrix(order.form(functional, p), p));
  }
  return ideal;
}

// It consists of the x/p with x ideal in p ideal, and generators of the right ideal suffice. Random
// members are taken until they generate it modulo p, which is enough by Nakayama's lemma. If they
// gain little, the members of its basis that are missing come in batches.
std::optional<Matrix> larger_left_order(const Order& order, const Subspace& ideal, const BigInt& p,
                                        Chance& chance) {
  constexpr Index batch = 32;
  const Index d = order.dimension();
  const BigInt square = p * p;
  Subspace numerators = ideal;
  const auto impose = [&](const IntegerMatrix& times_y) {
    const ModularMatrix images =
        coordinates_in_ideal(ideal, product(numerators.basis().residues(), times_y, square));
    if (!images.is_zero()) numerators = numerators.killed_by(images);
  };
  IntegerMatrix multiples_of_p = rows_of(IntegerMatrix::identity(d), ideal.others());
  multiples_of_p *= p;
  const IntegerMatrix members = stacked(ideal.basis().residues(), multiples_of_p);
  Subspace generated(d, p);
  for (Index tries = 0; generated.dimension() < d && 4 * tries <= generated.dimension() + 16;
       ++tries) {
    const IntegerMatrix y = product(random_element(order, p, chance), members, square);
    impose(order.right(y, square));
    if (numerators.dimension() == 0) return std::nullopt;
    generated.add(coordinates_in_ideal(ideal, order.left(y, square)));
  }
  const IntegerMatrix missing = rows_of(members, generated.others());
  for (Index i = 0; i < missing.rows() && numerators.dimension() > 0; i += batch) {
    const IntegerMatrix rows = window(missing, i, 0, std::min(batch, missing.rows() - i), d);
    for (const IntegerMatrix& times_y : order.multiplication->rights(rows, square)) impose(times_y);
  }
  if (numerators.dimension() == 0) return std::nullopt;
  IntegerMatrix basis = IntegerMatrix::identity(d);
  basis *= p;
  const ModularMatrix rows = numerators.basis();
  for (Index i = 0; i < rows.rows(); ++i)
    set_window(basis, numerators.pivots()[i], 0, row_of(rows, i).residues());
  return Matrix(std::move(basis), p);
}

std::vector<Idempotent> primary_idempotents(const Order& order, const ModularMatrix& times_x) {
  const BigInt& p = times_x.modulus();
  const auto [powers, polynomial] =
      krylov({order.one, p}, [&](const ModularMatrix& power) { return power * times_x; });
  std::vector<Idempotent> idempotents;
  for (const PrimaryPart& part : primary_parts(polynomial, p)) {
    ModularMatrix coefficients(1, powers.rows(), p);
    for (Index j = 0; j < part.idempotent.size(); ++j) coefficients.set(0, j, part.idempotent[j]);
    idempotents.push_back({(coefficients * powers).residues(), part.degree});
  }
  return idempotents;
}

// If t is idempotent modulo p, then t^k (1 - (1 - t))^-k is so modulo p^k, with the first k terms
// of the binomial series.
PlacedOrder corner(const PlacedOrder& whole, const IntegerMatrix& idempotent, const BigInt& p) {
  const Order& order = whole.order;
  const Int k = big_valuation(order.modulus, p);
  const ModularMatrix times_t(order.right(idempotent), order.modulus);
  ModularMatrix term(order.one, order.modulus);
  for (Int j = 0; j < k; ++j) term = term * times_t;
  ModularMatrix e = term;
  BigInt binomial = 1;
  for (Int j = 1; j < k; ++j) {
    term = term - term * times_t;
    binomial = binomial * (k - 1 + j) / j;
    e.add(term, binomial);
  }
  const IntegerMatrix one = e.residues();
  const Subspace span(ModularMatrix(order.left(one), order.modulus) *
                          ModularMatrix(order.right(one), order.modulus),
                      p);
  const Matrix basis(span.basis().residues());
  Order smaller =
      in_basis(order, basis, columns_of(identity_matrix(order.dimension()), span.pivots()));
  smaller.one = columns_of(one, span.pivots());
  return {std::move(smaller), basis * whole.basis};
}

IntegerMatrix random_element(const Order& order, const BigInt& p, Chance& chance) {
  return reduced(small_random_matrix(1, order.dimension(), Int{1} << 20, chance), p);
}

IntegerMatrix random_member(const Subspace& space, Chance& chance) {
  return (ModularMatrix::random(1, space.dimension(), space.modulus(), chance) * space.basis())
      .residues();
}

// The next radical needs the traces modulo p times the degree.
void require_digits(const Order& order, const BigInt& p) {
  if (order.modulus != 0 && order.modulus < p * p * p * std::max(p, BigInt(order.degree())))
    throw OutOfDigits();
}

}  // namespace schur
