// Let C be the centraliser of the root of an extension, and lambda a faithful character of the
// root. A character of C over lambda has psi(x root) = psi(x) lambda(root). So one value on each
// class of C/<root> describes it, and that value is 0 if a lift is conjugate to another lift.
#pragma once

#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "arith/modular.hpp"
#include "group/extension.hpp"

namespace schur {

// Those classes of C/<root> on which the characters need not vanish. With the trivial root they are
// the classes of the group, numbered as in Classes.
class TwistedClasses {
 public:
  // An element is conjugate to the lift of a representative, times root^shift.
  struct Position {
    Element c;  // no_element if it lies in none of these classes.
    Int shift;
  };

  explicit TwistedClasses(const Extension& extension);

  const Extension& extension() const { return *extension_; }
  Index count() const { return starts_.size() - 1; }

  // Of C/<root>.
  Int order() const { return order_; }

  std::span<const Element> members(Index c) const {
    return std::span(members_).subspan(starts_[c], starts_[c + 1] - starts_[c]);
  }
  Extension::Member representative(Index c) const { return {members_[starts_[c]]}; }

  // The lift that is conjugate to that of its representative.
  Extension::Member conjugate_lift(Element coset) const {
    return {coset, mod(-shifts_[coset], extension_->root_order())};
  }

  Position position(Extension::Member x) const {
    return {class_of_[x.coset], mod(shifts_[x.coset] + x.shift, extension_->root_order())};
  }

 private:
  const Extension* extension_;
  Int order_ = 0;
  Elements class_of_;
  Integers shifts_;
  Elements members_;
  std::vector<Index> starts_{0};
};

}  // namespace schur
