// Modules of a tabulated group that can give the matrix of any element, at less cost than a product
// of generators. Vectors are written as in module/multiples.hpp.
#pragma once

#include <deque>
#include <memory>
#include <utility>
#include <vector>

#include "group/group.hpp"

#include "group/subgroup.hpp"
#include "module/multiples.hpp"

namespace schur {

// A space L^copies over an abelian field L, the scalars. The group may act on L by automorphisms.
// It acts linearly over the field of the character.
class GroupModule {
 public:
  GroupModule(SharedField scalars, Index copies) : scalars_(std::move(scalars)), copies_(copies) {}
  GroupModule(const GroupModule&) = delete;
  GroupModule& operator=(const GroupModule&) = delete;
  virtual ~GroupModule() = default;

  const SharedField& scalars() const { return scalars_; }
  Index copies() const { return copies_; }
  Index dimension() const { return copies_ * scalars_->degree(); }

  virtual Matrix act(const Matrix& vectors, Element x) const = 0;

  Matrices matrices(const Elements& elements) const;

 private:
  SharedField scalars_;
  Index copies_;
};

using SharedModule = std::shared_ptr<const GroupModule>;

// The same module over a subfield of its scalars, in a small basis for the given generators. The
// form is as small_basis needs it.
SharedModule in_small_basis(const SharedModule& module, const Elements& generators,
                            const SharedField& field, const std::function<Matrix()>& form);

// A module for a subgroup.
struct SubgroupModule {
  Subgroup subgroup;
  SharedModule module;
};

SharedModule induced(const Group& group, const SubgroupModule& block);

// Visits each element that the generators reach, with a state. That of x times the i-th generator
// is step(state of x, i).
template <class State, class Step, class Visit>
void spread(const Group& group, const Elements& generators, State start, Step step, Visit visit) {
  std::vector<bool> seen(group.order());
  seen[0] = true;
  std::deque<std::pair<Element, State>> queue;
  queue.emplace_back(0, std::move(start));
  for (; !queue.empty(); queue.pop_front()) {
    const auto& [x, state] = queue.front();
    visit(x, state);
    for (Index i = 0; i < generators.size(); ++i) {
      const Element next = group.product(x, generators[i]);
      if (seen[next]) continue;
      seen[next] = true;
      queue.emplace_back(next, step(state, i));
    }
  }
}

}  // namespace schur
