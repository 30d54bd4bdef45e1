// Matrices over Z/p, held by FLINT, for a prime that fits a machine word.
#pragma once

#include <flint/nmod_mat.h>

#include "arith/big_integer.hpp"
#include "arith/errors.hpp"
#include "arith/flint_owner.hpp"
#include "arith/integer.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {

class ModularMatrix : public FlintOwner<nmod_mat_struct, nmod_mat_init_set, nmod_mat_clear> {
 public:
  // The zero matrix. Throws InputError if it is too large to hold.
  ModularMatrix(Index rows, Index columns, Int prime) {
    require_room(static_cast<Int>(rows), static_cast<Int>(columns) * FLINT_BITS);
    nmod_mat_init(fresh(), static_cast<slong>(rows), static_cast<slong>(columns), prime);
  }

  Index rows() const { return raw()->r; }
  Index columns() const { return raw()->c; }
  Int prime() const { return static_cast<Int>(raw()->mod.n); }

  Int get(Index i, Index j) const { return static_cast<Int>(nmod_mat_entry(raw(), i, j)); }
  void set(Index i, Index j, Int x) { nmod_mat_entry(raw(), i, j) = mod(x, prime()); }

  ModularMatrix operator*(const ModularMatrix& other) const {
    ensure(columns() == other.rows() && prime() == other.prime(), "the factors of a product fit");
    poll_interrupt();
    ModularMatrix product(rows(), other.columns(), prime());
    nmod_mat_mul(product.raw(), raw(), other.raw());
    return product;
  }
  bool operator==(const ModularMatrix& other) const {
    return nmod_mat_equal(raw(), other.raw()) != 0;
  }
};

}  // namespace schur
