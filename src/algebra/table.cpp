#include "algebra/table.hpp"

#include <utility>

#include "algebra/ring_lattice.hpp"
#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "linear/solving.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

// Row j of the two matrices holds (b_i b_j) z and b_i (b_j z). If they differ, they do for some
// b_k.
[[noreturn]] void reject_table(const Table& table, Index i, const Matrix& first,
                               const Matrix& second) {
  const auto differing_row = [](const Matrix& x, const Matrix& y) {
    Index row = 0;
    while (row_of(x, row) == row_of(y, row)) ++row;
    return row;
  };
  const Index d = table.dimension();
  const Index j = differing_row(first, second);
  const Matrix times_i = table.left(unit_vector(d, i));
  const Index k =
      differing_row(table.left(row_of(times_i, j)), table.left(unit_vector(d, j)) * times_i);
  reject("the algebra is not associative: (xy)z and x(yz) differ for the members ", i + 1, ", ",
         j + 1, " and ", k + 1, " of its basis over the prime field");
}

// The radical is the kernel of the trace form.
void require_semisimple(const Matrix& form) {
  if (independent_columns(form.numerators()).size() == form.rows()) return;
  if (const Index radical = null_space(form).rows(); radical > 0) throw HasRadical(radical);
}

// A semisimple algebra has one.
Matrix identity_of(const Table& table) {
  const IntegerMatrix trace = table.numerators->regular_trace();
  const Matrix form(table.numerators->form(trace, 0));
  require_semisimple(form);
  return scaled(coordinates_in(form, Matrix(transposed(trace))), table.denominator);
}

template <class Algebra>
Matrix basis_of_order(const Algebra& algebra, const Matrix& one, const BigInt& number) {
  if (number == 1 && is_integral(one)) return identity_matrix(one.columns());
  return ring_lattice([&](const Matrix& x) { return algebra.right(x); },
                      [&](const Matrix& x) { return algebra.left(x); }, one, number);
}

PlacedOrder with_small_constants(SharedMultiplication multiplication, const Matrix& one,
                                 Matrix basis) {
  PlacedOrder order{
      with_regular_trace(std::move(multiplication), coordinates_in(basis, one).numerators()),
      std::move(basis)};
  order.reduce_basis(crossovers::bits_for_reduction);
  return order;
}

}  // namespace

Matrix Table::right(const Matrix& x) const {
  return Matrix(numerators->right(x.numerators(), 0), denominator * x.denominator());
}

Matrix Table::left(const Matrix& x) const {
  return Matrix(numerators->left(x.numerators(), 0), denominator * x.denominator());
}

Table table_of(Matrices right) {
  BigInt denominator = 1;
  for (const Matrix& matrix : right) denominator = lcm(denominator, matrix.denominator());
  std::vector<IntegerMatrix> members;
  for (Matrix& matrix : right) {
    members.push_back(matrix.numerators());
    members.back() *= denominator / matrix.denominator();
    matrix = Matrix(0, 0);
  }
  return {by_table(MatrixFamily(std::move(members))), std::move(denominator), right.size()};
}

void require_table_fits(Index dimension) {
  require(dimension <= limits::examined_dimension,
          "the algebra is not supported: its table is past the dimension ",
          limits::examined_dimension);
}

// The z with (xy)z = x(yz) for all x and y form a subalgebra, so generators suffice (Light).
void require_associative(const Table& table) {
  const Index d = table.dimension();
  const Int prime = Primes::for_size(d).next();
  Chance chance(1);
  Spinning words(d, prime);
  Operators generators;
  Matrices steps;
  while (!words.is_whole()) {
    const IntegerMatrix z = small_random_matrix(1, d, 1, chance);
    if (!words.add_seed({z, prime})) continue;
    steps.emplace_back(table.numerators->right(z, 0));
    generators.emplace_back(modulo(steps.back(), prime));
    words.close(generators);
  }
  for (Index i = 0; i < d; ++i) {
    report_progress("products checked for associativity", static_cast<Int>(i), static_cast<Int>(d));
    const Matrix left(table.numerators->left(unit_vector(d, i).numerators(), 0));
    for (const Matrix& step : steps) {
      if (left * step != step * left) reject_table(table, i, left * step, step * left);
    }
  }
}

PlacedOrder order_in(Table table) {
  const Matrix one = identity_of(table);
  Matrix basis = basis_of_order(table, one, table.denominator);
  if (table.denominator != 1 || !is_identity(basis)) {
    const Matrix back = scaled(inverse(basis), 1, table.denominator);
    table.numerators = tabulated(viewed_in(table.numerators, basis, back), table.dimension());
  }
  return with_small_constants(std::move(table.numerators), one, std::move(basis));
}

PlacedOrder order_in(const WordAlgebra& algebra, const BigInt& number) {
  Matrix basis = basis_of_order(algebra, algebra.one(), number);
  PlacedOrder order = with_small_constants(by_words(algebra.in_basis(basis)), algebra.one(), basis);
  require_semisimple(Matrix(order.order.form(order.order.trace)));
  return order;
}

}  // namespace schur
