#include "brauer/smooth_numbers.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

constexpr Index factor_base = 1024;

// So many trials in a row differ only in their last term.
constexpr Int family_size = 16;

// A norm below this is read from its residues modulo two primes.
constexpr double largest_norm = 0x1p90;
constexpr Int least_large_prime = Int{1} << 46;

// The bound on the norms rises with each trial and falls with each new norm below it. So it
// settles where one trial in 32 is factored.
constexpr double rise = 1.01;
constexpr double fall = 1.375;

// A prime that only one number has is of no use. Returns how many primes remain.
Index drop_lone_primes(std::vector<SmoothNumber>& numbers) {
  while (true) {
    std::map<Int, Int> counts;
    for (const SmoothNumber& x : numbers) {
      for (const Int p : x.primes) ++counts[p];
    }
    const auto has_lone_prime = [&](const SmoothNumber& x) {
      return std::ranges::any_of(x.primes, [&](Int p) { return counts[p] == 1; });
    };
    if (std::erase_if(numbers, has_lone_prime) == 0) return counts.size();
  }
}

}  // namespace

SmoothNumbers::SmoothNumbers(const AbelianField& field, PeriodImages& images)
    : images_(&images),
      large_{PrimeField(field.conductor(), least_large_prime),
             PrimeField(field.conductor(), 2 * least_large_prime)} {
  for (Int p = 2; base_.size() < factor_base; ++p) {
    if (coprime(p, field.conductor()) && images.position(p) == images.position(1) && is_prime(p))
      base_.push_back(p);
  }
  for (const Int p : base_) base_product_ *= p;
}

// A number with a small norm tends to have such neighbours. So each trial takes one that was worth
// factoring, and changes a term or two.
void SmoothNumbers::collect(Int trials) {
  const Integers& exponents = images_->exponents();
  const auto random_term = [&] {
    const auto bits = source_();
    return std::pair<Int, Int>(exponents[bits / 2 % exponents.size()], bits % 2 == 0 ? 1 : -1);
  };
  Reals reals;
  for (Int family = 0; family < trials / family_size; ++family) {
    poll_interrupt();
    PeriodSum x = small_[source_() % small_.size()];
    if (family % 2 == 0) x.erase(x.begin() + static_cast<Int>(source_() % x.size()));
    if (family % 8 < 2) x.push_back(random_term());
    const Reals common = images_->reals(x);
    x.emplace_back();
    for (Int trial = 0; trial < family_size; ++trial) {
      x.back() = random_term();
      reals = common;
      add_multiple(reals, static_cast<double>(x.back().second), images_->period(x.back().first));
      examine(x, reals);
    }
  }
  std::ranges::stable_sort(
      found_, {}, [](const SmoothNumber& y) { return y.primes.empty() ? 1 : y.primes.back(); });
}

void SmoothNumbers::examine(const PeriodSum& x, const Reals& reals) {
  double square = 1;
  for (Index k = 0; k < reals.size(); ++k) square *= images_->square(reals, k);
  bound_ = std::min(bound_ * rise, largest_norm * largest_norm);
  if (square < 0.5 || square > bound_ || !seen_.emplace(std::sqrt(square)).second) return;
  bound_ /= fall;
  small_.push_back(x);

  const BigInt norm = absolute_norm(x);
  if (base_product_ % norm != 0) return;
  SmoothNumber& y = found_.emplace_back(SmoothNumber{x, {}});
  for (const Int p : base_) {
    if (residue(norm, p) == 0) y.primes.push_back(p);
  }
}

BigInt SmoothNumbers::absolute_norm(const PeriodSum& x) {
  BigInt norm;
  BigInt modulus = 1;
  for (const PrimeField& field : large_) {
    Int product = 1;
    for (const Int image : images_->residues(x, field.prime()))
      product = field.times(product, image);
    fmpz_CRT_ui(norm.raw(), norm.raw(), modulus.raw(), product, field.prime(), 1);
    modulus *= field.prime();
  }
  return abs(norm);
}

std::vector<SmoothNumber> SmoothNumbers::outnumbering(Index surplus) const {
  for (Index count = 0; count < found_.size();) {
    count = std::min(count + 1 + count / 32, found_.size());
    std::vector<SmoothNumber> numbers(found_.begin(), found_.begin() + static_cast<Int>(count));
    const Index primes = drop_lone_primes(numbers);
    if (numbers.size() >= primes + surplus) return numbers;
  }
  return {};
}

}  // namespace schur
