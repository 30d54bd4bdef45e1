#include "module/commutant.hpp"

#include <algorithm>
#include <utility>

#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"
#include "module/cyclic_maps.hpp"

namespace schur {
namespace {

ModularMatrix commutant_modulo(const Matrices& generators, Int prime) {
  const Operators module = operators_modulo(generators, prime);
  return all_homomorphisms(module, module);
}

}  // namespace

Primes good_primes(const Matrices& generators) {
  Primes primes;
  for (const Matrix& g : generators) primes.avoided = lcm(primes.avoided, g.denominator());
  return primes;
}

Index commutant_dimension_at_most(const Matrices& generators) {
  return commutant_modulo(generators, good_primes(generators).next()).rows();
}

// Modulo a prime there are no fewer solutions, so as many exact ones are all. The first prime may
// mislead, so a call with more primes starts from another.
std::optional<Matrices> commutant(const Matrices& generators, Int primes) {
  const Index size = generators.front().rows();
  Matrices basis;
  const auto commute = [&](const Matrix& rows) {
    basis.clear();
    for (Index i = 0; i < rows.rows(); ++i) {
      if (row_of(rows, i).is_zero()) return false;
      const Matrix& x = basis.emplace_back(primitive_part(reshaped(row_of(rows, i), size)));
      if (std::ranges::any_of(generators, [&](const Matrix& g) { return x * g != g * x; }))
        return false;
    }
    return true;
  };
  std::vector<Index> pivots;
  const auto image = [&](Int prime) {
    const Subspace space(commutant_modulo(generators, prime));
    if (pivots.empty()) pivots = space.pivots();
    return space.pivots() == pivots ? std::optional(space.basis()) : std::nullopt;
  };
  Primes sequence = good_primes(generators);
  sequence.last = large_primes_from + (primes << 16);
  if (!lifted(image, commute, sequence, {.primes = primes})) return std::nullopt;
  return basis;
}

Matrices order_of_commutant(const Matrices& generators) {
  std::optional<Matrices> found;
  for (Int primes = 8; !found; primes *= 8) found = commutant(generators, primes);
  const Index size = generators.front().rows();
  const Matrix rows(
      short_integer_vectors(echelon_form(reshaped(stacked(*found), size * size)).rows));
  for (Index i = 0; i < rows.rows(); ++i) (*found)[i] = reshaped(row_of(rows, i), size);
  return std::move(*found);
}

}  // namespace schur
