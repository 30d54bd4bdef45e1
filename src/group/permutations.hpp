// Permutations, as the images of 0, 1, ..., up to one degree. They act on the right.
#pragma once

#include <concepts>
#include <vector>

#include "arith/integer.hpp"
#include "group/point_lists.hpp"

namespace schur {

using Permutation = Points;

// Throws InputError unless x is a permutation of that degree.
void check_permutation(const Permutation& x, Index degree);

Permutation identity_permutation(Index degree);
void multiply(Permutation& x, const Permutation& y);
Permutation inverse(const Permutation& x);
Permutation power(const Permutation& x, Int exponent);
Permutation conjugate(const Permutation& x, const Permutation& by);

// The same operations, for code that takes any kind of group.
struct SymmetricGroup {
  static Permutation product(Permutation x, const Permutation& y) {
    multiply(x, y);
    return x;
  }
  static Permutation power(const Permutation& x, Int exponent) { return schur::power(x, exponent); }
  static Permutation conjugate(const Permutation& x, const Permutation& by) {
    return schur::conjugate(x, by);
  }
  static Permutation commutator(const Permutation& x, const Permutation& y) {
    return product(inverse(x), conjugate(x, y));
  }
};

// Calls visit(first point, length) for each cycle.
template <std::invocable<std::uint32_t, Int> Visit>
void for_each_cycle(const Permutation& x, Visit visit) {
  std::vector<char> seen(x.size());
  for (std::uint32_t start = 0; start < x.size(); ++start) {
    Int length = 0;
    for (std::uint32_t point = start; seen[point] == 0; point = x[point], ++length) seen[point] = 1;
    if (length > 0) visit(start, length);
  }
}

// For hashes: the last step of the generator SplitMix64.
inline std::uint64_t scrambled(std::uint64_t x) {
  x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9 + 1;
  x = (x ^ (x >> 27U)) * 0x94d049bb133111eb;
  return x ^ (x >> 31U);
}

inline std::uint64_t hash_of_cycle_type(const Permutation& x) {
  std::uint64_t hash = 0;
  for_each_cycle(x, [&](std::uint32_t /*point*/, Int length) { hash += scrambled(length); });
  return hash;
}

// Throws InputError if the order is past limits::value_conductor.
Int order_of(const Permutation& x);

// Closes an orbit breadth first, under letters in which each inverse follows its generator. A point
// outside it must have no_element, and gets a letter that takes it nearer to the first.
void close_orbit(Points& orbit, const std::vector<Permutation>& letters, Elements& towards_first);

// For each point, the least one in its orbit.
Points orbit_names(const std::vector<Permutation>& generators, Index degree);

}  // namespace schur
