#include "algebra/order.hpp"

#include <utility>

#include "algebra/composite.hpp"
#include "algebra/table.hpp"
#include "arith/crossovers.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Row j holds the products of a few random elements with b_j. That keeps the lengths of the
// matrices of all elements, roughly.
IntegerMatrix sample_of_table(const Order& order) {
  Chance chance(1);
  Matrices parts;
  while (parts.size() < 3)
    parts.emplace_back(order.left(small_random_matrix(1, order.dimension(), 1, chance)));
  return side_by_side(parts).numerators();
}

// A few questions make a small part independent of the large algebra that it lies in.
SharedMultiplication from_generators(const Order& order) {
  Chance chance(1);
  const Matrix one(order.one);
  auto [elements, steps, words] = random_generators(order.times_right(), one, chance);
  if (order.dimension() <= crossovers::dimension_for_words)
    return table_of(table_along_words(words, along_words(words, one, steps), steps)).numerators;
  Matrices left;
  for (const Matrix& x : elements) left.emplace_back(order.left(x.numerators()));
  return by_words({one, std::move(steps), left});
}

}  // namespace

IntegerMatrix small_random_matrix(Index rows, Index columns, Int size, Chance& chance) {
  IntegerMatrix matrix(rows, columns);
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < columns; ++j)
      matrix.set(i, j, static_cast<Int>(chance() % (2 * size + 1)) - size);
  }
  return matrix;
}

IntegerMatrix Order::right(const IntegerMatrix& x, const BigInt& divisor) const {
  return reduced(multiplication->right(x, divisor), divisor);
}

IntegerMatrix Order::left(const IntegerMatrix& x, const BigInt& divisor) const {
  return reduced(multiplication->left(x, divisor), divisor);
}

IntegerMatrix Order::form(const IntegerMatrix& f, const BigInt& divisor) const {
  return reduced(multiplication->form(f, divisor), divisor);
}

BigInt Order::discriminant() const { return volume(form(trace)); }

IntegerMatrix Order::powers(const IntegerMatrix& x, Index count) const {
  const IntegerMatrix times_x = right(x);
  IntegerMatrix rows(count, dimension());
  IntegerMatrix power = one;
  for (Index i = 0; i < count; ++i) {
    if (i > 0) power = product(power, times_x, modulus);
    set_window(rows, i, 0, power);
  }
  return rows;
}

Order with_regular_trace(SharedMultiplication multiplication, IntegerMatrix one) {
  IntegerMatrix trace = multiplication->regular_trace();
  return {std::move(multiplication), std::move(one), std::move(trace)};
}

Order in_basis(const Order& order, const Matrix& basis, const Matrix& coordinates) {
  const BigInt modulus = order.modulus / (basis.denominator() * basis.denominator());
  Order result{viewed_in(order.multiplication, basis, coordinates, modulus),
               exact_quotient(product(order.one, coordinates.numerators(), modulus),
                              coordinates.denominator()),
               reduced(exact_quotient(product(basis.numerators(), order.trace, order.modulus),
                                      basis.denominator()),
                       modulus),
               modulus};
  if (basis.rows() == order.dimension()) return result;
  if (modulus == 0 && basis.rows() > 2 && !rests_on_table(*order.multiplication)) {
    result.multiplication = from_generators(result);
  } else if (modulus == 0 || basis.rows() <= crossovers::rank_for_table) {
    result.multiplication = tabulated(result.multiplication, basis.rows(), modulus);
  }
  return result;
}

Order modulo(const Order& order, const BigInt& modulus) {
  return {order.multiplication, reduced(order.one, modulus), reduced(order.trace, modulus),
          modulus};
}

void PlacedOrder::change_basis(const Matrix& rows) {
  if (is_identity(rows)) return;
  order = in_basis(order, rows, inverse(rows));
  basis = rows * basis;
}

void PlacedOrder::adjoin_central(const Matrix& elements) {
  Matrix lattice = identity_matrix(order.dimension());
  Matrix back = lattice;
  for (Index i = 0; i < elements.rows(); ++i) {
    const Matrix x = row_of(elements, i);
    if (is_integral(x * back)) continue;
    const Matrix times_x = order.right(x);
    for (Matrix images = lattice * times_x * back; !is_integral(images);
         images = lattice * times_x * back) {
      lattice = lattice_with(stacked({lattice, lattice * times_x}));
      back = inverse(lattice);
    }
  }
  change_basis(lattice);
}

// The length of an element is that of its matrix. It improves with the basis, so the step repeats.
void PlacedOrder::reduce_basis(Int tolerated_bits) {
  IntegerMatrix sample = sample_of_table(order);
  if (sample.bits() <= tolerated_bits) return;
  for (;;) {
    const Matrix change(shortening(sample));
    Order next = in_basis(order, change, inverse(change));
    const Int before = std::exchange(sample, sample_of_table(next)).bits();
    if (sample.bits() >= before) return;
    order = std::move(next);
    basis = change * basis;
    if (before - sample.bits() <= 1 + sample.bits() / 8) return;
  }
}

PlacedOrder placed(Order order) {
  const Index d = order.dimension();
  return {std::move(order), identity_matrix(d)};
}

// The images of the first independent members of the basis often span those of the others.
PlacedOrder direct_factor(const Order& order, const Matrix& idempotent) {
  const Matrix projection = order.right(idempotent);
  const EchelonForm relations = echelon_form(transposed(projection));
  const Matrix images = transposed(relations.rows);
  const Matrix lattice = lattice_with(images);
  const Matrix preimages =
      lattice * Matrix(rows_of(IntegerMatrix::identity(order.dimension()), relations.pivots));
  const Matrix coordinates = coordinates_in(lattice, images);
  Order factor = in_basis({order.multiplication, order.one, IntegerMatrix(order.dimension(), 1)},
                          preimages, coordinates);
  factor.trace = regular_trace(factor);
  return {std::move(factor), preimages * projection};
}

}  // namespace schur
