#include "linear/lifting.hpp"

#include <flint/fmpq.h>

#include <algorithm>
#include <utility>

#include "arith/bounded_cache.hpp"
#include "arith/interrupt.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

// The entries mostly share their denominator, so few of them need a reconstruction of their own.
// Some bits are kept in reserve, so that a wrong candidate rarely costs an exact check.
std::optional<Matrix> reconstructed(IntegerMatrix images, const BigInt& modulus) {
  if (images.bits() <= modulus.bits() - std::min<Int>(modulus.bits() / 4, 16))
    return Matrix(std::move(images));
  const Int most_bits = modulus.bits() / 2 - 8;
  BigInt denominator = 1;
  BigInt x;
  const auto clear = [&](Index i, Index j) {
    fmpz_mul(x.raw(), images.entry(i, j), denominator.raw());
    fmpz_smod(x.raw(), x.raw(), modulus.raw());
  };
  for (Index i = 0; i < images.rows(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < images.columns(); ++j) {
      clear(i, j);
      if (x.bits() + denominator.bits() <= 2 * most_bits) continue;
      BigInt numerator;
      BigInt factor;
      if (_fmpq_reconstruct_fmpz(numerator.raw(), factor.raw(), big_mod(x, modulus).raw(),
                                 modulus.raw()) == 0)
        return std::nullopt;
      denominator *= factor;
      if (numerator.bits() + denominator.bits() > 2 * most_bits) return std::nullopt;
    }
  }
  images *= denominator;
  fmpz_mat_scalar_smod(images.raw(), images.raw(), modulus.raw());
  return Matrix(std::move(images), std::move(denominator));
}

// To integers with given residues, adds the least multiples of the modulus that give them the image
// too.
void refine(IntegerMatrix& integers, const BigInt& modulus, const ModularMatrix& image) {
  require_room(static_cast<Int>(image.rows()) * static_cast<Int>(image.columns()),
               modulus.bits() + FLINT_BITS);
  ModularMatrix digits(image.rows(), image.columns(), image.modulus());
  digits.add(image - ModularMatrix(integers, image.modulus()),
             big_pow_mod(modulus, -1, image.modulus()));
  fmpz_mat_scalar_addmul_fmpz(integers.raw(), least_residues(digits).raw(), modulus.raw());
}

}  // namespace

Int Primes::next() {
  static BoundedCache<std::pair<Int, Int>, Int> known(1024);
  last = std::max(last, small-- > 0 ? small_primes_from : large_primes_from);
  do {
    last = known.get({last, step}, [&] {
      Int candidate = ((last - 1) / step + 1) * step + 1;
      while (!is_prime(candidate)) candidate += step;
      return candidate;
    });
  } while (residue(avoided, last) == 0);
  return last;
}

Int small_prime() { return Primes{1}.next(); }
Int large_prime() { return Primes().next(); }

std::optional<Matrix> lifted(const Image& image, const std::function<bool(const Matrix&)>& is_right,
                             Primes primes, Patience patience) {
  IntegerMatrix integers(0, 0);
  for (BigInt modulus = 1; patience.primes-- > 0;) {
    poll_interrupt();
    const std::optional<ModularMatrix> next = image(primes.next());
    if (!next && patience.misses-- == 0) break;
    if (!next) continue;
    if (modulus == 1) {
      integers = least_residues(*next);
    } else {
      refine(integers, modulus, *next);
    }
    modulus *= next->modulus();
    std::optional<Matrix> candidate = reconstructed(integers, modulus);
    if (candidate && is_right(*candidate)) return candidate;
  }
  return std::nullopt;
}

}  // namespace schur
