#include "field/residue_field.hpp"

#include <algorithm>
#include <random>

#include "arith/errors.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

BigIntegers numerator_of(const Number& x) {
  BigIntegers coefficients;
  for (slong j = 0; j < x.raw()->length; ++j)
    coefficients.push_back(BigInt::copy_of(x.raw()->coeffs + j));
  return coefficients;
}

BigInt denominator_of(const Number& x) { return BigInt::copy_of(fmpq_poly_denref(x.raw())); }

}  // namespace

IntegerMatrix rows_of_polynomials(const std::vector<FieldPolynomial>& polynomials, Int length) {
  const Int degree = polynomials.front().field().degree();
  IntegerMatrix rows(polynomials.size(), length * degree);
  for (Index i = 0; i < polynomials.size(); ++i) {
    for (Int j = 0; j <= polynomials[i].degree(); ++j) {
      const BigIntegers run = polynomials[i].coefficient(j);
      for (Int k = 0; k < degree; ++k) rows.set(i, j * degree + k, run[k]);
    }
  }
  return rows;
}

FieldPolynomial polynomial_of_row(const FiniteField& field, const IntegerMatrix& rows, Index row) {
  std::vector<BigIntegers> coefficients(rows.columns() / field.degree());
  for (Index j = 0; j < rows.columns(); ++j)
    coefficients[j / field.degree()].push_back(rows.get(row, j));
  return FieldPolynomial(field, coefficients);
}

FieldPolynomial polynomial_of_number(const FiniteField& field, const BigIntegers& coefficients,
                                     Int step) {
  std::vector<BigIntegers> terms(coefficients.size() * step);
  for (Index j = 0; j < coefficients.size(); ++j) {
    if (coefficients[j] != 0) terms[j * step] = {coefficients[j]};
  }
  return FieldPolynomial(field, terms);
}

ResidueField::ResidueField(const FiniteField& field, Int level, const FieldPolynomial& vanishing)
    : FiniteCyclotomicField(field, level, vanishing), numbers_(level) {}

// The idempotent of P is the sum of those of the conjugates of xi over the prime field. The map
// e -> 3e^2 - 2e^3 doubles its precision.
BigIntegers ResidueField::part_at_prime(const Number& x, Int digits) const {
  const Int level = numbers_.level();
  const BigInt& p = base().prime();
  if (!idempotent_) {
    const FieldPolynomial first = in_cyclic_group_algebra(integer(1));
    const auto next = [&](const FieldPolynomial& e) {
      return e.at_power(residue(p, level), level);
    };
    FieldPolynomial sum = first;
    for (FieldPolynomial e = next(first); e != first; e = next(e)) sum = sum + e;
    BigIntegers coefficients;
    for (Int j = 0; j < level; ++j) coefficients.push_back(sum.coefficient(j).front());
    idempotent_ = Cyclotomic(coefficients).modulo(p);
    precision_ = 1;
  }
  for (; precision_ < digits; precision_ *= 2) {
    const BigInt modulus = big_power(p, 2 * precision_);
    const Cyclotomic square = idempotent_->times(*idempotent_, modulus);
    idempotent_ = (square * 3 - square.times(*idempotent_, modulus) * 2).modulo(modulus);
  }
  const BigInt modulus = big_power(p, digits);
  BigIntegers numerator = numerator_of(x);
  numerator.resize(level);
  return Cyclotomic(numerator)
      .modulo(modulus)
      .times(idempotent_->modulo(modulus), modulus)
      .modulo(modulus)
      .coefficients();
}

Int ResidueField::pole(const Number& x) const {
  const Int digits = big_valuation(denominator_of(x), base().prime());
  if (digits == 0) return 0;
  Int least = digits;
  for (const BigInt& coefficient : part_at_prime(x, digits)) {
    if (coefficient != 0) least = std::min(least, big_valuation(coefficient, base().prime()));
  }
  return digits - least;
}

FieldPolynomial ResidueField::residue_of(const Number& x) const {
  const BigInt& p = base().prime();
  BigInt unit = denominator_of(x);
  const Int digits = remove_factor(unit, p);
  const BigInt power = big_power(p, digits);
  const BigInt inverse = big_pow_mod(unit, -1, p);
  BigIntegers coefficients = digits == 0 ? numerator_of(x) : part_at_prime(x, digits + 1);
  for (BigInt& coefficient : coefficients) {
    require(coefficient % power == 0, "a number with a pole has no residue");
    coefficient = coefficient / power * inverse;
  }
  return polynomial_of_number(base(), coefficients) % modulus();
}

// The periods of xi under Frobenius^degree span the subfield. That of xi itself is tried first.
ResidueSubfield::ResidueSubfield(const ResidueField& whole, const AbelianField& numbers)
    : basis_(0, 0, whole.base().prime()) {
  const Int level = whole.numbers().level();
  const BigInt& p = whole.base().prime();
  const Int degree = numbers.stabiliser().order_modulo(residue(p, numbers.conductor()));
  const Int frobenius = pow_mod(residue(p, level), degree, level);
  std::mt19937_64 source(1);
  BigIntegers periods(level);
  std::optional<ModularMatrix> last;
  for (Int first = 1 % level; !last; first = static_cast<Int>(source() % level)) {
    Int j = first;
    do {
      ++periods[j];
      j = mul_mod(j, frobenius, level);
    } while (j != first);
    const FieldPolynomial generator = polynomial_of_number(whole.base(), periods) % whole.modulus();
    powers_ = {whole.integer(1)};
    while (std::ssize(powers_) < degree)
      powers_.push_back(whole.product(powers_.back(), generator));
    basis_ = whole.rows(powers_);
    powers_.push_back(whole.product(powers_.back(), generator));
    last = coordinates_in_rows(basis_, whole.rows({powers_.back()}));
  }
  BigIntegers modulus;
  for (Int j = 0; j < degree; ++j) modulus.push_back(-last->get(0, j));
  modulus.emplace_back(1);
  field_ = std::make_unique<FiniteField>(p, modulus);
}

}  // namespace schur
