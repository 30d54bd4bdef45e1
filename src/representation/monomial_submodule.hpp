// Submodules of a monomial representation. The matrix X of an element g solves B g = X B, for the
// basis B. A few columns determine X, and that the others agree proves the span to be a submodule.
#pragma once

#include <map>
#include <vector>

#include "module/module.hpp"
#include "representation/irreducible_character.hpp"
#include "representation/monomial_representation.hpp"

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

 private:
  MonomialRepresentation representation_;
  SharedField scalars_;
  mutable std::map<Int, IntegerMatrix> rotations_;
};

class MonomialSubmodule {
 public:
  // From a basis over a subfield F of the scalars. Columns on which its multiples are independent
  // are sought unless they are given. Throws InputError if they are not.
  MonomialSubmodule(MonomialSpace space, SharedField field, IntegerMatrix basis,
                    std::vector<Index> pivots = {});

  const MonomialSpace& space() const { return space_; }
  const SharedField& field() const { return field_; }
  const IntegerMatrix& basis() const { return basis_; }
  const std::vector<Index>& pivots() const { return pivots_; }

  // The matrix of a word over F, with each entry as its coordinates, side by side.
  Matrix matrix(const StabiliserChain::Letters& word) const;

  // An invariant form over Q, on the Multiples of the basis.
  Matrix form() const;

  // Proves that the matrices of the generators() of the group are those of a submodule, and that
  // it contains the character m times, together with its conjugates over F and nothing else.
  // Throws InternalError if not.
  void prove(const Matrices& generators, const IrreducibleCharacter& character, Int m) const;

 private:
  void prove_traces(const IrreducibleCharacter& character, Int m) const;

  MonomialSpace space_;
  SharedField field_;
  IntegerMatrix basis_;
  Matrix over_rationals_;  // The Multiples of the basis.
  std::vector<Index> pivots_;
  Matrix at_pivots_;
};

}  // namespace schur
