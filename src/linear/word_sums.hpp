// What the variants of the integer product share: sums of products in one or two machine words.
#pragma once

#include <flint/ulong_extras.h>

#include <bit>

#include "linear/integer_matrix.hpp"

namespace schur {

__extension__ using DoubleWord = __int128;

// FLINT holds an integer of so many bits in place.
inline constexpr Int inline_bits = FLINT_BITS - 2;

// Of a sum of so many products.
inline Int bits_of_sum(Index terms, Int left_bits, Int right_bits) {
  return left_bits + right_bits + static_cast<Int>(std::bit_width(terms - 1));
}

inline bool fits_double_word(Index terms, Int left_bits, Int right_bits) {
  return std::max(left_bits, right_bits) <= inline_bits &&
         bits_of_sum(terms, left_bits, right_bits) < 2 * FLINT_BITS - 1;
}

// Writes sums into entries that are zero. A modulus of 0 stands for Z.
class SumWriter {
 public:
  explicit SumWriter(const BigInt& modulus) : modulus_(&modulus) {
    if (modulus == 0 || modulus.bits() > inline_bits) return;
    word_ = modulus.to_int();
    inverse_ = n_preinvert_limb(word_);
    reciprocal_ = 1 / static_cast<double>(word_);
  }

  // Below 2^53, the quotient in floating point is off by at most 1.
  void write(fmpz* entry, Int x) const {
    if (std::abs(x) >> 53 != 0 || (word_ == 0 && *modulus_ != 0))
      return write(entry, DoubleWord{x});
    x -= word_ * static_cast<Int>(static_cast<double>(x) * reciprocal_);
    x += x < 0 ? word_ : 0;
    x += x < 0 ? word_ : 0;
    *entry = x >= word_ ? x - word_ : x;
  }

  void write(fmpz* entry, DoubleWord x) const {
    const DoubleWord size = x < 0 ? -x : x;
    if (x >= 0 && x < word_) {
      *entry = static_cast<slong>(x);
      return;
    }
    if (word_ != 0) {
      const auto rest = static_cast<Int>(n_ll_mod_preinv(
          static_cast<ulong>(size >> FLINT_BITS), static_cast<ulong>(size), word_, inverse_));
      *entry = x < 0 && rest != 0 ? word_ - rest : rest;
      return;
    }
    if (size <= COEFF_MAX) {
      *entry = static_cast<slong>(x);
    } else {
      fmpz_set_signed_uiui(entry, static_cast<ulong>(x >> FLINT_BITS), static_cast<ulong>(x));
    }
    if (*modulus_ != 0) fmpz_mod(entry, entry, modulus_->raw());
  }

 private:
  const BigInt* modulus_;
  Int word_ = 0;  // The modulus, if it is small.
  ulong inverse_ = 0;
  double reciprocal_ = 0;
};

}  // namespace schur
