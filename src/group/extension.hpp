// A group H with a cyclic normal subgroup A of any order, by a table of H/A and a factor set.
#pragma once

#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "arith/integer.hpp"
#include "group/collector.hpp"
#include "group/group.hpp"
#include "group/subgroup.hpp"

namespace schur {

class Extension {
 public:
  // lift(coset) * root^shift.
  struct Member {
    Element coset;
    Int shift = 0;
  };

  // With the trivial root. A group that is only lent must outlive the extension.
  explicit Extension(const Group& group) : top_(&group) {}
  explicit Extension(Group&& group) : Extension(std::move(group), 1, nullptr, nullptr) {}

  // For a root that generates a normal subgroup. With the trivial one, the group must outlive it.
  // Each element's place in the extension is noted, if a list is given.
  static Extension of(const Group& group, Element root, std::vector<Member>* members = nullptr);
  static Extension of(const Collector& group);

  // The functions are asked only about generators g of the top: lift(x) lift(g) is
  // lift(xg) root^factor(x, g), and root^lift(g) is root^action(g). The identity lifts to itself.
  Extension(Group top, Int root_order, const std::function<Int(Element, Element)>& factor,
            const std::function<Int(Element)>& action);

  const Group& top() const { return *top_; }
  Int root_order() const { return root_order_; }
  Int action(Element coset) const { return root_order_ == 1 ? 0 : actions_[coset]; }
  bool centralises_root(Element coset) const { return root_order_ == 1 || actions_[coset] == 1; }

  Member product(Member x, Member y) const;
  Member power(Member base, Int exponent) const;

  // x^-1 y.
  Member left_quotient(Member x, Member y) const;
  Member conjugate(Member x, Member by) const { return left_quotient(by, product(x, by)); }

  // The table of the preimage of a subgroup, given the positions of its members in its list. The
  // element lift(t) root^j, for the i-th member t, has the number i n + j.
  Group preimage(const Subgroup& subgroup, const Elements& positions) const;

 private:
  // From a coset, back along a generator.
  struct Edge {
    Element source;
    Int factor;
  };

  Int factor(Element product, Element right) const;

  std::shared_ptr<const Group> own_top_;
  const Group* top_;
  Int root_order_ = 1;
  Integers actions_;
  std::vector<std::vector<Edge>> edges_;
  std::vector<std::uint8_t> last_letters_;  // Of a shortest word for each coset.
};

}  // namespace schur
