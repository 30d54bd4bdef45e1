#include "algebra/minimal_ideal.hpp"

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

IntegerMatrix short_span(const IntegerMatrix& rows) {
  return short_integer_vectors(echelon_form(Matrix(rows)).rows);
}

// A short member of Ay has a small right ideal, whatever the size of y. It may have a lower rank.
// The first row of the result generates it.
IntegerMatrix short_right_ideal(const Order& order, IntegerMatrix y) {
  while (true) {
    if (y.bits() > 1) y = rows_of(short_span(order.right(y)), {0});
    IntegerMatrix ideal = short_span(order.left(y));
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
  std::optional<IntegerMatrix> y = evident_zero_divisor(order, primitive_part(simple.theta));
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
