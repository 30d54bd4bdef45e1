// The classes on which the characters of an Extension are stored, however large its root's order
// is.
//
// Let C be the centraliser of the root, and lambda a faithful character of <root>. A character psi
// of C over lambda has psi(x root) = psi(x) lambda(root). So one value on each class of C/<root>
// describes it, and that value is 0 if two different lifts of one coset are conjugate in C.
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
  // Says that an element is conjugate in C to representative(c) * root^shift.
  struct Position {
    Element c;  // no_element if it lies in none of these classes.
    Int shift;
  };

  // The extension must outlive them.
  explicit TwistedClasses(const Extension& extension);

  const Extension& extension() const { return *extension_; }
  Index count() const { return starts_.size() - 1; }

  // The order of C/<root>.
  Int order() const { return order_; }

  std::span<const Element> members(Index c) const {
    return std::span(members_).subspan(starts_[c], starts_[c + 1] - starts_[c]);
  }
  Extension::Member representative(Index c) const { return {members_[starts_[c]]}; }

  // That lift of a coset which is conjugate to the representative of its class.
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
