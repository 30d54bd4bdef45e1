// FLINT's matrices over Z, Q and Z/p. A new one is zero, and its size is checked by require_room.
#pragma once

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

#include "arith/big_integer.hpp"
#include "arith/flint_owner.hpp"
#include "arith/integer.hpp"
#include "arith/modular.hpp"

namespace schur {

class IntegerMatrix : public FlintOwner<fmpz_mat_struct, fmpz_mat_init_set, fmpz_mat_clear> {
 public:
  IntegerMatrix(Index rows, Index columns) {
    require_room(static_cast<Int>(rows), static_cast<Int>(columns) * FLINT_BITS);
    fmpz_mat_init(fresh(), static_cast<slong>(rows), static_cast<slong>(columns));
  }

  Index rows() const { return raw()->r; }
  Index columns() const { return raw()->c; }

  fmpz* entry(Index i, Index j) {
    return fmpz_mat_entry(raw(), static_cast<slong>(i), static_cast<slong>(j));
  }
  const fmpz* entry(Index i, Index j) const {
    return fmpz_mat_entry(raw(), static_cast<slong>(i), static_cast<slong>(j));
  }
  BigInt get(Index i, Index j) const { return BigInt::copy_of(entry(i, j)); }
  void set(Index i, Index j, const BigInt& x) { fmpz_set(entry(i, j), x.raw()); }

  // Of the largest entry.
  Int bits() const { return std::abs(fmpz_mat_max_bits(raw())); }

  IntegerMatrix operator*(const IntegerMatrix& other) const;
  bool operator==(const IntegerMatrix& other) const {
    return fmpz_mat_equal(raw(), other.raw()) != 0;
  }
};

class RationalMatrix : public FlintOwner<fmpq_mat_struct, fmpq_mat_init_set, fmpq_mat_clear> {
 public:
  RationalMatrix(Index rows, Index columns) {
    require_room(static_cast<Int>(rows), static_cast<Int>(columns) * 2 * FLINT_BITS);
    fmpq_mat_init(fresh(), static_cast<slong>(rows), static_cast<slong>(columns));
  }

  Index rows() const { return raw()->r; }
  Index columns() const { return raw()->c; }

  fmpq* entry(Index i, Index j) {
    return fmpq_mat_entry(raw(), static_cast<slong>(i), static_cast<slong>(j));
  }
  const fmpq* entry(Index i, Index j) const {
    return fmpq_mat_entry(raw(), static_cast<slong>(i), static_cast<slong>(j));
  }
  BigInt numerator(Index i, Index j) const { return BigInt::copy_of(fmpq_numref(entry(i, j))); }
  BigInt denominator(Index i, Index j) const { return BigInt::copy_of(fmpq_denref(entry(i, j))); }
  void set(Index i, Index j, const BigInt& numerator, const BigInt& denominator = 1);

  bool operator==(const RationalMatrix& other) const {
    return fmpq_mat_equal(raw(), other.raw()) != 0;
  }
};

class ModularMatrix : public FlintOwner<nmod_mat_struct, nmod_mat_init_set, nmod_mat_clear> {
 public:
  ModularMatrix(Index rows, Index columns, Int prime) {
    require_room(static_cast<Int>(rows), static_cast<Int>(columns) * FLINT_BITS);
    nmod_mat_init(fresh(), static_cast<slong>(rows), static_cast<slong>(columns), prime);
  }

  Index rows() const { return raw()->r; }
  Index columns() const { return raw()->c; }
  Int prime() const { return static_cast<Int>(raw()->mod.n); }

  Int get(Index i, Index j) const { return static_cast<Int>(nmod_mat_entry(raw(), i, j)); }
  void set(Index i, Index j, Int x) { nmod_mat_entry(raw(), i, j) = mod(x, prime()); }

  ModularMatrix operator*(const ModularMatrix& other) const;
  bool operator==(const ModularMatrix& other) const {
    return nmod_mat_equal(raw(), other.raw()) != 0;
  }
};

}  // namespace schur
