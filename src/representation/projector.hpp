// Projectors: elements of the algebra of a group G over an abelian field E that generate small
// right ideals in the component of a character. Each generates an irreducible module of a subgroup
// U, one that descent finds as a leaf. The rank of the projector is that of the module induced from
// there; see monomial_search.hpp. By the theorem of Witt and Berman, the ranks for the
// hyperelementary subgroups have no common divisor.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "representation/group_module.hpp"
#include "representation/monomial_submodule.hpp"

namespace schur {

class Projector {
 public:
  // From a module over E of a subgroup of U, whose generators come with their words in the chain.
  Projector(std::shared_ptr<const Group> subgroup, const SubgroupModule& source,
            std::vector<StabiliserChain::Letters> words, const NumberField& field);

  // A multiple of the image of a row.
  IntegerMatrix operator()(const MonomialSpace& space, const IntegerMatrix& vector) const;

  // The same in any module over E, where each element of the subgroup moves the whole row.
  Matrix operator()(const std::function<Action(const StabiliserChain::Letters&)>& action,
                    const NumberField& field, const Matrix& vector) const;

 private:
  std::shared_ptr<const Group> subgroup_;
  Elements generators_;
  std::vector<StabiliserChain::Letters> words_;
  Int level_;
  Numbers coefficients_;     // The distinct ones.
  Elements coefficient_of_;  // For each element, a position among those.
};

}  // namespace schur
