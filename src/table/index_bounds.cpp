#include "table/index_bounds.hpp"

#include <algorithm>

#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

void apply_local_theorems(LocalBound& bound, const AbelianField& field, Int p) {
  if (p == 2) {
    bound.narrow({1, 2}, "a local index at 2 divides 2 (Yamada)");
    if (field.contains_root_of_unity(4)) bound.narrow({1, 1}, "the field contains E(4) (Witt)");
    return;
  }
  const Int tame = std::gcd(splitting(field, p).ramification_index, p - 1);
  bound.narrow({1, (p - 1) / tame},
               text("it divides (p-1)/e = ", (p - 1) / tame,
                    ", for e the tame ramification index of the field (Yamada)"));
}

}  // namespace

void LocalBound::narrow(const Range& proved, const std::string& reason) {
  if (!proved.improves(range)) return;
  range = {std::lcm(range.lower, proved.lower), std::gcd(range.upper, proved.upper)};
  require(range.upper % range.lower == 0,
          "the table is not that of a group: two bounds on a local index contradict each other");
  if (proved.is_settled()) reasons.clear();
  reasons.push_back(reason);
}

IndexBounds IndexBounds::first(const AbelianField& field, Int indicator, const BigInt& degree,
                               const BigInt& group_order, const Integers& primes) {
  IndexBounds bounds{field, indicator, {}};
  const Int at_infinity = indicator == -1 ? 2 : 1;
  bounds.local[infinite_prime] = {{at_infinity, at_infinity},
                                  {text("the Frobenius-Schur indicator is ", indicator)}};
  const BigInt codegree = group_order / degree;
  const Int roots = field.roots_of_unity();
  const Int upper = std::gcd(roots, residue(gcd(degree, codegree), roots));
  for (const Int p : primes) {
    LocalBound& bound = bounds.local[p];
    bound = {{1, upper},
             {text("it divides ", upper,
                   ", the greatest common divisor of chi(1), |G|/chi(1) and the number of roots of "
                   "unity in the field (Benard-Schacher)")}};
    if (codegree % p != 0) bound.narrow({1, 1}, "the character has defect zero");
    if (!bound.range.is_settled()) apply_local_theorems(bound, field, p);
  }
  return bounds;
}

Range IndexBounds::range(Int p) const {
  const auto entry = local.find(p);
  return entry == local.end() ? Range() : entry->second.range;
}

bool IndexBounds::is_settled() const {
  return std::ranges::all_of(local,
                             [](const auto& entry) { return entry.second.range.is_settled(); });
}

void IndexBounds::apply_hasse_law() {
  if (is_settled()) return;
  std::vector<LocalBound*> open;
  bool sum_is_half = false;
  for (auto& [p, bound] : local) {
    if (bound.range.upper % 4 == 0) return;
    if (bound.range.upper % 2 == 1) continue;
    const Int count = p == infinite_prime ? field.degree() : splitting(field, p).splitting_degree;
    if (count % 2 == 0) continue;
    if (bound.range.lower % 2 == 0) {
      sum_is_half = !sum_is_half;
    } else {
      open.push_back(&bound);
    }
  }
  if (open.size() != 1) return;
  const Int upper = open[0]->range.upper;
  open[0]->narrow(sum_is_half ? Range{2, upper} : Range{1, upper / 2},
                  "the invariants at all primes add up to an integer (Hasse)");
}

Range transfer(const Range& of_other, Int own, Int other) {
  Range range{additive_order(other, of_other.lower), own * additive_order(other, of_other.upper)};
  for (const Int q : prime_divisors(range.lower)) range.lower *= p_part(own, q);
  return range;
}

// Prime by prime: a summand of strictly larger order decides, and two of order 2^a have a sum of
// smaller order.
Range sum(const Range& first, const Range& second) {
  Range range{1, std::lcm(first.upper, second.upper)};
  for (const auto [q, exponent, power] : factorise(range.upper)) {
    const Int first_lower = p_part(first.lower, q);
    const Int second_lower = p_part(second.lower, q);
    if (first_lower > p_part(second.upper, q)) range.lower *= first_lower;
    if (second_lower > p_part(first.upper, q)) range.lower *= second_lower;
    if (q == 2 && first_lower == power && second_lower == power) range.upper /= 2;
  }
  return range;
}

}  // namespace schur
