// The inner loops for class functions, as vectors of integers modulo a prime of up to 62 bits.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "arith/integer.hpp"
#include "arith/prime_field.hpp"

namespace schur {

// A sum of products of residues, reduced only at the end.
class ProductSum {
 public:
  void add(Int x, Int y) {
    const Wide product = Wide{static_cast<std::uint64_t>(x)} * static_cast<std::uint64_t>(y);
    low_ += product;
    high_ += low_ < product ? 1 : 0;
  }

  Int value(const PrimeField& field) const { return value(field.prime()); }

  Int value(Int modulus) const {
    const auto prime = static_cast<std::uint64_t>(modulus);
    if (high_ == 0) return static_cast<Int>(low_ % prime);
    const Wide upper = ((Wide{high_} << 64U) | (low_ >> 64U)) % prime;
    return static_cast<Int>(((upper << 64U) | static_cast<std::uint64_t>(low_)) % prime);
  }

 private:
  __extension__ using Wide = unsigned __int128;

  Wide low_ = 0;
  std::uint64_t high_ = 0;
};

// A linear form on class functions, as the pairs (class, coefficient) that are not zero.
using LinearForm = std::vector<std::pair<Index, Int>>;

inline Int evaluate(const LinearForm& form, const Integers& vector, const PrimeField& field) {
  ProductSum sum;
  for (const auto& [c, coefficient] : form) sum.add(coefficient, vector[c]);
  return sum.value(field);
}

// Adds a multiple of a vector of residues, which may be the shorter one.
void add_multiple(Integers& sum, Int multiple, const Integers& term, const PrimeField& field);

// The pointwise product.
Integers product(const Integers& x, const Integers& y, const PrimeField& field);

// The product of two polynomials, by their coefficients. The second must not be the longer one.
Integers convolution(const Integers& x, const Integers& y, const PrimeField& field);

// The powers of the image of zeta_n. They are listed if that pays for so many uses.
class RootsOfUnity {
 public:
  RootsOfUnity(const PrimeField& field, Int n, Int uses)
      : prime_(field.prime()),
        n_(n),
        listed_(n <= 16 * uses ? field.roots_of_unity(n) : Integers{1, field.root_of_unity(n)}) {}

  Int operator[](Int exponent) const {
    const Int j = mod(exponent, n_);
    return j < std::ssize(listed_) ? listed_[j] : pow_mod(listed_[1], j, prime_);
  }

 private:
  Int prime_;
  Int n_;
  Integers listed_;
};

}  // namespace schur
