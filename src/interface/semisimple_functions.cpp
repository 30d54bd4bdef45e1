// The kernel's functions on an algebra over Q that is given by its multiplication.
#include <utility>

#include "algebra/decomposition.hpp"
#include "arith/errors.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/matrix_format.hpp"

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

// rec(invariants, elements, maximalOrder, primes)
Question read_question(const Value& value) {
  const auto read_known_prime = [](const Value& number) {
    BigInt p = number.big_integer("a prime");
    require(is_proved_prime(p), p, " is not a prime");
    return p;
  };
  return {value["invariants"].boolean("a flag"), value["elements"].boolean("a flag"),
          value["maximalOrder"].boolean("a flag"),
          map(value["primes"].list("the primes"), read_known_prime)};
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
                 {"maximalOrder", write_optional(part.maximal_order)}});
}

// rec(parts), or what stands in the way: rec(radical), its dimension over Q, or rec(unfactored).
template <class Decompose>
Value write_decomposition(Decompose decompose) {
  try {
    return record({{"parts", list_of(decompose(), write_simple_part)}});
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

// (right, field, scalar, question). The basis consists of the u_i c_k, where the c_k are a basis of
// a field. `right` has the matrices of x -> x u_i, and `field` those of the c_k on the field.
Value decompose_by_table(const List& arguments) {
  const Matrix scalar = read_scalar_matrix(arguments[2]);
  const Index dimension = scalar.rows();
  require_table_fits(dimension);
  const Matrices field = read_square_matrices(arguments[1], arguments[1].list("a basis").size());
  const List& units = arguments[0].list("the table");
  require(units.size() * field.size() == dimension, "the table must have the size of the scalar");
  Matrices right;
  for (const Value& unit : units) {
    const Matrix times_unit = read_square_matrix(unit, dimension);
    for (const Matrix& c : field) right.push_back(times_blocks(times_unit, c));
  }
  Table table = table_of(std::move(right));
  require_associative(table);
  const Question question = read_question(arguments[3]);
  return write_decomposition([&] { return decompose_table(std::move(table), scalar, question); });
}

// (generators, scalar, vectors, question)
Value decompose_by_matrices(const List& arguments) {
  const Matrix scalar = read_scalar_matrix(arguments[1]);
  const Matrices generators = read_square_matrices(arguments[0], scalar.rows());
  for (const Matrix& g : generators)
    require(g * scalar == scalar * g, "the scalar must commute with the generators");
  const Matrix vectors = read_matrix(arguments[2]);
  require(vectors.columns() == scalar.rows(), "the vectors must fit the matrices");
  const Question question = read_question(arguments[3]);
  return write_decomposition(
      [&] { return decompose_matrices(generators, scalar, vectors, question); });
}

}  // namespace

Functions semisimple_functions() {
  return {{"DecomposeTable", 4, decompose_by_table},
          {"DecomposeMatrices", 4, decompose_by_matrices}};
}

}  // namespace schur
