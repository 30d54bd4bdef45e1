#include "module/reduction.hpp"

#include <algorithm>
#include <numeric>

#include "arith/errors.hpp"
#include "module/field_of_traces.hpp"
#include "module/local_lattice.hpp"

namespace schur {
namespace {

// A polynomial that is zero at the image of zeta_level. The image of zeta_n is chosen first.
FieldPolynomial root_condition(const FiniteField& field, Int n, Int level,
                               const Reduction::Residues& residues) {
  FieldPolynomial common = FieldPolynomial::cyclotomic(field, n);
  for (const auto& [x, image] : residues) {
    require(n % x.level() == 0, "a value must be written over its conductor");
    common = common.gcd(polynomial_of_number(field, x.coefficients(), n / x.level()) -
                        FieldPolynomial(field, {image}));
  }
  return FiniteCyclotomicField(field, n, common).modulus().at_power(level / n, level + 1);
}

ModularMatrix relative_basis(const ResidueField& whole, const ResidueSubfield& traces, Int degree) {
  const FieldPolynomial theta(whole.base(), {{0, 1}});
  std::vector<FieldPolynomial> basis;
  for (Int j = 0; j < degree; ++j) {
    basis.push_back(traces.powers()[j]);
    for (Int k = 1; k < whole.base().degree(); ++k) basis.push_back(basis.back() * theta);
  }
  return whole.rows(basis);
}

// The result has a value for each entry.
ListedMatrices without_poles(const ListedMatrices& given, const ResidueField& prime) {
  std::vector<NumberMatrix> matrices;
  for (const std::vector<Index>& entries : given.entries) {
    NumberMatrix& matrix = matrices.emplace_back(given.size);
    for (Index k = 0; k < entries.size(); ++k)
      matrix[k / given.size].push_back(given.values[entries[k]]);
  }
  remove_poles(matrices, prime);
  ListedMatrices result{{Number()}, given.size, {}};
  for (NumberMatrix& matrix : matrices) {
    std::vector<Index>& entries = result.entries.emplace_back();
    for (Numbers& row : matrix) {
      for (Number& x : row) {
        entries.push_back(x.is_zero() ? 0 : result.values.size());
        if (entries.back() != 0) result.values.push_back(std::move(x));
      }
    }
  }
  return result;
}

}  // namespace

Reduction::Reduction(const FiniteField& field, const AbelianField& of_character,
                     const AbelianField& entries, const Residues& residues)
    : whole_(field, entries.conductor(),
             root_condition(field, of_character.conductor(), entries.conductor(), residues)),
      entries_(whole_, entries),
      traces_(whole_, of_character),
      degree_(traces_.field().degree() / std::gcd(traces_.field().degree(), field.degree())),
      powers_(relative_basis(whole_, traces_, degree_)),
      minimal_(
          FieldPolynomial::monomial(field, degree_) -
          polynomial_of_row(field,
                            coordinates_in_rows(powers_, whole_.rows({traces_.powers()[degree_]}))
                                .value()
                                .residues(),
                            0)) {}

IntegerMatrix Reduction::residues(const Numbers& values) const {
  std::vector<FieldPolynomial> images;
  for (const Number& x : values) images.push_back(whole_.residue_of(x));
  const auto rows = coordinates_in_rows(entries_.basis(), whole_.rows(images));
  require(rows.has_value(), "the field must contain the entries");
  return rows->residues();
}

ReducedMatrices Reduction::matrices(ListedMatrices given) const {
  if (std::ranges::any_of(given.values, [&](const Number& x) { return whole_.pole(x) > 0; }))
    given = without_poles(given, whole_);
  const FiniteField& field = entries_.field();
  const IntegerMatrix values = residues(given.values);
  ModularMatrices result;
  for (const std::vector<Index>& entries : given.entries)
    result.emplace_back(reshaped(rows_of(values, entries), given.size * field.degree()),
                        field.prime());
  if (degree_ * base().degree() % field.degree() == 0) return {&field, std::move(result)};
  return {&traces_.field(),
          over_field_of_traces(result, field, traces_.field(),
                               coordinates_in_rows(entries_.basis(), traces_.basis()).value())};
}

IntegerMatrix Reduction::in_powers(const FiniteField& field, const IntegerMatrix& elements) const {
  const ResidueSubfield& subfield = &field == &entries_.field() ? entries_ : traces_;
  const auto rows =
      coordinates_in_rows(powers_, ModularMatrix(elements, field.prime()) * subfield.basis());
  require(rows.has_value(), "the residues must lie in the field of the character");
  return rows->residues();
}

// By Euler's formula, the trace of g(delta) is the last coefficient of g f' modulo f.
IntegerMatrix Reduction::traces(const FiniteField& field, const IntegerMatrix& elements) const {
  const IntegerMatrix rows = in_powers(field, elements);
  const FieldPolynomial derivative = minimal_.derivative();
  const FieldPolynomial last = FieldPolynomial::monomial(base(), degree_ - 1);
  std::vector<FieldPolynomial> found;
  for (Index i = 0; i < rows.rows(); ++i)
    found.push_back(polynomial_of_row(base(), rows, i) * derivative % minimal_ / last);
  return rows_of_polynomials(found, 1);
}

}  // namespace schur
