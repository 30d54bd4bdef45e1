// The kernel's functions that take matrices from an abelian field to a finite one.

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_algebra_format.hpp"
#include "interface/matrix_format.hpp"
#include "representation/finite_matrix_units.hpp"

namespace schur {
namespace {

// rec(field, character, entries, residues): the finite field, the abelian fields of the character
// and of the entries, and pairs of a cyclotomic integer and its residue.
template <std::invocable<const Reduction&> Use>
Value with_reduction(const Value& value, Use use) {
  const FiniteField field(value["field"]["prime"].big_integer("the characteristic"),
                          read_polynomial(value["field"]["modulus"]));
  const AbelianField of_character = read_field(value["character"]);
  const AbelianField entries = read_field(value["entries"]).compositum(of_character);
  require(entries.conductor() <= limits::value_conductor, "the conductor ", entries.conductor(),
          " of the matrices is past the limit of ", limits::value_conductor);
  const Int n = entries.conductor();
  require(coprime(residue(field.prime(), n), n), "the characteristic must not divide ", n);
  require(
      multiplicative_order(residue(field.prime(), n), n) <= static_cast<Int>(limits::field_degree),
      "the roots of unity of the matrices need a finite field whose degree is past the limit of ",
      limits::field_degree);
  const auto read_residue = [](const Value& entry) {
    const List& pair = entry.list("a number and its residue", 2);
    return std::pair(read_cyclotomic(pair[0]), read_polynomial(pair[1]));
  };
  return use(Reduction(field, of_character, entries,
                       map(value["residues"].list("the residues"), read_residue)));
}

// A list of rec(numerator, denominator).
Numbers read_fractions(const Value& value, const CyclotomicField& field) {
  require(!value.list("the values").empty(), "there must be a value");
  return map(value.list("the values"), [&](const Value& entry) {
    const Cyclotomic numerator = read_cyclotomic(entry["numerator"]);
    const BigInt denominator = entry["denominator"].big_integer("a denominator");
    require(field.level() % numerator.level() == 0, "a value must be written over its conductor");
    require(denominator > 0, "a denominator must be positive");
    Number x = field.evaluated(numerator.coefficients(), numerator.level());
    fmpq_poly_scalar_div_fmpz(x.raw(), x.raw(), denominator.raw());
    return x;
  });
}

// rec(values, matrices), with each entry as its position among the values.
ListedMatrices read_listed_matrices(const Value& value, const CyclotomicField& field) {
  const List& matrices = value["matrices"].list("the matrices");
  require(!matrices.empty() && !matrices.front().list("a matrix").empty(), "there must be a row");
  ListedMatrices result{
      read_fractions(value["values"], field), matrices.front().list("a matrix").size(), {}};
  for (const Value& matrix : matrices) {
    std::vector<Index>& entries = result.entries.emplace_back();
    for (const Value& row : matrix.list("a matrix", result.size)) {
      for (const Value& entry : row.list("a row", result.size))
        entries.push_back(read_position(entry, "an entry", result.values.size()));
    }
  }
  return result;
}

// Each row as a list of elements of F.
Value write_runs(const IntegerMatrix& rows, Int degree) {
  List result;
  for (Index i = 0; i < rows.rows(); ++i) {
    std::vector<BigIntegers> elements(rows.columns() / degree);
    for (Index j = 0; j < rows.columns(); ++j) elements[j / degree].push_back(rows.get(i, j));
    result.push_back(write_polynomials(elements));
  }
  return result;
}

// rec(polynomial, values): the minimal polynomial over F of a generator of F(chi), and the elements
// as polynomials in that.
Value write_elements(const Reduction& reduction, const FiniteField& field,
                     const IntegerMatrix& elements) {
  const FieldPolynomial& minimal = reduction.minimal_polynomial();
  std::vector<BigIntegers> coefficients;
  for (Int j = 0; j <= minimal.degree(); ++j) coefficients.push_back(minimal.coefficient(j));
  return record(
      {{"polynomial", write_polynomials(coefficients)},
       {"values", write_runs(reduction.in_powers(field, elements), reduction.base().degree())}});
}

// (a reduction, numbers whose residues lie in F(chi))
Value reduced_values(const List& arguments) {
  return with_reduction(arguments[0], [&](const Reduction& reduction) {
    return write_elements(reduction, reduction.field_of_residues(),
                          reduction.residues(read_fractions(arguments[1], reduction.numbers())));
  });
}

// (a reduction, the matrices of some generators): rec(elements, matrices), with positions as
// entries.
Value reduced_matrices(const List& arguments) {
  return with_reduction(arguments[0], [&](const Reduction& reduction) {
    const auto [field, matrices] =
        reduction.matrices(read_listed_matrices(arguments[1], reduction.numbers()));
    EntryPool pool(field->degree());
    Value written = list_of(
        matrices, [&](const ModularMatrix& matrix) { return pool.positions(matrix.residues()); });
    return record({{"elements", write_elements(reduction, *field, pool.entries())},
                   {"matrices", std::move(written)}});
  });
}

// (a reduction, the matrices of some generators, G with all elements marked, the positions of those
// generators, rec(twists, onlyDiagonal)): the units for the image of the matrices under each
// sigma_t.
Value reduced_matrix_units(const List& arguments) {
  return with_reduction(arguments[0], [&](const Reduction& reduction) {
    const CyclotomicField& numbers = reduction.numbers();
    const ListedMatrices given = read_listed_matrices(arguments[1], numbers);
    const MarkedGroup group = read_listed_group(arguments[2]);
    const Elements generators =
        map(arguments[3].list("the generators", given.entries.size()), [&](const Value& position) {
          return group.marked[read_position(position, "a generator", group.marked.size())];
        });
    const Index order = group.group.order();
    require(Closure(group.group, generators).subgroup().order() == order,
            "the generators must generate the group");
    const Integers twists = read_units(arguments[4]["twists"], numbers.level());
    const bool only_diagonal = arguments[4]["onlyDiagonal"].boolean("the choice of units");
    require(order % given.size == 0 && big_mod(order / given.size, reduction.base().prime()) != 0,
            "the character must have defect zero");
    require(
        twists.size() * given.size * (only_diagonal ? 1 : given.size) <= limits::entries / order,
        "the result is past the limit of ", limits::entries, " coefficients");
    return list_of(twists, [&](Int t) {
      ListedMatrices twisted = given;
      for (Number& x : twisted.values) x = numbers.conjugate(x, t);
      return list_of(finite_matrix_units(group.group, generators, reduction,
                                         reduction.matrices(std::move(twisted)), only_diagonal),
                     [&](const CoefficientTable& unit) { return write_coefficients(unit, group); });
    });
  });
}

}  // namespace

Functions reduction_functions() {
  return {{"ReducedValues", 2, reduced_values},
          {"ReducedMatrices", 2, reduced_matrices},
          {"ReducedMatrixUnits", 5, reduced_matrix_units}};
}

}  // namespace schur
