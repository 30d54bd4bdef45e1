// A group H with a cyclic normal subgroup A of any order n, held as a table of H/A and a factor
// set. The "root" is a chosen generator of A, and the "top" is H/A. Each coset has a chosen lift to
// H.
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
  // The element lift(coset) * root^shift of H.
  struct Member {
    Element coset;
    Int shift = 0;
  };

  // With A = 1. A group that is passed by reference must outlive the extension.
  explicit Extension(const Group& group) : top_(&group) {}
  explicit Extension(Group&& group) : Extension(std::move(group), 1, nullptr, nullptr) {}

  // A tabulated H, whose root must generate a normal subgroup. If A = 1, H must outlive the result.
  // `members`, if given, receives each element of H as a Member.
  static Extension of(const Group& group, Element root, std::vector<Member>* members = nullptr);

  // A pc group H, with its last generator as the root.
  static Extension of(const Collector& group);

  // The functions are asked only about generators g of the top: lift(x) lift(g) is
  // lift(xg) root^factor(x, g), and root^lift(g) is root^action(g). The identity lifts to itself.
  Extension(Group top, Int root_order, const std::function<Int(Element, Element)>& factor,
            const std::function<Int(Element)>& action);

  const Group& top() const { return *top_; }
  Int root_order() const { return root_order_; }

  // The b with root^lift(coset) = root^b.
  Int action(Element coset) const { return root_order_ == 1 ? 0 : actions_[coset]; }
  bool centralises_root(Element coset) const { return root_order_ == 1 || actions_[coset] == 1; }

  Member product(Member x, Member y) const;
  Member power(Member base, Int exponent) const;

  // x^-1 y.
  Member left_quotient(Member x, Member y) const;
  Member conjugate(Member x, Member by) const { return left_quotient(by, product(x, by)); }

  // The table of the preimage in H of a subgroup of the top. positions[t] must be the position i of
  // t in the subgroup's list. Then lift(t) root^j has the number i n + j.
  Group preimage(const Subgroup& subgroup, const Elements& positions) const;

 private:
  // For a coset y and a generator g: y = source g, and the factor of that product.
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
