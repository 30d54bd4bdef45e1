// How often a character occurs in the representations that are induced from the linear characters
// of a subgroup. No fusion of classes is needed.
#pragma once

#include <map>

#include "group/monomial_representation.hpp"
#include "representation/irreducible_character.hpp"

namespace schur {

// The multiplicity for each linear character in turn, or for the first few thousand. The induced
// characters are the traces of the representatives of the classes on the cosets.
Integers multiplicities_in_induced(const IrreducibleCharacter& character, const CosetAction& cosets,
                                   const LinearCharacters& linear);

// The subgroup must hold the elements that act as scalars. Tells whether one of its linear
// characters agrees with those scalars. If none does, none occurs in the restriction.
bool extends_central_character(const IrreducibleCharacter& character,
                               const StabiliserChain& subgroup, const LinearCharacters& linear);

// Passes over small subgroups at less cost than their cosets. It works if the cycle type of an
// element tells the sum of the Galois conjugates of the character there.
class CycleTypeFilter {
 public:
  // The character must outlive the filter.
  explicit CycleTypeFilter(const IrreducibleCharacter& character);

  // True only if no linear character of the subgroup occurs in the restriction.
  bool rules_out(const StabiliserChain& subgroup, const LinearCharacters& linear) const;

 private:
  const IrreducibleCharacter* character_;
  std::map<std::uint64_t, Int> values_;  // By a hash of the cycle type. Empty if that fails.
};

}  // namespace schur
