#include "brauer/rescaling.hpp"

#include <utility>

#include "arith/abelian_subgroup.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {
namespace {

// The exponents of zeta in the relations, after the i-th symbol is multiplied by zeta^scalars[i].
// They are an affine function of `scalars`.
class Relations {
 public:
  Relations(const Presentation& presentation, const std::vector<CyclicFactor>& removed,
            const std::vector<CyclicFactor>& kept)
      : n_(presentation.n), group_(presentation), factors_(removed), removed_(removed.size()) {
    factors_.insert(factors_.end(), kept.begin(), kept.end());
    const UnitLogarithm among_removed(n_, removed);
    for (const auto [generator, order] : factors_) {
      symbols_.push_back(group_.acting_as(generator));
      std::optional<Integers> exponents = among_removed(pow_mod(generator, order, n_));
      ensure(exponents.has_value(), "a generator's order takes it into the removed subgroup");
      overshoots_.push_back(std::move(*exponents));
    }
  }

  Index rank() const { return factors_.size(); }

  // First the relations that involve a removed symbol, then the commutators of the kept symbols,
  // then their powers.
  Integers operator()(const Integers& scalars) const {
    poll_interrupt();
    std::vector<Symbol> u = symbols_;
    for (Index i = 0; i < rank(); ++i) u[i].root = scalars[i];
    Integers relations;
    for (Index i = 0; i < removed_; ++i) {
      relations.push_back(power(u, i));
      for (Index j = i + 1; j < rank(); ++j) relations.push_back(commutator(u, i, j));
    }
    for (Index j = removed_; j < rank(); ++j) {
      for (Index i = removed_; i < j; ++i) relations.push_back(commutator(u, i, j));
    }
    for (Index j = removed_; j < rank(); ++j) relations.push_back(power(u, j));
    return relations;
  }

 private:
  Int commutator(const std::vector<Symbol>& u, Index i, Index j) const {
    return SymbolGroup::root_exponent(group_.commutator(u[j], u[i]));
  }

  Int power(const std::vector<Symbol>& u, Index j) const {
    Symbol power = group_.power(u[j], factors_[j].order);
    for (Index i = 0; i < removed_; ++i) {
      power = group_.product(group_.inverse(group_.power(u[i], overshoots_[j][i])), power);
    }
    return SymbolGroup::root_exponent(power);
  }

  Int n_;
  SymbolGroup group_;
  std::vector<CyclicFactor> factors_;
  Index removed_;
  std::vector<Symbol> symbols_;
  // For each factor, generator^order as a product of powers of the removed generators.
  std::vector<Integers> overshoots_;
};

// The least generator of the cyclic group among the first powers of the given one. Small exponents
// make a presentation easier to read.
Int small_generator(const CyclicFactor& factor, Int modulus) {
  Int least = factor.generator;
  Int power = least;
  for (Int j = 2; j < std::min(factor.order, Int{4096}); ++j) {
    power = mul_mod(power, factor.generator, modulus);
    if (power < least && coprime(j, factor.order)) least = power;
  }
  return least;
}

}  // namespace

std::optional<Presentation> split_off(const Presentation& presentation,
                                      const std::vector<CyclicFactor>& removed,
                                      const std::vector<CyclicFactor>& kept, Int divisor) {
  const Int n = presentation.n;
  const Relations relations(presentation, removed, kept);
  const Integers unscaled = relations(Integers(relations.rank()));
  const Index count = unscaled.size();
  const Index free = kept.size() * (kept.size() + 1) / 2;

  // Reduction modulo the coboundaries minimises the coordinates from left to right. So those that
  // must vanish come first: the relations with a removed symbol, and the others modulo n/divisor.
  // The exponents of the result come last.
  Integers moduli(count - free, n);
  moduli.resize(count, n / divisor);
  moduli.resize(count + free, n);
  const auto coordinates = [&](Integers exponents) {
    exponents.resize(count + free);
    for (Index i = count; i < count + free; ++i) exponents[i] = exponents[i - free];
    for (Index i = 0; i < moduli.size(); ++i) exponents[i] = mod(exponents[i], moduli[i]);
    return exponents;
  };
  AbelianSubgroup coboundaries(moduli);
  for (Index k = 0; k < relations.rank(); ++k) {
    Integers scalars(relations.rank());
    scalars[k] = mod(1, n);
    Integers change = relations(scalars);
    for (Index i = 0; i < count; ++i) change[i] -= unscaled[i];
    coboundaries.insert(coordinates(std::move(change)));
  }
  const Integers least = coboundaries.reduce(coordinates(unscaled));
  for (Index i = 0; i < count; ++i) {
    if (least[i] != 0) return std::nullopt;
  }

  Presentation result{divisor, {}, {}};
  Index next = count;
  while (next < least.size() - kept.size())
    result.commutators.push_back(least[next++] / (n / divisor));
  for (const auto [generator, order] : kept) {
    result.generators.push_back({order, mod(generator, divisor), least[next++] / (n / divisor)});
  }
  return result;
}

std::optional<CyclotomicAlgebra> deflate(const CyclotomicAlgebra& algebra, Int divisor) {
  const Int n = algebra.presentation.n;
  const UnitSubgroup galois_group = algebra.presentation.galois_group();
  std::vector<CyclicFactor> kept = galois_group.image(divisor).basis();
  for (CyclicFactor& factor : kept) {
    const std::optional<Int> lift = galois_group.lift(small_generator(factor, divisor), divisor);
    ensure(lift.has_value(), "a member of the image has a lift");
    factor.generator = *lift;
  }
  const UnitSubgroup fixing = galois_group.intersection(UnitSubgroup::congruent_to_one(n, divisor));
  std::optional<Presentation> smaller =
      split_off(algebra.presentation, fixing.basis(), kept, divisor);
  if (!smaller) return std::nullopt;
  return CyclotomicAlgebra{algebra.centre, std::move(*smaller)};
}

CyclotomicAlgebra simplify(const CyclotomicAlgebra& algebra) {
  if (algebra.presentation.has_trivial_factor_set()) return {algebra.centre, {}};
  std::optional<CyclotomicAlgebra> simplest = deflate(algebra, algebra.presentation.n);
  ensure(simplest.has_value(), "any basis of the Galois group has a presentation");
  for (const Int p : prime_divisors(algebra.presentation.n)) {
    while (simplest->presentation.n % p == 0) {
      std::optional<CyclotomicAlgebra> smaller = deflate(*simplest, simplest->presentation.n / p);
      if (!smaller) break;
      simplest = std::move(smaller);
    }
  }
  return std::move(*simplest);
}

}  // namespace schur
