#include "group/twisted_classes.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"
#include "group/subgroup.hpp"

namespace schur {
namespace {

Elements centralising_generators(const Extension& extension) {
  const Group& top = extension.top();
  const auto centralises = [&](Element x) { return extension.centralises_root(x); };
  if (std::ranges::all_of(top.generators(), centralises)) return top.generators();
  Closure centraliser(top);
  for (Element x = 0; x < top.order(); ++x) {
    if (centralises(x)) centraliser.add(x);
  }
  return centraliser.subgroup().generators;
}

}  // namespace

TwistedClasses::TwistedClasses(const Extension& extension)
    : extension_(&extension),
      class_of_(extension.top().order(), no_element),
      shifts_(extension.top().order()) {
  const Elements generators = centralising_generators(extension);
  std::vector<bool> seen(class_of_.size());
  for (Element x = 0; x < class_of_.size(); ++x) {
    if (seen[x] || !extension.centralises_root(x)) continue;
    seen[x] = true;
    members_.push_back(x);
    bool vanishes = false;
    for (Index i = starts_.back(); i < members_.size(); ++i, ++order_) {
      if (order_ % 1024 == 0) poll_interrupt();
      for (const Element generator : generators) {
        const auto [coset, shift] = extension.conjugate(conjugate_lift(members_[i]), {generator});
        if (seen[coset]) {
          vanishes = vanishes || conjugate_lift(coset).shift != shift;
          continue;
        }
        seen[coset] = true;
        shifts_[coset] = -shift;
        members_.push_back(coset);
      }
    }
    if (vanishes) {
      members_.resize(starts_.back());
      continue;
    }
    starts_.push_back(members_.size());
    for (const Element member : members(count() - 1))
      class_of_[member] = static_cast<Element>(count() - 1);
  }
}

}  // namespace schur
