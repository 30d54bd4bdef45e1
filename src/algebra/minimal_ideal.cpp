#include "algebra/minimal_ideal.hpp"

#include <algorithm>
#include <numeric>

#include "algebra/balanced_basis.hpp"
#include "algebra/simple_algebra.hpp"
#include "algebra/zero_divisors.hpp"
#include "arith/limits.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/lattices.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// A zero divisor from a skew basis gives large matrix units. Up to here, balancing costs little.
constexpr Index balanced_dimension = 64;

// Even a reduced basis may have long members, such as a square root of a large number. The products
// with one of length l have coordinates of about l^2. The result is a diagonal matrix.
Matrix lengths_in(const Order& order) {
  Chance chance(1);
  const IntegerMatrix products = order.left(small_random_matrix(1, order.dimension(), 4, chance));
  Integers bits;
  for (Index j = 0; j < products.rows(); ++j) bits.push_back(rows_of(products, {j}).bits());
  const Int least = std::ranges::min(bits);
  if (std::ranges::max(bits) - least < 6) return identity_matrix(bits.size());
  IntegerMatrix lengths(bits.size(), bits.size());
  for (Index j = 0; j < bits.size(); ++j) lengths.set(j, j, big_power(2, (bits[j] - least) / 2));
  return Matrix(std::move(lengths));
}

IntegerMatrix short_span(const IntegerMatrix& rows, const Matrix& lengths) {
  IntegerMatrix span = short_integer_vectors(echelon_form(Matrix(rows)).rows);
  if (is_identity(lengths)) return span;
  span = span * lengths.numerators();
  reduce_rows(span);
  return coordinates_in(lengths, Matrix(span)).numerators();
}

// A short member of Ay has a small right ideal, whatever the size of y. It may have a lower rank.
// The first row of the result generates it.
IntegerMatrix short_right_ideal(const Order& order, IntegerMatrix y) {
  const Matrix lengths = lengths_in(order);
  while (true) {
    if ((y * lengths.numerators()).bits() > 1)
      y = rows_of(short_span(order.right(y), lengths), {0});
    IntegerMatrix ideal = short_span(order.left(y), lengths);
    y = rows_of(ideal, {0});
    if (echelon_form(Matrix(order.left(y))).pivots.size() == ideal.rows()) return ideal;
  }
}

void change_basis(SimpleOrder& simple, const Matrix& basis) {
  simple.placed.change_basis(basis);
  simple.theta = coordinates_in(basis, simple.theta);
}

// The index is 0 while it is not known, and the order is maximal once it is.
IntegerMatrix minimal_ideal_in(SimpleOrder& simple, Int index, const Means& means) {
  const Order& order = simple.placed.order;
  const auto is_minimal = [&](Index dimension) {
    const Index least = simple.centre_degree * std::max<Int>(index * index, 1);
    return dimension * dimension == order.dimension() * least;
  };
  if (is_minimal(order.dimension())) return IntegerMatrix::identity(order.dimension());
  const auto evident = [&] { return evident_zero_divisor(order, primitive_part(simple.theta)); };
  std::optional<IntegerMatrix> y = evident();
  if (!y || order.dimension() <= balanced_dimension) {
    const Matrix basis(balanced_basis(order));
    if (!is_identity(basis)) {
      change_basis(simple, basis);
      if (y) y = coordinates_in(basis, Matrix(*y)).numerators();
      if (std::optional<IntegerMatrix> other = evident()) y = std::move(other);
    }
  }
  if (!y) {
    if (index == 0) index = make_maximal(simple, means);
    if (is_minimal(order.dimension())) return IntegerMatrix::identity(order.dimension());
    const auto basis = basis_with_zero_divisor(
        order, limits::zero_divisor_work * static_cast<double>(means.effort));
    if (!basis) {
      throw SearchTooLong(
          text("no zero divisor of an algebra of dimension ", order.dimension(),
               " over Q was found within the work that the option normEffort allows"));
    }
    change_basis(simple, Matrix(*basis));
    y = unit_vector(order.dimension(), 0).numerators();
  }

  IntegerMatrix ideal = short_right_ideal(order, *y);
  if (is_minimal(ideal.rows())) return ideal;
  SimpleOrder smaller = endomorphisms_of(simple, ideal);
  const IntegerMatrix inner = minimal_ideal_in(smaller, index, means);
  if (inner.rows() == inner.columns()) return ideal;
  const Matrix x = Matrix(rows_of(inner, {0})) * smaller.placed.basis;
  return short_right_ideal(order, primitive_part(x) * order.right(rows_of(ideal, {0})));
}

}  // namespace

IntegerMatrix minimal_right_ideal(SimpleOrder& order, const Means& means) {
  return minimal_ideal_in(order, 0, means);
}

// The ideal and 1 span a ring, which acts on the ideal. Its members are told apart by their
// products with a generator of the ideal.
SimpleOrder endomorphisms_of(const SimpleOrder& simple, const IntegerMatrix& ideal) {
  const Order& order = simple.placed.order;
  const bool is_whole = ideal.rows() == ideal.columns();
  if (is_whole) return {placed(order), simple.theta, simple.centre_degree};
  const Matrix ring(stacked(order.one, ideal));
  const Matrix times_generator(order.right(rows_of(ideal, {0})));
  const EchelonForm relations = echelon_form(transposed(ring * times_generator));
  Matrix preimages = lattice_with(transposed(relations.rows)) *
                     Matrix(rows_of(ring.numerators(), relations.pivots));
  preimages = Matrix(shortening((preimages * times_generator).numerators())) * preimages;
  const Matrix images = preimages * times_generator;
  const std::vector<Index> pivots = independent_columns(images.numerators());
  const Matrix coordinates =
      coordinates_in(columns_of(images, pivots), columns_of(times_generator, pivots));

  const Order traceless{order.multiplication, order.one, IntegerMatrix(order.dimension(), 1)};
  PlacedOrder result{in_basis(traceless, preimages, coordinates), preimages};
  result.order.trace = regular_trace(result.order);
  return {std::move(result), simple.theta * coordinates, simple.centre_degree};
}

Int make_maximal(SimpleOrder& simple, const Means& means) {
  const Order& order = simple.placed.order;
  SimpleAlgebra algebra(placed(order), Matrix(order.one), simple.theta, means.known_primes);
  const Invariants invariants = algebra.invariants();
  Int index = std::ranges::count(invariants.real.is_ramified, true) > 0 ? 2 : 1;
  for (const auto& [p, primes] : invariants.finite) {
    for (const InvariantAtPrime& prime : primes) index = std::lcm(index, prime.invariant.order());
  }
  change_basis(simple, algebra.maximal_order());
  change_basis(simple, Matrix(balanced_basis(order)));
  return index;
}

}  // namespace schur
