// A representation of a permutation group that is known by the matrices of some generators. That of
// any other element is a product along the stabiliser chain.
#pragma once

#include <map>
#include <vector>

#include "group/stabiliser_chain.hpp"
#include "module/multiples.hpp"

namespace schur {

// A matrix is over an abelian field, with each entry as its coordinates, side by side.
class DenseRepresentation {
 public:
  // Of the subgroup that some members of `parent` generate. The form is Hermitian, invariant, and
  // positive definite in each embedding.
  DenseRepresentation(const StabiliserChain& parent, const std::vector<Permutation>& generators,
                      const Matrices& matrices, Matrix form, const SharedField& field);

  const StabiliserChain& group() const { return group_; }
  const Matrix& form() const { return form_; }
  Index degree() const { return form_.rows(); }

  // Throws InputError if the entries grow as they do in no finite group.
  Matrix matrix(const StabiliserChain::Letters& word) const;

 private:
  const Matrix& letter(std::uint32_t letter) const;
  Matrix inverse_of_generator(std::uint32_t letter) const;

  StabiliserChain group_;
  Matrix form_;
  Multiples multiples_;
  Matrix one_;
  mutable std::map<std::uint32_t, Matrix> letters_;  // Over Q, as far as they were needed.
};

}  // namespace schur
