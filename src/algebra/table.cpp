#include "algebra/table.hpp"

#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

// Rounds in which a lattice may become closed under two of its elements.
constexpr Int closing_rounds = 6;

// Whether (b_i b_j) b_k = b_i (b_j b_k) for all i and j.
void require_associative_at(const Table& table, const IntegerMatrix& times_k, Index k) {
  const Index d = table.dimension();
  const std::vector<IntegerMatrix> combinations = table.numerators->rights(times_k, 0);
  for (Index j = 0; j < d; ++j) {
    report_progress("products checked for associativity", static_cast<Int>(j), static_cast<Int>(d));
    const IntegerMatrix first =
        table.numerators->right(unit_vector(d, j).numerators(), 0) * times_k;
    const IntegerMatrix& second = combinations[j];
    if (first == second) continue;
    Index i = 0;
    while (rows_of(first, {i}) == rows_of(second, {i})) ++i;
    reject("the algebra is not associative: (xy)z and x(yz) differ for the members ", i + 1, ", ",
           j + 1, " and ", k + 1, " of its basis over the prime field");
  }
}

// The radical is the kernel of the trace form. If there is none, there is an identity.
Matrix identity_of(const Table& table) {
  const IntegerMatrix trace = table.numerators->regular_trace();
  const Matrix form(table.numerators->form(trace, 0));
  if (independent_columns(form.numerators()).size() < table.dimension()) {
    if (const Index radical = null_space(form).rows(); radical > 0) throw HasRadical(radical);
  }
  return scaled(coordinates_in(form, Matrix(transposed(trace))), table.denominator);
}

// If the basis lies in an order, the ring that it generates is one, and is near a maximal one. The
// multiples by two random elements mostly span it. Otherwise the result is the given lattice.
Matrix closed_lattice(const Table& table, const Matrix& one, Chance& chance) {
  const Index d = table.dimension();
  const Matrix first = table.right(Matrix(small_random_matrix(1, d, 2, chance)));
  const Matrix second = table.right(Matrix(small_random_matrix(1, d, 2, chance)));
  const auto has_integral_trace = [](const Matrix& x) {
    BigInt trace;
    fmpz_mat_trace(trace.raw(), x.numerators().raw());
    return trace % x.denominator() == 0;
  };
  Matrix lattice = lattice_with(one);
  if (!has_integral_trace(first * second) || !has_integral_trace(first * first)) return lattice;
  for (Int round = 0; round < closing_rounds; ++round) {
    Matrix larger = lattice_with(stacked({lattice, lattice * first, lattice * second}));
    if (larger == lattice) return lattice;
    lattice = std::move(larger);
  }
  return lattice_with(one);
}

// The basis of {x : lattice x lies in lattice}, for a lattice that holds 1. Random vectors give
// conditions until each solution passes.
Matrix multiplier_ring(const Table& table, const Matrix& lattice, Chance& chance) {
  const Matrix back = inverse(lattice);
  Matrix basis = lattice;
  Matrix conditions = identity_matrix(lattice.rows());
  for (Index passed = 0; passed < basis.rows();) {
    const Matrix action = lattice * table.right(row_of(basis, passed)) * back;
    if (is_integral(action)) {
      ++passed;
      continue;
    }
    const Matrix vector = Matrix(small_random_matrix(1, basis.rows(), 1 << 10, chance)) * lattice;
    conditions =
        lattice_with(stacked({conditions, transposed(lattice * table.left(vector) * back)}));
    basis = Matrix(integral_solutions(transposed(conditions))) * lattice;
    passed = 0;
  }
  return basis;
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
  const Int prime = large_prime();
  Spinning words(d, prime);
  Operators generators;
  for (Index k = 0; !words.is_whole(); ++k) {
    if (!words.add_seed(modulo(unit_vector(d, k), prime))) continue;
    const IntegerMatrix times_k = table.numerators->right(unit_vector(d, k).numerators(), 0);
    require_associative_at(table, times_k, k);
    generators.emplace_back(ModularMatrix(times_k, prime));
    words.close(generators);
  }
}

PlacedOrder order_in(Table table) {
  const Matrix one = identity_of(table);
  Matrix basis = identity_matrix(table.dimension());
  IntegerMatrix coordinates_of_one = one.numerators();
  if (table.denominator != 1 || !is_integral(one)) {
    Chance chance(1);
    basis = multiplier_ring(table, closed_lattice(table, one, chance), chance);
    const Matrix back = inverse(basis);
    table.numerators = tabulated(
        viewed_in(table.numerators, basis, scaled(back, 1, table.denominator)), table.dimension());
    coordinates_of_one = (one * back).numerators();
  }
  PlacedOrder order{with_regular_trace(std::move(table.numerators), std::move(coordinates_of_one)),
                    std::move(basis)};
  order.reduce_basis(crossovers::bits_for_reduction);
  return order;
}

}  // namespace schur
