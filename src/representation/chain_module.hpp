// A representation of a permutation group over an abelian field, as a function on words in the
// letters of its stabiliser chain.
#pragma once

#include <functional>

#include "group/stabiliser_chain.hpp"
#include "splitting/constituents.hpp"

namespace schur {

// Each entry of a matrix is a run of coordinates. The function owns all that it uses.
struct ChainModule {
  SharedField field;
  Matrices generators;  // For the generators() of the chain.
  std::function<Matrix(const StabiliserChain::Letters&)> matrix;

  // Some unit vectors that span a small module of a large subgroup. Its translates meet each other
  // often, and so the lattice that they span has a good basis among them.
  std::vector<Index> seeds{0};

  Index dimension() const { return generators.front().rows(); }
  Module module() const { return {Scalars(field), generators}; }
};

// With the matrices of the generators from the function.
ChainModule chain_module(const StabiliserChain& group, SharedField field,
                         std::function<Matrix(const StabiliserChain::Letters&)> matrix);

// The same matrices.
ChainModule over_larger_field(const ChainModule& module, const SharedField& field);

// The same space over a subfield, over which it must be irreducible.
ChainModule over_subfield(const ChainModule& whole, const SharedField& field);

// The same, and over Q in a basis that makes the matrices integral and small.
ChainModule finished(const ChainModule& whole, const SharedField& field);

// For a sum of copies of one module: an irreducible summand over a field that holds its scalars. It
// is over a field between the two.
ChainModule irreducible_summand(const ChainModule& whole, const AbelianField& field,
                                const Means& means);

}  // namespace schur
