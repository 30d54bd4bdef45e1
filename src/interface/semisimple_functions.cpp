// The kernel's functions on an algebra over Q that is given by its multiplication.
#include <algorithm>
#include <utility>

#include "algebra/division_basis.hpp"
#include "algebra/finite_algebra.hpp"
#include "arith/errors.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/matrix_format.hpp"
#include "interface/module_format.hpp"
#include "linear/solving.hpp"
#include "module/commutant.hpp"

namespace schur {
namespace {

Matrix read_square_matrix(const Value& value, Index size) {
  Matrix matrix = read_matrix(value);
  require(matrix.rows() == size && matrix.columns() == size, "the matrices must have the size ",
          size);
  return matrix;
}

Matrices read_square_matrices(const Value& value, Index size) {
  const List& list = value.list("the matrices");
  require(!list.empty(), "there must be a matrix");
  return map(list, [&](const Value& matrix) { return read_square_matrix(matrix, size); });
}

// rec(primes, effort)
Means read_means(const Value& value) {
  const auto read_known_prime = [](const Value& number) {
    BigInt p = number.big_integer("a prime");
    require(is_proved_prime(p), p, " is not a prime");
    return p;
  };
  return {map(value["primes"].list("the primes"), read_known_prime),
          read_effort(value["effort"]).effort};
}

// The same record, with the flags invariants, elements, maximalOrder, matrixForm and module.
Question read_question(const Value& value) {
  const auto flag = [&](const char* name) { return value[name].boolean("a flag"); };
  return {flag("invariants"), flag("elements"), flag("maximalOrder"),
          flag("matrixForm"), flag("module"),   read_means(value)};
}

Value write_optional(const std::optional<Matrix>& matrix) {
  return matrix ? write_matrix(*matrix) : Value();
}

Value write_primes_above(const std::pair<const BigInt, std::vector<InvariantAtPrime>>& above) {
  return tuple(above.first, list_of(above.second, [](const InvariantAtPrime& prime) {
                 return record(
                     {{"invariant", Fraction{prime.invariant.numerator(), prime.invariant.order()}},
                      {"idempotent", write_matrix(prime.idempotent)}});
               }));
}

Value write_matrix_form(const MatrixForm& form) {
  return record({{"size", static_cast<Int>(form.size)},
                 {"constants", write_matrix(form.constants)},
                 {"basis", write_matrix(form.basis)},
                 {"module", write_optional(form.module)}});
}

Value write_simple_part(const SimplePart& part) {
  List polynomial;
  for (Int j = 0; j <= part.polynomial.degree(); ++j)
    polynomial.emplace_back(part.polynomial.coefficient(j));
  List real;
  for (const bool is_ramified : part.invariants.real.is_ramified) real.emplace_back(is_ramified);
  return record({{"degree", part.degree},
                 {"polynomial", std::move(polynomial)},
                 {"field", part.copy ? write_field(part.copy->field) : Value()},
                 {"multiple", part.copy ? list_of(part.copy->multiple.coefficients()) : Value()},
                 {"scalar", write_optional(part.scalar)},
                 {"finite", list_of(part.invariants.finite, write_primes_above)},
                 {"real", std::move(real)},
                 {"separators", list_of(part.invariants.real.separators, write_matrix)},
                 {"elements", write_optional(part.elements)},
                 {"maximalOrder", write_optional(part.maximal_order)},
                 {"form", part.form ? write_matrix_form(*part.form) : Value()}});
}

// rec(pivots, inverse): the columns at which the bases of all the forms are independent, and the
// inverse there. The prime is 0 for Q.
Value write_dual_basis(const std::vector<SimplePart>& parts, const BigInt& prime) {
  if (parts.empty() || !parts.front().form) return Fail();
  const Matrix basis = stacked(map(parts, [](const SimplePart& part) { return part.form->basis; }));
  // The first rows of their matrices mostly tell the elements apart.
  std::vector<Index> pivots;
  for (Index width = 0; pivots.size() < basis.rows() && width < basis.columns();) {
    width = std::min(4 * width + basis.rows(), basis.columns());
    const Matrix first = window(basis, 0, 0, basis.rows(), width);
    pivots = prime == 0 ? echelon_form(first).pivots : Subspace(modulo(first, prime)).pivots();
  }
  require(pivots.size() == basis.rows(), "the vectors must tell the elements apart");
  const Matrix square = columns_of(basis, pivots);
  return record(
      {{"pivots", list_of(pivots, write_position)},
       {"inverse",
        write_matrix(prime == 0 ? inverse(square)
                                : Matrix(inverse(modulo(square, prime)).value().residues()))}});
}

// rec(parts, dual), or what stands in the way: rec(radical), its dimension over the prime field, or
// rec(unfactored).
template <class Decompose>
Value write_decomposition(Decompose decompose, const BigInt& prime = 0) {
  try {
    const std::vector<SimplePart> parts = decompose();
    return record(
        {{"parts", list_of(parts, write_simple_part)}, {"dual", write_dual_basis(parts, prime)}});
  } catch (const HasRadical& obstacle) {
    return record({{"radical", static_cast<Int>(obstacle.dimension)}});
  } catch (const Unfactored& obstacle) {
    return record({{"unfactored", obstacle.number}});
  }
}

Matrix read_scalar_matrix(const Value& value) {
  Matrix scalar = read_matrix(value);
  require(scalar.rows() == scalar.columns(), "the matrix of the scalar must be square");
  return scalar;
}

// That of a finite field, or 0.
BigInt read_characteristic(const Value& question) {
  BigInt prime = question["characteristic"].big_integer("the characteristic");
  require(prime == 0 || is_proved_prime(prime), "the characteristic must be 0 or a prime");
  return prime;
}

ModularMatrix residues_of(const Matrix& matrix, const BigInt& prime) {
  require(is_integral(matrix), "a matrix over a finite field has no denominator");
  return modulo(matrix, prime);
}

// rec(right, left, count), for a basis of so many b_j over a finite field. The two functions give
// the matrices of x -> x b_j and of x -> b_j x over the prime field.
FiniteAlgebra read_finite_table(const Value& table, const Operator& scalar) {
  const auto side = [&](const Value& function) {
    return [&](Index j) {
      return residues_of(read_square_matrix(function({write_position(j)}), scalar.size()),
                         scalar.prime());
    };
  };
  return algebra_of_table(
      side(table["right"]), side(table["left"]), scalar,
      table["count"].integer("the dimension", 1, static_cast<Int>(scalar.size())));
}

// rec(right, field). The basis consists of the u_i c_k, where the c_k are a basis of a field.
// `right` has the matrices of x -> x u_i, and `field` those of the c_k on the field.
Table read_table(const Value& value, Index dimension) {
  require_table_fits(dimension);
  const Matrices field =
      read_square_matrices(value["field"], value["field"].list("a basis").size());
  const List& units = value["right"].list("the table");
  require(units.size() * field.size() == dimension, "the table must have the size of the scalar");
  Matrices right;
  for (const Value& unit : units) {
    const Matrix times_unit = read_square_matrix(unit, dimension);
    for (const Matrix& c : field) right.push_back(times_blocks(times_unit, c));
  }
  Table table = table_of(std::move(right));
  require_associative(table);
  return table;
}

// (table, scalar, question)
Value decompose_by_table(const List& arguments) {
  const Matrix scalar = read_scalar_matrix(arguments[1]);
  const Question question = read_question(arguments[2]);
  const BigInt prime = read_characteristic(arguments[2]);
  return write_decomposition(
      [&] {
        return prime == 0
                   ? decompose_table(read_table(arguments[0], scalar.rows()), scalar, question)
                   : finite_parts(
                         read_finite_table(arguments[0], Operator(residues_of(scalar, prime))),
                         question);
      },
      prime);
}

// (generators, scalar, vectors, question)
Value decompose_by_matrices(const List& arguments) {
  const Matrix scalar = read_scalar_matrix(arguments[1]);
  const Matrices generators = read_square_matrices(arguments[0], scalar.rows());
  const Matrix vectors = read_matrix(arguments[2]);
  require(vectors.columns() == scalar.rows(), "the vectors must fit the matrices");
  const Question question = read_question(arguments[3]);
  const BigInt prime = read_characteristic(arguments[3]);
  for (const Matrix& g : generators) {
    require(reduced((g * scalar - scalar * g).numerators(), prime).is_zero(),
            "the scalar must commute with the generators");
  }
  if (prime == 0)
    return write_decomposition(
        [&] { return decompose_matrices(generators, scalar, vectors, question); });

  const Operators actions =
      map(generators, [&](const Matrix& g) { return Operator(residues_of(g, prime)); });
  const FiniteAlgebra algebra{
      actions,
      stacked(map(actions,
                  [&](const Operator& g) { return in_one_row(residues_of(vectors, prime) * g); })),
      Operator(residues_of(scalar, prime))};
  return write_decomposition([&] { return finite_parts(algebra, question); }, prime);
}

// (generators, theta): rec(frame, inverse, constants), as in division_basis.hpp, for an irreducible
// module over Q whose endomorphisms have the centre that theta generates.
Value over_endomorphisms(const List& arguments) {
  const Matrix theta = read_scalar_matrix(arguments[1]);
  Matrices generators = read_square_matrices(arguments[0], theta.rows());
  generators.push_back(theta);
  const DivisionBasis division = division_basis(order_of_commutant(generators), theta);
  const Matrix frame = frame_over(division.scalars);
  return record({{"frame", write_matrix(frame)},
                 {"inverse", write_matrix(inverse(frame))},
                 {"constants", write_matrix(division.constants)}});
}

}  // namespace

Functions semisimple_functions() {
  return {{"DecomposeTable", 3, decompose_by_table},
          {"DecomposeMatrices", 4, decompose_by_matrices},
          {"OverEndomorphisms", 2, over_endomorphisms}};
}

}  // namespace schur
