// Direct sums and tensor products of semisimple algebras over the rationals, by their components.
#pragma once

#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "arith/big_integer.hpp"
#include "brauer/component.hpp"

namespace schur {

// Collects the components of a group algebra as they are found. Equal ones are counted, not listed.
class ComponentSum {
 public:
  // Adds the matrices of that size over a crossed product of Q(zeta_n), whose centre is the fixed
  // field. Such a component is a leaf of Clifford descent.
  void add_leaf(Presentation presentation, Int matrix_size);

  // Adds the matrices of that size over each of the components.
  void add(const std::vector<Component>& components, const BigInt& matrix_size);

  // The sum, which must be the ideal of QG on which a cyclic normal subgroup of order n =
  // root_order acts faithfully. Throws InternalError unless its dimension is |G| phi(n) / n.
  std::vector<Component> checked(const BigInt& group_order, Int root_order) &&;

 private:
  std::map<std::pair<Int, Presentation>, Int> leaves_;  // The counts, by degree and presentation.
  std::vector<Component> others_;
  // Positions in `others_`, by degree, conductor of the centre, and presentation.
  std::map<std::tuple<BigInt, Int, Presentation>, std::vector<Index>> positions_;
};

// The components of the tensor product over Q. Two with centres K and L give [K meet L : Q]
// components with centre KL.
std::vector<Component> tensor_components(const std::vector<Component>& first,
                                         const std::vector<Component>& second);

}  // namespace schur
