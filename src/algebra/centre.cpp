#include "algebra/centre.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/factoring.hpp"
#include "arith/interrupt.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Members of the basis that are tried as generators.
constexpr Index plain_candidates = 6;

bool generates(const Order& order, const IntegerMatrix& x, Int prime) {
  const IntegerMatrix times_x = order.right(x, prime);
  IntegerMatrix powers(order.dimension(), order.dimension());
  IntegerMatrix power = order.one;
  for (Index i = 0; i < order.dimension(); ++i, power = product(power, times_x, prime))
    set_window(powers, i, 0, power);
  return Subspace({std::move(powers), prime}).dimension() == order.dimension();
}

// Rows that span the field of one factor of the polynomial: the multiples of its cofactor.
IntegerMatrix field_of_factor(const Generator& generator, const IntegerPolynomial& factor) {
  IntegerPolynomial cofactor;
  fmpz_poly_div(cofactor.raw(), generator.polynomial.raw(), factor.raw());
  IntegerMatrix shifts(factor.degree(), generator.powers.rows());
  for (Int i = 0; i < factor.degree(); ++i) {
    for (Int j = 0; j <= cofactor.degree(); ++j) shifts.set(i, i + j, cofactor.coefficient(j));
  }
  return shifts;
}

// Whether nonzero idempotents add up to 1. In characteristic 0 they are then orthogonal.
bool is_partition_of_one(const Order& order, const Matrix& rows) {
  Matrix sum(1, order.dimension());
  for (Index i = 0; i < rows.rows(); ++i) {
    const Matrix e = row_of(rows, i);
    if (e.is_zero() || e * order.right(e) != e) return false;
    sum = sum + e;
  }
  return sum == Matrix(order.one);
}

}  // namespace

// It is the centraliser of some generators.
PlacedOrder centre_of(const Order& order) {
  Chance chance(1);
  const Index d = order.dimension();
  auto [elements, commutators, words] =
      random_generators(order.times_right(), Matrix(order.one), chance);
  for (Index i = 0; i < elements.size(); ++i)
    commutators[i] = commutators[i] - Matrix(order.left(elements[i].numerators()));
  const IntegerMatrix basis = integer_points(null_space(side_by_side(commutators)));
  if (basis.rows() == d) return placed(with_regular_trace(order.multiplication, order.one));
  const std::vector<Index> pivots = echelon_form(Matrix(basis)).pivots;
  const Matrix coordinates =
      columns_of(identity_matrix(d), pivots) * inverse(Matrix(columns_of(basis, pivots)));
  Order centre = in_basis(order, Matrix(basis), coordinates);
  centre.trace = regular_trace(centre);
  return {std::move(centre), Matrix(basis)};
}

std::optional<Generator> as_generator(const Order& commutative, const IntegerMatrix& x, Int prime) {
  if (!generates(commutative, x, prime)) return std::nullopt;
  const Index c = commutative.dimension();
  const IntegerMatrix powers = commutative.powers(x, c + 1);
  IntegerMatrix basis = window(powers, 0, 0, c, c);
  const Matrix last = coordinates_in(Matrix(basis), Matrix(rows_of(powers, {c})));
  ensure(is_integral(last), "the members of an order are integral");
  BigIntegers coefficients(c + 1, 1);
  for (Index j = 0; j < c; ++j) coefficients[j] = -last.numerators().get(0, j);
  return Generator{std::move(basis), IntegerPolynomial(coefficients), x};
}

Generator generator_of(const Order& commutative) {
  Chance chance(1);
  const Index c = commutative.dimension();
  const Index plain = std::min(c, plain_candidates);
  Primes primes;
  std::optional<Generator> found = as_generator(commutative, commutative.one, primes.next());
  for (Index tries = 0; !found; ++tries) {
    const IntegerMatrix x =
        tries < plain
            ? unit_vector(c, tries).numerators()
            : small_random_matrix(1, c, Int{1} << std::min<Index>((tries - plain) / 2, 30), chance);
    found = as_generator(commutative, x, primes.next());
  }
  return std::move(*found);
}

// They are the parts of 1 in the fields, and are small, whatever the size of the generator's
// powers.
Matrix primitive_idempotents(const Order& commutative) {
  const Index c = commutative.dimension();
  const Generator generator = generator_of(commutative);
  const std::vector<IntegerPolynomial> factors = irreducible_factors(generator.polynomial);
  if (factors.size() == 1) return Matrix(commutative.one);
  Matrices fields;
  for (const IntegerPolynomial& factor : factors)
    fields.emplace_back(field_of_factor(generator, factor));
  const Matrix all = stacked(fields);
  ensure(all.rows() == c, "a semisimple element has a squarefree polynomial");
  const auto image = [&](Int prime) -> std::optional<ModularMatrix> {
    const ModularMatrix basis = modulo(all, prime);
    const auto one = coordinates_in_rows(basis, modulo(unit_vector(c, 0), prime));
    if (!one) return std::nullopt;
    ModularMatrix parts(factors.size(), c, prime);
    for (Index i = 0, j = 0; i < factors.size(); ++i) {
      for (Int k = 0; k < factors[i].degree(); ++k, ++j) parts.set(i, j, one->get(0, j));
    }
    return parts * basis * ModularMatrix(generator.powers, prime);
  };
  return lifted(image, [&](const Matrix& rows) { return is_partition_of_one(commutative, rows); })
      .value();
}

}  // namespace schur
