#include "algebra/order.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

IntegerMatrix exact_quotient(IntegerMatrix matrix, const BigInt& divisor) {
  if (divisor == 1) return matrix;
  Matrix quotient(std::move(matrix), divisor);
  ensure(is_integral(quotient), "an order is closed under products");
  return quotient.numerators();
}

// Each row is the matrix of a member of the basis, folded at random into a few entries. Folding
// keeps the lengths of all combinations, roughly.
IntegerMatrix folded_table(const MatrixFamily& table, Chance& chance) {
  const Index d = table.size();
  const Index width = 3 * d;
  IntegerMatrix rows(d, width);
  for (Index i = 0; i < d; ++i) {
    poll_interrupt();
    for (Index k = 0; k < d; ++k) {
      const Index column = chance() % width;
      const auto add = chance() % 2 == 0 ? fmpz_add : fmpz_sub;
      for (Index j = 0; j < d; ++j)
        add(rows.entry(j, column), rows.entry(j, column), table[j].entry(i, k));
    }
  }
  return rows;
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

IntegerMatrix Order::form(const IntegerMatrix& f) const {
  IntegerMatrix gram(dimension(), dimension());
  const IntegerMatrix row = transposed(f);
  for (Index j = 0; j < dimension(); ++j)
    set_window(gram, j, 0, product(row, transposed(table[j]), modulus));
  return gram;
}

BigInt Order::discriminant() const { return abs(determinant(form(trace))); }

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

IntegerMatrix regular_trace(const MatrixFamily& table) {
  IntegerMatrix trace(table.size(), 1);
  for (Index j = 0; j < table.size(); ++j) fmpz_mat_trace(trace.entry(j, 0), table[j].raw());
  return trace;
}

MatrixFamily table_in_basis(const MatrixFamily& table, const Matrix& basis,
                            const Matrix& coordinates, const BigInt& modulus) {
  const IntegerMatrix& rows = basis.numerators();
  const BigInt divisor = basis.denominator() * basis.denominator() * coordinates.denominator();
  const auto rank = static_cast<Int>(rows.rows());
  std::vector<IntegerMatrix> members = table.combinations(rows, modulus);
  for (Index j = 0; j < rows.rows(); ++j) {
    report_progress("rows of a multiplication table", static_cast<Int>(j), rank);
    members[j] = exact_quotient(
        product(product(rows, members[j], modulus), coordinates.numerators(), modulus), divisor);
    if (j == 0) require_room(rank * rank * rank, members[0].bits());
  }
  return MatrixFamily(std::move(members));
}

Order in_basis(const Order& order, const Matrix& basis, const Matrix& coordinates) {
  const BigInt modulus = order.modulus / (basis.denominator() * basis.denominator());
  return {table_in_basis(order.table, basis, coordinates, order.modulus),
          exact_quotient(product(order.one, coordinates.numerators(), modulus),
                         coordinates.denominator()),
          reduced(exact_quotient(product(basis.numerators(), order.trace, order.modulus),
                                 basis.denominator()),
                  modulus),
          modulus};
}

Order modulo(const Order& order, const BigInt& modulus) {
  std::vector<IntegerMatrix> members;
  for (Index j = 0; j < order.dimension(); ++j) {
    poll_interrupt();
    members.push_back(reduced(order.table[j], modulus));
  }
  return {MatrixFamily(std::move(members)), reduced(order.one, modulus),
          reduced(order.trace, modulus), modulus};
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
void PlacedOrder::reduce_basis() {
  Chance chance(1);
  while (order.table.bits() > 1) {
    const Matrix change(shortening(folded_table(order.table, chance)));
    Order next = in_basis(order, change, inverse(change));
    const Int gain = order.table.bits() - next.table.bits();
    if (gain <= 0) return;
    order = std::move(next);
    basis = change * basis;
    if (gain <= 1 + order.table.bits() / 8) return;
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
  MatrixFamily table = table_in_basis(order.table, preimages, coordinates);
  IntegerMatrix trace = regular_trace(table);
  return {{std::move(table), product(order.one, coordinates.numerators()), std::move(trace)},
          preimages * projection};
}

}  // namespace schur
