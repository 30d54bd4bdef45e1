#include "module/coefficient_basis.hpp"

#include <algorithm>
#include <bit>

#include "arith/errors.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// Small matrices need no more, so inverses are kept for only so many primes.
constexpr Index primes_with_kept_inverses = 2;

}  // namespace

CoefficientBasis::CoefficientBasis(const Scalars& scalars, const Matrix& at_one, Matrix values)
    : scalars_(scalars.avoiding(at_one.denominator() * values.denominator())),
      values_(std::move(values), *scalars.number_field()),
      coordinates_(values_) {
  const Conjugates wanted(at_one, *scalars.number_field());
  const auto quotient = [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
    const auto turned = solution(transposed(values_.at(image)), transposed(wanted.at(image)));
    return turned ? std::optional(transposed(*turned)) : std::nullopt;
  };
  const auto is_right = [&](const Matrix& candidate) {
    coordinates_ = {candidate, *scalars.number_field()};
    return is_product({&coordinates_, &values_}, wanted);
  };
  ensure(scalars_.lift(quotient, is_right, at_one.rows()).has_value(), "a basis is independent");
  scalars_ = scalars_.avoiding(coordinates_.exact().denominator());
}

CoefficientBasis::Inverses CoefficientBasis::inverses_at(const ScalarImage& image) const {
  if (const auto known = known_.find(&image); known != known_.end()) return known->second;
  auto left = inverse(coordinates_.at(image));
  auto right = inverse(values_.at(image));
  Inverses both;
  if (left && right) both.emplace(std::move(*left), std::move(*right));
  if (known_.size() < primes_with_kept_inverses * scalars_.degree()) known_.emplace(&image, both);
  return both;
}

bool CoefficientBasis::is_product(const std::vector<const Conjugates*>& factors,
                                  const Conjugates& product) const {
  const Matrix& whole = product.exact();
  BigInt denominator = 1;
  Int bits = whole.denominator().bits();
  for (const Conjugates* factor : factors) {
    denominator *= factor->exact().denominator();
    bits += scalars_.bits(factor->exact());
  }
  bits += static_cast<Int>((factors.size() - 1) * std::bit_width(whole.rows()));
  bits = 1 + std::max(bits, denominator.bits() + scalars_.bits(whole));
  const auto agree = [&](const ScalarImage& image) {
    ModularMatrix own = factors.front()->at(image);
    for (Index i = 1; i < factors.size(); ++i) own = own * factors[i]->at(image);
    return own == product.at(image);
  };
  return scalars_.avoiding(denominator * whole.denominator()).holds(bits, agree);
}

Matrix CoefficientBasis::matrix(const Matrix& at_g) const {
  const NumberField& field = *scalars_.number_field();
  const Conjugates wanted(at_g, field);
  const auto quotient = [&](const ScalarImage& image) -> std::optional<ModularMatrix> {
    const Inverses both = inverses_at(image);
    return both ? std::optional(both->first * wanted.at(image) * both->second) : std::nullopt;
  };
  const auto is_right = [&](const Matrix& candidate) {
    const Conjugates x(candidate, field);
    return is_product({&coordinates_, &x, &values_}, wanted);
  };
  return scalars_.avoiding(at_g.denominator()).lift(quotient, is_right, at_g.rows()).value();
}

}  // namespace schur
