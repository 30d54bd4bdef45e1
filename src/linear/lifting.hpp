// A rational matrix from its images modulo primes, by the Chinese remainder theorem and rational
// reconstruction. The cost follows the size of the answer, and not that of any minor.
#pragma once

#include <functional>
#include <limits>
#include <optional>

#include "linear/modular_matrix.hpp"

namespace schur {

// A product modulo a small prime is one call of BLAS, and one modulo a large prime is four.
inline constexpr Int small_primes_from = Int{3} << 19;
inline constexpr Int large_prime_bits = 41;
inline constexpr Int large_primes_from = Int{1} << large_prime_bits;

// A rising sequence of primes.
struct Primes {
  Int small = 0;       // So many small ones come first.
  Int step = 2;        // Each is 1 modulo this,
  BigInt avoided = 1;  // and does not divide this.
  Int last = 0;

  // Small primes are best for large matrices, and the first mostly gives a small answer at once.
  static Primes for_size(Index size) { return {static_cast<Int>(size / 64)}; }

  Int next();
};

// The first prime of each kind.
Int small_prime();
Int large_prime();

// The image of the wanted matrix modulo a prime. It may be missing at finitely many.
using Image = std::function<std::optional<ModularMatrix>(Int prime)>;

// How many primes may be used, and at how many the image may be missing.
struct Patience {
  Int primes = std::numeric_limits<Int>::max();
  Int misses = std::numeric_limits<Int>::max();
};

// Goes on until `is_right` accepts a candidate. There is none only if the patience runs out.
std::optional<Matrix> lifted(const Image& image, const std::function<bool(const Matrix&)>& is_right,
                             Primes primes = {}, Patience patience = {});

}  // namespace schur
