// Matrices over Z, held by FLINT. Vectors are rows, and matrices act on them from the right.
#pragma once

#include <flint/fmpz_mat.h>

#include <vector>

#include "arith/big_integer.hpp"
#include "arith/flint_owner.hpp"
#include "arith/integer.hpp"

namespace schur {

// Quicker than FLINT's own, for entries that are words.
void copy_matrix(fmpz_mat_struct* fresh, const fmpz_mat_struct* source);

class IntegerMatrix : public FlintOwner<fmpz_mat_struct, copy_matrix, fmpz_mat_clear> {
 public:
  // The zero matrix. Throws InputError if it is too large to hold.
  IntegerMatrix(Index rows, Index columns);
  static IntegerMatrix identity(Index size);

  Index rows() const { return raw()->r; }
  Index columns() const { return raw()->c; }

  // The entries of a row lie side by side in memory.
  fmpz* entry(Index i, Index j) {
    return fmpz_mat_entry(raw(), static_cast<slong>(i), static_cast<slong>(j));
  }
  const fmpz* entry(Index i, Index j) const {
    return fmpz_mat_entry(raw(), static_cast<slong>(i), static_cast<slong>(j));
  }
  BigInt get(Index i, Index j) const { return BigInt::copy_of(entry(i, j)); }
  void set(Index i, Index j, const BigInt& x) { fmpz_set(entry(i, j), x.raw()); }

  // The number of binary digits of the largest entry.
  Int bits() const;
  bool is_zero() const { return fmpz_mat_is_zero(raw()) != 0; }

  // The greatest common divisor of the entries.
  BigInt content() const;

  IntegerMatrix& operator+=(const IntegerMatrix& other);
  IntegerMatrix& operator*=(const BigInt& factor);
  IntegerMatrix& operator/=(const BigInt& exact_divisor);
  IntegerMatrix operator*(const IntegerMatrix& other) const;
  bool operator==(const IntegerMatrix& other) const {
    return fmpz_mat_equal(raw(), other.raw()) != 0;
  }
};

// The list 0, 1, ..., count - 1.
std::vector<Index> first_positions(Index count);

// With a width w, each w adjacent entries of a row move together, as one entry.
IntegerMatrix transposed(const IntegerMatrix& matrix, Index width = 1);

// One matrix below the other.
IntegerMatrix stacked(const IntegerMatrix& upper, const IntegerMatrix& lower);

// The block of the given size whose first entry is at (row, column).
IntegerMatrix window(const IntegerMatrix& matrix, Index row, Index column, Index rows,
                     Index columns);

// Overwrites the block whose first entry is at (row, column).
void set_window(IntegerMatrix& matrix, Index row, Index column, const IntegerMatrix& block);

IntegerMatrix rows_of(const IntegerMatrix& matrix, const std::vector<Index>& rows);
IntegerMatrix columns_of(const IntegerMatrix& matrix, const std::vector<Index>& columns);

// The same entries, read row by row, in rows of another length.
IntegerMatrix reshaped(const IntegerMatrix& matrix, Index columns);

// The matrix times a block diagonal one whose blocks are all equal to the given one.
IntegerMatrix times_blocks(const IntegerMatrix& matrix, const IntegerMatrix& block);

// Adds to `sum` the combination of the rows first, ..., first + rows - 1 of `block` whose
// coefficients are in `run`.
void add_product(fmpz* sum, const fmpz* run, const IntegerMatrix& block, Index first, Index rows);

// Copies a run of entries over others that fit a word.
void copy_entries(fmpz* to, const fmpz* from, Index count);

// Adds a multiple of one run to another. All numbers lie in [0, modulus), and stay there.
void add_residues(fmpz* sum, const fmpz* term, Index count, const BigInt& factor,
                  const BigInt& modulus);

}  // namespace schur
