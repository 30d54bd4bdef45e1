// Right ideals in the simple component of a character chi over K. The rank of a module is the
// number of irreducible ones that it is the sum of.
#pragma once

#include <functional>
#include <vector>

#include "representation/group_module.hpp"
#include "representation/tabulated_character.hpp"

namespace schur {

// A positive element of KH, for a subgroup H, that generates an irreducible right ideal there.
class Projector {
 public:
  // The module must be irreducible over the field.
  Projector(const Group& group, const SubgroupModule& source, const NumberField& field);

  const Elements& generators() const { return generators_; }

  // The distinct coefficients that are not zero, each with the elements that have it.
  struct Term {
    Number coefficient;
    Elements elements;
  };
  const std::vector<Term>& terms() const { return terms_; }

 private:
  Elements generators_;
  std::vector<Term> terms_;
};

// Of the i-th vector of a basis times an element, with the j-th. It is Hermitian and invariant.
using InnerProduct = std::function<Number(Index i, Element x, Index j)>;

// Their matrix, with each number as its matrix of multiplication.
Matrix over_rationals(const NumberField& field, Index copies, const InnerProduct& product,
                      Element x);

SharedModule spanned_module(const SharedField& field, Index copies, InnerProduct product);

// The ideal that the projector generates in the component, whose dimension over K must be known.
// Its vectors are the functions x -> chi(projector g x), so it needs no product in the group ring.
SharedModule ideal_module(const TabulatedCharacter& character, const SharedField& field,
                          const Projector& projector, Index copies);

// A step of Euclid's algorithm: the quotient of the fewest copies of the module by the projector's
// ideal, which has the given dimension over K.
SharedModule remainder(const Group& group, const SharedModule& module, const Projector& projector,
                       Index copies);

}  // namespace schur
