// Representations that are induced from a linear character of a subgroup. Each matrix permutes the
// cosets, and multiplies by roots of unity.
#pragma once

#include <vector>

#include "group/linear_characters.hpp"
#include "group/stabiliser_chain.hpp"

namespace schur {

// It takes the unit vector at x to zeta^exponents[x] times the one at images[x].
struct MonomialMatrix {
  Points images;
  Points exponents;
};

class MonomialRepresentation {
 public:
  // From the order of zeta, and the matrices of the generators() of the chain.
  MonomialRepresentation(const StabiliserChain& group, Int root_order,
                         const std::vector<MonomialMatrix>& generators);

  Index degree() const { return degree_; }
  Int root_order() const { return root_order_; }

  // The matrices of the letters of the chain, and of a product of them.
  const std::vector<MonomialMatrix>& letters() const { return letters_; }
  MonomialMatrix matrix(const StabiliserChain::Letters& word) const;

  // matrix(word).exponents[x], without the rest of the matrix.
  Int exponent_at(std::uint32_t x, const StabiliserChain::Letters& word) const;

  // For each coset but the first, a letter that takes it nearer to that one.
  Points towards_first() const;

 private:
  Index degree_;
  Int root_order_;
  std::vector<MonomialMatrix> letters_;
};

// The action of a group on the right cosets H t of a subgroup, of which H is the first.
class CosetAction {
 public:
  // The group must outlive the action.
  CosetAction(const StabiliserChain& group, const StabiliserChain& subgroup);

  // The representation that a linear character of the subgroup induces.
  MonomialRepresentation induced(const ChainCharacter& character) const;

 private:
  const StabiliserChain* group_;
  std::vector<Points> images_;  // For each generator.

  // The u in H for which u t g is the least member of its coset, at t * generators + g; and the
  // same for t itself. They are positions in the list of distinct words.
  Points after_generator_;
  Points at_representative_;
  std::vector<StabiliserChain::Letters> words_;
};

}  // namespace schur
