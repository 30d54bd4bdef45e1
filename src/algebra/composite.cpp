#include "algebra/composite.hpp"

#include <algorithm>

#include "arith/crossovers.hpp"
#include "arith/factoring.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

constexpr Int primes_for_small_inverse = 4;

}  // namespace

BigIntegers as_if_prime(const BigInt& number, const std::function<void(const BigInt&)>& work) {
  BigIntegers divisors;
  for (BigIntegers waiting{number}; !waiting.empty();) {
    const BigInt next = waiting.back();
    waiting.pop_back();
    if (next == 1) continue;
    const BigInt n = least_root(next);
    if (std::ranges::find(divisors, n) != divisors.end()) continue;
    try {
      work(n);
      divisors.push_back(n);
    } catch (const FactorFound& found) {
      BigInt rest = n;
      remove_factor(rest, found.factor);
      waiting.push_back(rest);
      waiting.push_back(found.factor);
    }
  }
  return divisors;
}

// The determinant has the primes of the denominator of the inverse. A combination of the rows that
// p divides takes the place of one of them, divided by p, until there is none.
BigInt volume(IntegerMatrix matrix) {
  const Index size = matrix.rows();
  std::optional<Matrix> back;
  if (size > crossovers::size_for_determinant)
    back = small_coordinates_in(Matrix(matrix), identity_matrix(size), primes_for_small_inverse);
  if (!back) return abs(determinant(matrix));
  BigInt result = 1;
  as_if_prime(back->denominator(), [&](const BigInt& p) {
    for (Subspace lost = kernel({matrix, p}); lost.dimension() > 0; lost = kernel({matrix, p})) {
      IntegerMatrix rows = lost.basis().residues() * matrix;
      rows /= p;
      for (Index i = 0; i < rows.rows(); ++i)
        set_window(matrix, lost.pivots()[i], 0, rows_of(rows, {i}));
      result *= big_power(p, static_cast<Int>(rows.rows()));
    }
  });
  return result;
}

}  // namespace schur
