#include "field/number_field.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "field/cyclotomic.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// For each number, a row of its coefficients at the given powers of the root of unity.
Matrix coefficients_at(const Numbers& numbers, const std::vector<Index>& powers) {
  BigInt denominator = 1;
  for (const Number& x : numbers) fmpz_lcm(denominator.raw(), denominator.raw(), x.raw()->den);
  IntegerMatrix rows(numbers.size(), powers.size());
  BigInt factor;
  for (Index i = 0; i < numbers.size(); ++i) {
    const fmpq_poly_struct* x = numbers[i].raw();
    fmpz_divexact(factor.raw(), denominator.raw(), x->den);
    for (Index j = 0; j < powers.size(); ++j) {
      if (std::cmp_less(powers[j], x->length))
        fmpz_mul(rows.entry(i, j), x->coeffs + powers[j], factor.raw());
    }
  }
  return Matrix(std::move(rows), std::move(denominator));
}

// Exchanges the chosen rows, but for the first, until all rows are integral combinations of them.
// A row with a coordinate below 1 in absolute value lowers the index. Returns their inverse.
Matrix choose_integral_basis(const Matrix& rows, std::vector<Index>& chosen) {
  while (true) {
    Matrix back = inverse(Matrix(rows_of(rows.numerators(), chosen)));
    const Matrix coordinates = rows * back;
    BigInt least = coordinates.denominator();
    std::pair<Index, Index> best;
    for (Index i = 0; i < rows.rows() && least > 1; ++i) {
      for (Index j = 1; j < chosen.size(); ++j) {
        const BigInt x = abs(coordinates.numerators().get(i, j));
        if (x != 0 && x < least) std::tie(least, best) = std::pair(x, std::pair(i, j));
      }
    }
    if (least == coordinates.denominator()) return back;
    chosen[best.second] = best.first;
  }
}

}  // namespace

void copy_number(fmpq_poly_struct* fresh, const fmpq_poly_struct* source) {
  fmpq_poly_init(fresh);
  fmpq_poly_set(fresh, source);
}

void Number::add(const Number& x, const BigInt& numerator, const BigInt& denominator) {
  Number term;
  fmpq_poly_scalar_mul_fmpz(term.raw(), x.raw(), numerator.raw());
  fmpq_poly_scalar_div_fmpz(term.raw(), term.raw(), denominator.raw());
  fmpq_poly_add(raw(), raw(), term.raw());
}

Integers ramanujan_sums(Int n) {
  Integers sums(n, 1);
  for (const auto& [p, exponent, power] : factorise(n)) {
    const Int below = power / p;
    for (Int j = 0; j < n; ++j)
      sums[j] *= (j % power == 0 ? power : 0) - (j % below == 0 ? below : 0);
  }
  return sums;
}

CyclotomicField::CyclotomicField(Int level) : level_(level) {
  require(level <= limits::value_conductor, "the conductor ", level,
          " of the entries is past the limit of ", limits::value_conductor);
  fmpz_poly_cyclotomic(modulus_.raw(), level);
}

Number CyclotomicField::reduced(IntegerPolynomial numerator, const BigInt& denominator) const {
  fmpz_poly_rem(numerator.raw(), numerator.raw(), modulus_.raw());
  Number x;
  fmpq_poly_set_fmpz_poly(x.raw(), numerator.raw());
  fmpq_poly_scalar_div_fmpz(x.raw(), x.raw(), denominator.raw());
  return x;
}

// For an odd N, zeta_2N is -zeta_N^((N + 1) / 2).
Number CyclotomicField::root(Int order, Int exponent) const {
  const Int halves = mod(exponent, order) * (2 * level_ / order);
  const bool is_odd = halves % 2 == 1;
  IntegerPolynomial power;
  fmpz_poly_set_coeff_si(power.raw(), (halves + (is_odd ? level_ : 0)) / 2 % level_,
                         is_odd ? -1 : 1);
  return reduced(std::move(power), 1);
}

Number CyclotomicField::evaluated(const BigIntegers& coefficients, Int n) const {
  const bool is_doubled = level_ % n != 0;
  const Int step = is_doubled ? (2 * level_ / n + level_) / 2 : level_ / n;
  BigIntegers folded(level_);
  for (Int j = 0; j < std::ssize(coefficients); ++j) {
    if (coefficients[j] == 0) continue;
    folded[mul_mod(j, step, level_)].add_product(coefficients[j],
                                                 is_doubled && j % 2 == 1 ? -1 : 1);
  }
  return reduced(IntegerPolynomial(folded), 1);
}

Number CyclotomicField::substituted(const Number& x, Int exponent) const {
  BigIntegers folded(level_);
  for (Int j = 0; j < x.raw()->length; ++j) {
    fmpz* sum = folded[mul_mod(j, exponent, level_)].raw();
    fmpz_add(sum, sum, x.raw()->coeffs + j);
  }
  return reduced(IntegerPolynomial(folded), BigInt::copy_of(x.raw()->den));
}

