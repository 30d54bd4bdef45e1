// Extension from a subgroup H. Let sigma_1, sigma_2, ... be the summands of the restriction of chi.
// The central idempotent of chi acts on the module that sigma_j induces by the blocks
//
//   Phi_j(x) = a constant times the sum of chi(x / h) sigma_j(h) over H.
//
// If the restriction is irreducible, Phi is the representation itself (Minkwitz, Appl. Algebra
// Engrg. Comm. Comput. 7, 1996). Since Phi(k x h) = sigma(k) Phi(x) sigma(h), one value serves each
// double coset, and few unknowns remain for it. The traces of the Phi_j(x) sigma_j(h) add up to
// chi(x h), which gives linear equations for those.
#pragma once

#include <map>
#include <vector>

#include "group/double_cosets.hpp"
#include "representation/restriction.hpp"

namespace schur {

class SphericalFunction {
 public:
  // Whether the equations are few and small enough.
  static bool is_in_reach(const IrreducibleCharacter& character, const DoubleCosets& cosets,
                          const Restriction& restriction);

  // The scalars are the field E of the restriction.
  SphericalFunction(SharedCharacter character, DoubleCosets cosets, Restriction& restriction,
                    SharedField scalars);

  const DoubleCosets& cosets() const { return cosets_; }
  const std::vector<SubgroupBlock>& blocks() const { return blocks_; }

  // Phi_1, at a word in the chain of the group.
  Matrix operator()(const StabiliserChain::Letters& word);

 private:
  class Equations;

  // A member of H, with its matrix on each summand.
  struct Sample {
    Cover::Member element;
    Matrices matrices;
  };

  const Sample& sample(Index k);

  // In a cover, from a word in the chain of H.
  Cover::Member member(const StabiliserChain::Letters& word) const {
    return character_->cover().member(cosets_.subgroup(), word);
  }

  // Times the matrix of a power of the root.
  Matrix shifted(const NumberField& field, Matrix matrix, Int shift) const;

  SharedCharacter character_;
  DoubleCosets cosets_;
  SharedField scalars_;
  std::vector<ChainModule> modules_;
  std::vector<SubgroupBlock> blocks_;
  std::vector<Sample> samples_;
  std::map<Index, Matrix> values_;  // By the number of the double coset.
};

}  // namespace schur
