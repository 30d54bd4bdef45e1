#include "group/defect_groups.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"
#include "arith/primes.hpp"
#include "group/cosets.hpp"

namespace schur {
namespace {

bool conjugates_into(const Group& group, const Subgroup& inner, Element by, const Closure& outer) {
  return std::ranges::all_of(inner.generators,
                             [&](Element x) { return outer.contains(group.conjugate(x, by)); });
}

bool is_subconjugate(const Group& group, const Subgroup& inner, const Closure& outer) {
  poll_interrupt();
  for (Element g = 0; g < group.order(); ++g) {
    if (conjugates_into(group, inner, g, outer)) return true;
  }
  return false;
}

bool is_sylow_intersection(const Group& group, const Subgroup& candidate, const Closure& sylow) {
  // The Sylow subgroups that contain the candidate are the g P g^-1 for which g conjugates it into
  // P.
  const LeftCosets cosets = LeftCosets::all(group, sylow.subgroup().elements);
  Elements containing = cosets.transversal();
  std::erase_if(containing,
                [&](Element g) { return !conjugates_into(group, candidate, g, sylow); });
  for (const Element g : containing) {
    for (const Element h : containing) {
      poll_interrupt();
      const Element between = group.product(group.inverse(g), h);
      const auto common = std::ranges::count_if(sylow.subgroup().elements, [&](Element x) {
        return sylow.contains(group.conjugate(x, between));
      });
      if (common == std::ssize(candidate.elements)) return true;
    }
  }
  return false;
}

}  // namespace

Subgroup class_defect_group(const Classes& classes, Element x, Int p) {
  return sylow_subgroup(classes.group(), classes.centraliser(x).subgroup(), p).subgroup();
}

std::vector<Subgroup> possible_defect_groups(const Group& group, Int p, Int order) {
  const Classes classes(group);
  const Closure sylow = sylow_subgroup(group, Subgroup::whole(group), p);
  std::vector<Closure> tried;
  std::vector<Subgroup> candidates;
  for (Index c = 0; c < classes.count(); ++c) {
    if (classes.element_order(c) % p == 0 || p_part(classes.centraliser_order(c), p) != order) {
      continue;
    }
    const Subgroup candidate = class_defect_group(classes, classes.representative(c), p);
    const auto is_conjugate = [&](const Closure& other) {
      return is_subconjugate(group, candidate, other);
    };
    if (std::ranges::any_of(tried, is_conjugate)) continue;
    tried.emplace_back(group, candidate.generators);
    if (is_sylow_intersection(group, candidate, sylow)) candidates.push_back(candidate);
  }
  return candidates;
}

}  // namespace schur
