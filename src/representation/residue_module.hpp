// The module of a residue (H, A, K) of descent (descent/step.hpp), where descent cannot go on. The
// quotient H/K becomes a permutation group, and its module is cut out of an induced one.
#pragma once

#include <memory>

#include "descent/normal_section.hpp"
#include "group/cosets.hpp"
#include "group/quotient.hpp"
#include "representation/cut_module.hpp"
#include "representation/group_module.hpp"
#include "representation/tabulated_character.hpp"

namespace schur {

class ResidueModule {
 public:
  // It induces to the module of the character, whose group must outlive it.
  ResidueModule(const TabulatedCharacter& character, const CliffordState& state,
                const AbelianField& field, const Means& means);
  ResidueModule(const ResidueModule&) = delete;
  ResidueModule& operator=(const ResidueModule&) = delete;
  ~ResidueModule() = default;

  // As for an IrreducibleModule. This must outlive the module.
  const AbelianField& field() const { return module_.field->abelian(); }
  SubgroupModule over(const SharedField& field) const;

  // A word for the image of a member of H, in the stabiliser chain of H/K.
  StabiliserChain::Letters word(Element x) const { return word_in_quotient(quotient_.image(x)); }

 private:
  StabiliserChain::Letters word_in_quotient(Element x) const;
  StabiliserChain permutation_group() const;
  SharedCharacter constituent(const TabulatedCharacter& character,
                              const CliffordState& state) const;

  Subgroup subgroup_;
  Quotient quotient_;
  Classes classes_;
  Subgroup stabiliser_;
  RightCosets cosets_;
  SharedCover group_;
  SharedCharacter character_;
  Helpers helpers_;
  ChainModule module_;
};

}  // namespace schur
