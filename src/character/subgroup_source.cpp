#include "character/subgroup_source.hpp"

#include <algorithm>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// The class of a generator, if the subgroup is cyclic.
std::optional<Index> cyclic_generator(const ClassTable& classes, const Candidate& candidate) {
  for (const Index c : classes.rational_classes()) {
    const Int order = classes.element_order(c);
    if (order != candidate.order) continue;
    if (classes.leader(classes.power(c, order / candidate.cyclic_order)) == candidate.c) return c;
  }
  return std::nullopt;
}

}  // namespace

std::array<std::vector<Candidate>, 2> candidates(const ClassTable& classes,
                                                 const std::set<Int>& primes) {
  std::vector<Candidate> candidates;
  for (const Index c : classes.rational_classes()) {
    poll_interrupt();
    const Int order = classes.element_order(c);
    const BigInt normaliser_order = classes.centraliser_order(c) * classes.fixing_units(c).size();
    for (const Int q : primes) {
      if (order % q == 0) continue;
      candidates.push_back({order * big_power(q, big_valuation(normaliser_order, q)), q, order, c});
    }
  }
  std::ranges::sort(candidates);
  std::vector<Candidate> large;
  for (Candidate& candidate : candidates) {
    if (candidate.q != 2 || candidate.order <= crossovers::order_for_samples) continue;
    large.push_back(candidate);
    candidate.coverage = Coverage::sample;
  }
  return {candidates, large};
}

const std::vector<Monomial>& SubgroupSource::monomials(const Candidate& candidate,
                                                       const PrimeField& field) {
  if (!is_known(candidate)) {
    const std::optional<CentralCharacter> lambda = central_character(field);
    const std::optional<Index> generator = cyclic_generator(classes(), candidate);
    known_.emplace(candidate, lambda && generator ? cyclic_monomials(*lambda, *generator)
                                                  : split(candidate, field));
  }
  return known_.at(candidate);
}

}  // namespace schur