Number CyclotomicField::times(const Number& x, const Number& y) const {
  poll_interrupt();
  IntegerPolynomial left;
  IntegerPolynomial right;
  fmpq_poly_get_numerator(left.raw(), x.raw());
  fmpq_poly_get_numerator(right.raw(), y.raw());
  return reduced(left * right, BigInt::copy_of(x.raw()->den) * BigInt::copy_of(y.raw()->den));
}

Number CyclotomicField::reciprocal(const Number& x) const {
  ensure(!x.is_zero(), "only a unit is inverted");
  poll_interrupt();
  Number modulus;
  fmpq_poly_set_fmpz_poly(modulus.raw(), modulus_.raw());
  Number common;
  Number result;
  Number cofactor;
  fmpq_poly_xgcd(common.raw(), result.raw(), cofactor.raw(), x.raw(), modulus.raw());
  return result;
}

Number CyclotomicField::trace(const Number& x, const Integers& units) const {
  Number sum;
  for (const Int t : units) sum.add(conjugate(x, t));
  return sum;
}

Int CyclotomicField::image(const Number& x, const PrimeField& field, const Integers& zeta, Int t) {
  const Int numerator = value_at_root(x.raw()->coeffs, x.raw()->length, field, zeta, t);
  return field.times(numerator,
                     field.inverse(residue(BigInt::copy_of(x.raw()->den), field.prime())));
}

// The Gaussian periods span the integers of the field (Leopoldt; see Lettl, J. reine angew. Math.
// 404, 1990).
NumberField::NumberField(AbelianField field, Int level)
    : CyclotomicField(level),
      field_(std::move(field)),
      is_power_basis_(field_.degree() == static_cast<Int>(cyclotomic_degree())) {
  require(field_.degree() <= static_cast<Int>(limits::field_degree), "a field of degree ",
          field_.degree(), " is needed, which is past the limit of ", limits::field_degree);
  pivots_.resize(cyclotomic_degree());
  std::iota(pivots_.begin(), pivots_.end(), 0);
  const Int conductor = field_.conductor();
  const Integers units = field_.stabiliser().elements();
  std::vector<bool> seen(conductor);
  Numbers periods;
  std::vector<Integers> orbits;
  std::vector<Index> chosen;
  Subspace span(is_power_basis_ ? 0 : pivots_.size(), large_prime());
  for (Int j = 0; j < conductor && !(is_power_basis_ && chosen.size() == pivots_.size()); ++j) {
    if (seen[j]) continue;
    orbits.push_back(period_exponents(j, units, conductor));
    for (const Int k : orbits.back()) seen[k] = true;
    periods.push_back(
        evaluated(Cyclotomic::sum_of_roots(orbits.back(), conductor).coefficients(), conductor));
    if (std::ssize(chosen) < field_.degree() &&
        (is_power_basis_ || span.add(coefficients_at({periods.back()}, pivots_))))
      chosen.push_back(periods.size() - 1);
  }
  if (!is_power_basis_) {
    pivots_ = span.pivots();
    from_pivots_ = choose_integral_basis(coefficients_at(periods, pivots_), chosen);
  }
  for (const Index i : chosen) {
    basis_.push_back(std::move(periods[i]));
    exponents_.push_back(std::move(orbits[i]));
  }
}

Matrix NumberField::coordinates(const Numbers& numbers) const {
  Matrix rows = coefficients_at(numbers, pivots_);
  return is_power_basis_ ? rows : rows * from_pivots_;
}

Numbers NumberField::numbers(const Matrix& coordinates) const {
  Numbers result;
  result.reserve(coordinates.rows() * coordinates.columns() / degree());
  Number term;
  for (Index i = 0; i < coordinates.rows(); ++i) {
    for (Index first = 0; first < coordinates.columns(); first += degree()) {
      fmpq_poly_struct* sum = result.emplace_back().raw();
      for (Index j = 0; j < degree(); ++j) {
        const fmpz* x = coordinates.numerators().entry(i, first + j);
        if (*x == 0) continue;
        fmpq_poly_scalar_mul_fmpz(term.raw(), basis_[j].raw(), x);
        fmpq_poly_add(sum, sum, term.raw());
      }
      fmpq_poly_scalar_div_fmpz(sum, sum, coordinates.denominator().raw());
    }
  }
  return result;
}

Matrix NumberField::multiplication(const Number& x) const {
  Numbers products{x};
  for (Index i = 1; i < degree(); ++i) products.push_back(times(basis_[i], x));
  return coordinates(products);
}

Matrix NumberField::trace_form() const {
  const Int conductor = field_.conductor();
  const Integers traces = ramanujan_sums(conductor);
  IntegerMatrix form(degree(), degree());
  for (Index a = 0; a < degree(); ++a) {
    for (Index b = 0; b < degree(); ++b) {
      Int sum = 0;
      for (const Int j : exponents_[b]) sum += traces[mod(exponents_[a].front() - j, conductor)];
      form.set(a, b, sum * std::ssize(exponents_[a]));
    }
  }
  return Matrix(std::move(form));
}

Integers NumberField::automorphisms_over(const AbelianField& subfield) const {
  return subfield.stabiliser(level()).transversal(field_.stabiliser(level()));
}

}  // namespace schur
