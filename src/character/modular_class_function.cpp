#include "character/modular_class_function.hpp"

#include <flint/flint.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>

namespace schur {
namespace {

// Making one costs as much as a short sum.
nmod_t modulus_of(const PrimeField& field) {
  thread_local nmod_t modulus{};
  if (modulus.n != static_cast<ulong>(field.prime())) nmod_init(&modulus, field.prime());
  return modulus;
}

}  // namespace

void add_multiple(Integers& sum, Int multiple, const Integers& term, const PrimeField& field) {
  if (multiple == 0) return;
  _nmod_vec_scalar_addmul_nmod(reinterpret_cast<ulong*>(sum.data()),
                               reinterpret_cast<const ulong*>(term.data()), std::ssize(term),
                               field.reduce(multiple), modulus_of(field));
}

Integers product(const Integers& x, const Integers& y, const PrimeField& field) {
  const nmod_t modulus = modulus_of(field);
  Integers products(x.size());
  for (Index c = 0; c < x.size(); ++c)
    products[c] = static_cast<Int>(nmod_mul(x[c], y[c], modulus));
  return products;
}

Integers convolution(const Integers& x, const Integers& y, const PrimeField& field) {
  Integers sums(x.size() + y.size() - 1);
  _nmod_poly_mul(reinterpret_cast<ulong*>(sums.data()), reinterpret_cast<const ulong*>(x.data()),
                 std::ssize(x), reinterpret_cast<const ulong*>(y.data()), std::ssize(y),
                 modulus_of(field));
  return sums;
}

}  // namespace schur
