// The irreducible module over an abelian field F that contains a character of a tabulated group.
// Clifford descent (descent/step.hpp) leads to a leaf or to a residue, and the module of either is
// induced to the group.
#pragma once

#include <memory>
#include <optional>

#include "algebra/norm_search.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "representation/leaf_module.hpp"
#include "representation/tabulated_character.hpp"

namespace schur {

class ResidueModule;

class IrreducibleModule {
 public:
  // The character must outlive it.
  IrreducibleModule(const TabulatedCharacter& character, const AbelianField& field,
                    const Means& means);
  ~IrreducibleModule();
  IrreducibleModule(const IrreducibleModule&) = delete;
  IrreducibleModule& operator=(const IrreducibleModule&) = delete;

  const TabulatedCharacter& character() const { return *character_; }

  // A subfield of F over which the module can be written.
  const AbelianField& field() const { return field_; }
  // The Schur index of the character over F.
  Int index() const { return index_; }

  // The module of a subgroup that induces to this one, in a small basis. It is over a field between
  // field() and its compositum with the field of the character. Over Q its matrices are integral.
  SubgroupModule block_over(const SharedField& field) const;

 private:
  const TabulatedCharacter* character_;
  AbelianField field_;
  Int index_ = 1;
  std::unique_ptr<ResidueModule> residue_;
  LeafModule block_;
};

}  // namespace schur
