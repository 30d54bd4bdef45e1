// Exact products of integer matrices in floating point, by OpenBLAS. A sum of products is exact as
// long as the sum of their absolute values fits the mantissa.
#pragma once

#include <concepts>
#include <memory>

#include "arith/integer.hpp"

namespace schur {

// Integers, row by row. A new one is not initialised.
template <std::floating_point Real>
struct FloatingMatrix {
  FloatingMatrix(Index height, Index width)
      : rows(height), columns(width), entries(new Real[height * width]) {}

  Real* row(Index i) const { return entries.get() + i * columns; }

  Index rows;
  Index columns;
  std::unique_ptr<Real[]> entries;  // NOLINT(*-c-arrays): a vector would write each entry twice.
};

// Some builds of OpenBLAS compute wrong products on newer processors. So each is checked, and a
// wrong one is an InputError.
template <std::floating_point Real>
FloatingMatrix<Real> blas_product(const FloatingMatrix<Real>& left,
                                  const FloatingMatrix<Real>& right);

// These are rounded, and not checked, so they may only steer a search. The first replaces X by
// X / L^T, for a lower triangular L, and the second gives the lower half of X X^T. The third gives
// eigenvectors of length 1 as rows, with a complex one as its real and its imaginary part.
void divide_by_transpose(FloatingMatrix<double>& rows, const FloatingMatrix<double>& lower);
FloatingMatrix<double> times_own_transpose(const FloatingMatrix<double>& rows);
FloatingMatrix<double> eigenvectors(FloatingMatrix<double> square);

// Freivalds's test, with one vector of odd numbers modulo 2^64. It always finds a single wrong
// entry.
template <std::floating_point Real>
bool is_product(const FloatingMatrix<Real>& left, const FloatingMatrix<Real>& right,
                const FloatingMatrix<Real>& product);

}  // namespace schur
