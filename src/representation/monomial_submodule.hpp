// A monomial representation as a space over a field, and its submodules.
#pragma once

#include <map>
#include <vector>

#include "group/monomial_representation.hpp"
#include "module/submodule_basis.hpp"
#include "representation/irreducible_character.hpp"

namespace schur {

// A monomial representation over a field L. A vector lists, for each coset, the coordinates in L of
// its entry.
class MonomialSpace {
 public:
  // The field must hold the roots of unity of the representation.
  MonomialSpace(MonomialRepresentation representation, SharedField scalars)
      : representation_(std::move(representation)), scalars_(std::move(scalars)) {}

  const MonomialRepresentation& representation() const { return representation_; }
  const SharedField& scalars() const { return scalars_; }

  // The matrix of multiplication by a power of the representation's root of unity.
  const IntegerMatrix& rotation(Int exponent) const;

  IntegerMatrix act(const IntegerMatrix& vectors, const MonomialMatrix& g) const;

  // The space must outlive it.
  Action action(const StabiliserChain::Letters& word) const;

 private:
  MonomialRepresentation representation_;
  SharedField scalars_;
  mutable std::map<Int, IntegerMatrix> rotations_;
};

// Proves that a submodule contains the character m times, together with its conjugates over the
// field of the basis and nothing else. Throws InternalError if not.
void prove_traces(const MonomialSpace& space, const SubmoduleBasis& basis,
                  const IrreducibleCharacter& character, Int m);

}  // namespace schur
