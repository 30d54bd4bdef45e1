// The irreducible module of a character of any permutation group, cut out of a monomial module on a
// large subgroup. It needs no table of the group, and no sum over it.
#pragma once

#include <optional>

#include "representation/irreducible_vector.hpp"

namespace schur {

class CutModule {
 public:
  // `field` is the field F over which the module is to be irreducible. The character must outlive
  // it.
  CutModule(const IrreducibleCharacter& character, const AbelianField& field,
            const NormOracle& oracle);

  // A subfield of F over which the module can be written.
  const AbelianField& field() const { return field_; }

  // The module over a field between field() and its compositum with the field of the character.
  ProvedSubmodule over(const SharedField& field) const {
    return generated_module(*character_, start_.value(), field);
  }

 private:
  const IrreducibleCharacter* character_;
  std::optional<IrreducibleVector> start_;
  AbelianField field_;
};

}  // namespace schur
