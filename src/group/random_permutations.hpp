// Random elements of a permutation group, by product replacement with an accumulator (Celler,
// Leedham-Green, Murray, Niemeyer and O'Brien, Comm. Algebra 23, 1995). The seed is fixed, so the
// same input takes the same time.
#pragma once

#include <random>
#include <vector>

#include "group/permutations.hpp"

namespace schur {

class RandomPermutations {
 public:
  // There must be at least one generator.
  explicit RandomPermutations(const std::vector<Permutation>& generators, Index seed = 0)
      : random_(seed) {
    for (Index i = 0; i < generators.size() + 10; ++i)
      slots_.push_back(generators[i % generators.size()]);
    for (Index i = 0; i < 10 * slots_.size(); ++i) next();
  }

  // The reference holds until the next call.
  const Permutation& next() {
    const Index count = slots_.size() - 1;
    const Index i = random_() % count;
    multiply(slots_[i], slots_[(i + 1 + random_() % (count - 1)) % count]);
    multiply(slots_.back(), slots_[i]);
    return slots_.back();
  }

 private:
  std::mt19937_64 random_;
  std::vector<Permutation> slots_;  // The last one is the accumulator.
};

}  // namespace schur
