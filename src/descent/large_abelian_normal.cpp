#include "descent/large_abelian_normal.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/primes.hpp"
#include "arith/unit_subgroup.hpp"
#include "group/pc_orbit.hpp"

namespace schur {
namespace {

// Induced generators. The action has an abelian image, so logarithms stand in for an orbit.
Words centraliser_of_root(const Collector& group) {
  const Int n = group.relations().root_order();
  Words centraliser;
  Words acting;
  std::vector<CyclicFactor> actions;
  for (Index i = group.rank() - 1; i-- > 0;) {
    const Word generator = group.generator(i);
    const Int action = group.conjugate(group.root(), generator).back();
    if (action == 1 % n) {
      centraliser.push_back(generator);
    } else if (const std::optional<Integers> exponents = UnitLogarithm(n, actions)(action)) {
      centraliser.push_back(group.left_quotient(group.evaluate(acting, *exponents), generator));
    } else {
      acting.push_back(generator);
      actions.push_back({action, multiplicative_order(action, n)});
    }
  }
  std::ranges::reverse(centraliser);
  return centraliser;
}

// The centraliser of x in a subgroup, under which it has at most `most` conjugates.
Words centraliser_in(const Collector& group, const Words& subgroup, const Word& x, Index most) {
  std::map<Word, Index> numbers{{x, 0}};
  std::vector<const Word*> conjugates{&numbers.begin()->first};
  Words inverses;
  for (const Word& generator : subgroup) inverses.push_back(group.inverse(generator));
  const auto act = [&](Index i, Index point) {
    const auto [entry, is_new] =
        numbers.emplace(group.conjugate(*conjugates[point], inverses[i]), numbers.size());
    if (is_new) conjugates.push_back(&entry->first);
    return entry->second;
  };
  Elements positions(most, no_element);
  return PcOrbit(group, subgroup, 0, act, positions).stabiliser();
}

class Search {
 public:
  Search(const Collector& group, Int bound)
      : group_(&group),
        acting_(PcSubgroup::whole(group).generators()),
        bound_(std::min(bound, limits::conductor / group.relations().root_order())),
        found_(group) {}

  PcSubgroup run() && {
    // Each later round looks in the centraliser of a normal subgroup in which nothing was found.
    for (Words centraliser = centraliser_of_root(*group_); !centraliser.empty();) {
      for (Index i = centraliser.size(); i-- > 0;) try_element(centraliser[i]);
      if (found_.rank() > 0) break;
      const Words normal = elementary_normal_subgroup(centraliser.back());
      try_members(normal);
      if (found_.rank() > 0) break;
      if (std::ranges::all_of(normal, [&](const Word& x) { return centralises(x, normal); })) {
        return PcSubgroup(*group_, normal);
      }
      const Int p = group_->relative_order(depth_of(normal.front()));
      const Int cosets = spanned_order(*group_, normal);
      if (cosets > limits::group_order / p) break;
      for (const Word& x : normal)
        centraliser = centraliser_in(*group_, centraliser, x, cosets * p);
    }
    return std::move(found_);
  }

 private:
  bool centralises(const Word& x, const Words& others) const {
    return std::ranges::all_of(others, [&](const Word& y) { return group_->commute(x, y); });
  }

  // Adds its normal closure, if the subgroup stays abelian and within the bound. One prime is
  // always allowed.
  void try_element(const Word& x) {
    if (found_.contains(x)) return;
    PcSubgroup larger = found_;
    Words generators = found_.generators();
    const auto allows = [&](const Word& generator) {
      if (!centralises(generator, generators)) return false;
      generators.push_back(generator);
      return generators.size() == 1 || spanned_order(*group_, generators) <= bound_;
    };
    if (larger.close({x}, acting_, allows)) found_ = std::move(larger);
  }

  // Inside the normal closure of x, and elementary abelian modulo the root.
  Words elementary_normal_subgroup(const Word& x) const {
    PcSubgroup normal(*group_);
    normal.close({x}, acting_);
    while (true) {
      PcSubgroup next = normal.next_term(acting_);
      if (next.rank() == 0) return normal.generators();
      normal = std::move(next);
    }
  }

  // In the order of a Gray code, so that each costs one product.
  void try_members(const Words& normal) {
    const Int p = group_->relative_order(depth_of(normal.front()));
    Word x = group_->identity();
    const Int trials =
        std::min(crossovers::trials_for_abelian_closure, spanned_order(*group_, normal));
    for (Int step = 1; step < trials && found_.rank() == 0; ++step) {
      group_->multiply(x, normal[normal.size() - 1 - valuation(step, p)]);
      const auto commutes_with_image = [&](const Word& h) {
        return group_->commute(x, group_->conjugate(x, h));
      };
      if (std::ranges::all_of(acting_, commutes_with_image)) try_element(x);
    }
  }

  const Collector* group_;
  Words acting_;
  Int bound_;
  PcSubgroup found_;
};

}  // namespace

PcSubgroup large_abelian_normal_subgroup(const Collector& group, Int bound) {
  return Search(group, bound).run();
}

}  // namespace schur
