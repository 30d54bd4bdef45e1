#include "linear/matrices.hpp"

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

IntegerMatrix IntegerMatrix::operator*(const IntegerMatrix& other) const {
  ensure(columns() == other.rows(), "the factors of a product fit");
  poll_interrupt();
  IntegerMatrix product(rows(), other.columns());
  require_room(static_cast<Int>(rows()) * static_cast<Int>(other.columns()), bits() + other.bits());
  fmpz_mat_mul(product.raw(), raw(), other.raw());
  return product;
}

void RationalMatrix::set(Index i, Index j, const BigInt& numerator, const BigInt& denominator) {
  ensure(denominator != 0, "a denominator is not zero");
  fmpq_set_fmpz_frac(entry(i, j), numerator.raw(), denominator.raw());
}

ModularMatrix ModularMatrix::operator*(const ModularMatrix& other) const {
  ensure(columns() == other.rows() && prime() == other.prime(), "the factors of a product fit");
  poll_interrupt();
  ModularMatrix product(rows(), other.columns(), prime());
  nmod_mat_mul(product.raw(), raw(), other.raw());
  return product;
}

}  // namespace schur
