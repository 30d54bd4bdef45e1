// The two ways from known representations to a larger one: their tensor product, and induction.
#pragma once

#include <functional>

#include "module/block_matrix.hpp"
#include "representation/dense_representation.hpp"

namespace schur {

struct BlockRepresentation {
  Scalars scalars;   // Its primes divide no denominator.
  BlockMatrix form;  // As for a DenseRepresentation.
  std::function<BlockMatrix(const StabiliserChain::Letters&)> matrix;

  const SharedField& field() const { return scalars.number_field(); }
  Index degree() const { return form.outer.rows() * form.inner.front().rows(); }
  Action action(const StabiliserChain::Letters& word) const { return matrix(word).action(field()); }
};

// The group must outlive the result. Both throw InputError if its dimension is past the limit.
BlockRepresentation tensor_product(const StabiliserChain& group, Scalars scalars,
                                   DenseRepresentation left, DenseRepresentation right);
BlockRepresentation induced_representation(const StabiliserChain& group, Scalars scalars,
                                           DenseRepresentation of_subgroup);

}  // namespace schur
