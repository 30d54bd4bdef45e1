#include "idempotent/abelian_normal_of_order.hpp"

#include <algorithm>

namespace schur {
namespace {

bool centralises(const Group& group, Element x, std::span<const Element> others) {
  return std::ranges::all_of(others,
                             [&](Element y) { return group.product(x, y) == group.product(y, x); });
}

// The subgroups sought are unions of classes that commute with each other and with themselves.
class Search {
 public:
  Search(const Classes& classes, Index order, SearchBudget& budget)
      : classes_(&classes), order_(order), budget_(&budget) {}

  // Above an abelian normal subgroup, with further classes only from the open ones.
  std::optional<Elements> above(const Closure& known, std::vector<Index> open) const {
    const Subgroup& subgroup = known.subgroup();
    if (subgroup.order() == order_) return subgroup.generators;
    if (order_ % subgroup.order() != 0) return std::nullopt;
    budget_->spend(subgroup.order() + open.size() * subgroup.generators.size());
    std::erase_if(open, [&](Index c) {
      const Element x = classes_->representative(c);
      return known.contains(x) || !centralises(classes_->group(), x, subgroup.generators);
    });
    Index within_reach = subgroup.order();
    std::vector<bool> is_open(classes_->count());
    for (const Index c : open) {
      within_reach += classes_->size(c);
      is_open[c] = true;
    }
    const auto is_allowed = [&](Element x) {
      return known.contains(x) || is_open[classes_->class_of(x)];
    };
    while (within_reach >= order_) {
      const Index c = open.back();
      Closure larger = known;
      for (const Element x : classes_->members(c)) larger.add(x);
      budget_->spend(larger.subgroup().order());
      if (std::ranges::all_of(larger.subgroup().elements, is_allowed)) {
        if (std::optional<Elements> found = above(larger, open)) return found;
      }
      open.pop_back();
      is_open[c] = false;
      within_reach -= classes_->size(c);
    }
    return std::nullopt;
  }

 private:
  const Classes* classes_;
  Index order_;
  SearchBudget* budget_;
};

}  // namespace

std::optional<Elements> abelian_normal_subgroup_of_order(const Classes& classes,
                                                         const std::vector<Index>& contained,
                                                         Index order, SearchBudget& budget) {
  const Group& group = classes.group();
  Closure least(group);
  for (const Index c : contained) {
    for (const Element x : classes.members(c)) least.add(x);
  }
  const Elements& generators = least.subgroup().generators;
  for (const Element x : generators) {
    if (!centralises(group, x, generators)) return std::nullopt;
  }
  std::vector<Index> open;
  for (Index c = 0; c < classes.count(); ++c) {
    if (centralises(group, classes.representative(c), classes.members(c))) open.push_back(c);
  }
  return Search(classes, order, budget).above(least, open);
}

}  // namespace schur
