#include "group/lifted_classes.hpp"

#include <algorithm>
#include <numeric>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

constexpr Int longest_hashed_period = 12;

}  // namespace

LiftedClasses::LiftedClasses(const Cover& cover, PermutationClasses& classes,
                             const ClassTable& table)
    : cover_(&cover),
      classes_(&classes),
      table_(&table),
      exponent_(cover.root_order()),
      lift_shifts_(table.count()),
      periods_(table.count(), cover.root_order()),
      shifts_(table.count()) {
  for (Index c = 0; c < table.count() && cover.root_order() > 1; ++c) {
    poll_interrupt();
    lift_shifts_[c] = cover.power({classes.representative(table.leader(c))}, table.unit(c)).shift;
  }
  for (const Index leader : table.rational_classes()) find_shifts(leader);
}

Int LiftedClasses::shift(Index c, Int exponent) const {
  const Int n = cover_->root_order();
  const Int order = table_->element_order(c);
  const Integers& shifts = shifts_[table_->leader(c)];
  const Int total = mul_mod(table_->unit(c), exponent, order * n);
  return (shifts[total % order] + total / order * shifts[order]) % n;
}

// Nothing, if several classes above c have the hash of x.
std::optional<Int> LiftedClasses::shift_by_hash(const Cover::Member& x, Index c) const {
  if (period(c) == 1) return 0;
  if (period(c) > longest_hashed_period) return std::nullopt;
  std::vector<std::uint64_t>& hashes = hashes_[c];
  for (Int s = std::ssize(hashes); s < period(c); ++s) {
    hashes.push_back(
        cover_->hash({classes_->representative(c), (lift_shifts_[c] + s) % cover_->root_order()}));
  }
  const std::uint64_t own = cover_->hash(x);
  if (std::ranges::count(hashes, own) != 1) return std::nullopt;
  return std::ranges::find(hashes, own) - hashes.begin();
}

LiftedClasses::Position LiftedClasses::position(const Cover::Member& x) const {
  if (cover_->root_order() == 1) return {classes_->class_of(x.image), 0};
  if (cover_->has_hash()) {
    const Index c = classes_->class_of(x.image);
    if (const std::optional<Int> shift = shift_by_hash(x, c)) return {c, *shift};
  }
  const auto [c, conjugator] = classes_->locate(x.image);
  if (period(c) == 1) return {c, 0};
  return {c, mod(cover_->conjugate(x, conjugator).shift - lift_shifts_[c], cover_->root_order())};
}

void LiftedClasses::find_shifts(Index leader) {
  const Int n = cover_->root_order();
  const Int order = table_->element_order(leader);
  const Cover::Member x{classes_->representative(leader)};
  const PermutationClasses::Normaliser& normaliser = classes_->normaliser(leader);
  Integers& shifts = shifts_[leader];
  shifts.resize(order + 1);
  if (n > 1) shifts[order] = cover_->power(x, order).shift;

  const Int own_order = order * additive_order(shifts[order], n);
  const Int cofactor = own_order / std::gcd(own_order, exponent_);
  require(exponent_ <= limits::exponent / cofactor,
          "the exponent of the group is past the limit of ", limits::exponent);
  exponent_ *= cofactor;
  if (n == 1 || order == 1) return;

  for (const Permutation& g : normaliser.centraliser.generators)
    periods_[leader] = std::gcd(periods_[leader], cover_->conjugate(x, g).shift);
  for (const Int p : prime_divisors(order)) {
    const Position below = position(cover_->power(x, p));
    for (Int j = 1; j * p < order; ++j) shifts[j * p] = (shift(below.c, j) + below.shift * j) % n;
  }

  // If x^s is conjugate to x root^a, then x^(us) is conjugate to x^u root^(au).
  Integers offsets;
  for (Index i = 0; i < normaliser.units.size(); ++i) {
    offsets.push_back(cover_->power(x, normaliser.units[i]).shift -
                      cover_->conjugate(x, normaliser.conjugators[i]).shift);
  }
  std::vector<bool> is_reached(order);
  Integers reached;
  for (Int u = 1; u < order; ++u) {
    const Index c = table_->power(leader, u);
    if (table_->leader(c) != leader || table_->unit(c) != u) continue;
    is_reached[u] = true;
    reached.push_back(u);
  }
  for (Index next = 0; next < reached.size(); ++next) {
    for (Index i = 0; i < offsets.size(); ++i) {
      const Int u = reached[next];
      const Int moved = u * normaliser.units[i];
      if (is_reached[moved % order]) continue;
      is_reached[moved % order] = true;
      reached.push_back(moved % order);
      shifts[moved % order] = mod(shifts[u] + offsets[i] * u - moved / order * shifts[order], n);
    }
  }
}

}  // namespace schur
