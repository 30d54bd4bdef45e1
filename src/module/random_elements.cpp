#include "module/random_elements.hpp"

#include <cmath>
#include <utility>

#include "arith/factoring.hpp"

namespace schur {
namespace {

constexpr Index remembered_elements = 3;

IntegerPolynomial reduced(IntegerPolynomial f, const BigInt& prime) {
  fmpz_poly_scalar_mod_fmpz(f.raw(), f.raw(), prime.raw());
  return f;
}

}  // namespace

RandomElements::RandomElements(const Operators& generators, Index seed)
    : generators_(&generators), chance_(seed) {
  next();
}

ModularMatrix RandomElements::combination() {
  const Operator& first = generators_->front();
  ModularMatrix sum(first.size(), first.size(), first.prime());
  const BigInt constant = chance_() >> 3U;
  for (Index i = 0; i < first.size(); ++i) sum.set(i, i, constant);
  for (const Operator& g : *generators_) sum.add(g.dense(), chance_() >> 3U);
  for (const ModularMatrix& x : recent_) sum.add(x, chance_() >> 3U);
  return sum;
}

const ModularMatrix& RandomElements::next() {
  const ModularMatrix left = combination();
  ModularMatrix element = left * combination();
  element.add(combination());
  if (recent_.size() == remembered_elements) recent_.erase(recent_.begin());
  return recent_.emplace_back(std::move(element));
}

ModularMatrix evaluated(const IntegerPolynomial& f, const ModularMatrix& w) {
  const auto run = std::min<Int>(std::lround(std::sqrt(f.degree() + 1)) + 1, 16);
  ModularMatrices powers{ModularMatrix::identity(w.rows(), w.modulus()), w};
  while (std::ssize(powers) <= std::min(run, f.degree())) powers.push_back(powers.back() * w);
  ModularMatrix value(w.rows(), w.rows(), w.modulus());
  for (Int j = f.degree(); j >= 0; --j) {
    value.add(powers[j % run], f.coefficient(j));
    if (j % run == 0 && j > 0) value = value * powers[run];
  }
  return value;
}

CyclicSpace::CyclicSpace(const ModularMatrix& vector, const ModularMatrix& w)
    : krylov_(krylov(vector, [&](const ModularMatrix& x) { return x * w; })),
      factors_(factors_modulo(krylov_.polynomial, w.modulus())) {}

IntegerPolynomial CyclicSpace::product(Index first, Index end) const {
  if (end - first <= 1) return first == end ? IntegerPolynomial({1}) : factors_[first];
  const Index middle = (first + end) / 2;
  return reduced(product(first, middle) * product(middle, end), krylov_.rows.modulus());
}

IntegerPolynomial CyclicSpace::cofactor(Index first, Index end) const {
  return reduced(product(0, first) * product(end, factors_.size()), krylov_.rows.modulus());
}

ModularMatrix CyclicSpace::killed_by(Index first, Index end) const {
  const IntegerPolynomial g = cofactor(first, end);
  IntegerMatrix coefficients(1, krylov_.rows.rows());
  for (Int j = 0; j <= g.degree(); ++j) coefficients.set(0, j, g.coefficient(j));
  return ModularMatrix(std::move(coefficients), krylov_.rows.modulus()) * krylov_.rows;
}

}  // namespace schur
