// The irreducible module of a character of any permutation group, cut out of a monomial module on a
// large subgroup. It needs no table of the group, and no sum over it.
#pragma once

#include <optional>
#include <vector>

#include "representation/irreducible_vector.hpp"

namespace schur {

class CutModule {
 public:
  // `field` is the field F over which the module is to be irreducible. The character must outlive
  // it.
  CutModule(const IrreducibleCharacter& character, const AbelianField& field, const Means& means);

  // A subfield of F over which the module can be written.
  const AbelianField& field() const { return field_; }

  // Whether a monomial module within the limits holds it. If not, it may be cut out of a larger
  // module that is induced from one of these subgroups: see block_submodule.hpp.
  bool is_found() const { return start_.has_value(); }
  const std::vector<StabiliserChain>& large_subgroups() const { return large_subgroups_; }

  // The module over a field between field() and its compositum with the field of the character.
  // Throws InputError unless it is found.
  ProvedSubmodule over(const SharedField& field) const;

 private:
  const IrreducibleCharacter* character_;
  std::optional<IrreducibleVector> start_;
  std::vector<StabiliserChain> large_subgroups_;
  AbelianField field_;
};

}  // namespace schur
