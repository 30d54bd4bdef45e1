// FLINT's matrices over any finite field. They come from and go to integer matrices in which each
// entry becomes a run: its coefficients at the powers of the generator of the field, side by side.
#pragma once

#include <flint/fq_default.h>
#include <flint/fq_default_mat.h>

#include <vector>

#include "field/finite_field.hpp"
#include "linear/integer_matrix.hpp"

namespace schur {

// A finite field, in the form with which FLINT computes fastest.
class MatrixField : public FiniteField {
 public:
  explicit MatrixField(const BigInt& prime, const BigIntegers& modulus = {0, 1});
  ~MatrixField() { fq_default_ctx_clear(fastest_); }
  MatrixField(const MatrixField&) = delete;
  MatrixField& operator=(const MatrixField&) = delete;

  const fq_default_ctx_struct* fastest() const { return fastest_; }

 private:
  fq_default_ctx_t fastest_{};
};

class FiniteMatrix {
 public:
  // The field must outlive it. The first is the zero matrix.
  FiniteMatrix(const MatrixField& field, Index rows, Index columns);
  FiniteMatrix(const MatrixField& field, const IntegerMatrix& runs);
  static FiniteMatrix identity(const MatrixField& field, Index size);

  FiniteMatrix(const FiniteMatrix& other);
  FiniteMatrix(FiniteMatrix&& other) noexcept;
  FiniteMatrix& operator=(FiniteMatrix other) noexcept;
  ~FiniteMatrix() { fq_default_mat_clear(value_, context()); }

  const MatrixField& field() const { return *field_; }
  Index rows() const { return fq_default_mat_nrows(value_, context()); }
  Index columns() const { return fq_default_mat_ncols(value_, context()); }
  IntegerMatrix runs() const;

  bool operator==(const FiniteMatrix& other) const;
  FiniteMatrix operator+(const FiniteMatrix& other) const;

  // Over a field that is not prime, the zeros of a sparse right factor are skipped.
  FiniteMatrix operator*(const FiniteMatrix& other) const;

  // Times the entry of a 1 x 1 matrix.
  FiniteMatrix scaled(const FiniteMatrix& scalar) const;

 private:
  const fq_default_ctx_struct* context() const { return field_->fastest(); }

  const MatrixField* field_;
  fq_default_mat_t value_{};
};

using FiniteMatrices = std::vector<FiniteMatrix>;

}  // namespace schur
