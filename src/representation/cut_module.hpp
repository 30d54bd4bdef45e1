// The irreducible module of a character of any permutation group, cut out of a module that is
// induced from a large subgroup. It needs no table of the group, and no sum over it.
#pragma once

#include <functional>

#include "representation/restriction.hpp"

namespace schur {

class CutModule {
 public:
  // `field` is the field F over which the module is to be irreducible. Throws InputError if no
  // induced module within the limits holds it.
  CutModule(const SharedCharacter& character, const AbelianField& field, const Helpers& helpers);

  // A subfield of F over which the module can be written.
  const AbelianField& field() const { return field_; }

  // The module over a field between field() and its compositum with the field of the character.
  ChainModule over(const SharedField& field) const { return build_(field); }

 private:
  AbelianField field_;
  std::function<ChainModule(const SharedField&)> build_;
};

}  // namespace schur
