// Matrices on a tensor product, or on an induced module, held by their small parts. The block at
// (x, y) is an entry of the outer matrix times the y-th inner one. In a Kronecker product the inner
// matrices are all the same. In an induced module, the outer one permutes the cosets.
#pragma once

#include "module/scalars.hpp"
#include "module/submodule_basis.hpp"

namespace schur {

// The parts are square matrices over an abelian field, with each entry as its coordinates.
struct BlockMatrix {
  Matrix outer;
  Matrices inner;  // One for each column of blocks, or one for all.

  Action action(const SharedField& field) const;
  Number trace(const NumberField& field) const;

  // The whole matrix, modulo a prime.
  ModularMatrix at(const ScalarImage& image) const;

 private:
  template <class Part>
  static const Part& of_column(const std::vector<Part>& parts, Index y) {
    return parts[parts.size() == 1 ? 0 : y];
  }
};

// Of a square matrix over the field.
Number trace_over(const NumberField& field, const Matrix& matrix);

}  // namespace schur
