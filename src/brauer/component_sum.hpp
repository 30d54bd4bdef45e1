// Direct sums and tensor products of semisimple algebras over the rationals, by their components.
#pragma once

#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "arith/big_integer.hpp"
#include "brauer/component.hpp"

namespace schur {

// Components with the same presentation are counted, not listed.
class ComponentSum {
 public:
  // Matrices over the crossed product with its natural centre.
  void add_leaf(Presentation presentation, Int matrix_size);
  void add(const std::vector<Component>& components, Int matrix_size);

  // They must fill the part of a group algebra on which a cyclic normal subgroup is faithful.
  std::vector<Component> checked(const BigInt& group_order, Int root_order) &&;

 private:
  std::map<std::pair<Int, Presentation>, Int> leaves_;
  std::vector<Component> others_;
  std::map<std::tuple<Int, Int, Presentation>, std::vector<Index>> positions_;  // By conductor too.
};

// Components with centres K and L give one with centre KL for each embedding of their intersection.
std::vector<Component> tensor_components(const std::vector<Component>& first,
                                         const std::vector<Component>& second);

}  // namespace schur
