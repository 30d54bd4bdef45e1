// Groups, algebras and tables that several tests use.
#pragma once

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

#include "arith/abelian_subgroup.hpp"
#include "arith/modular.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "group/pc_relations.hpp"
#include "group/permutation_group.hpp"

namespace schur::examples {

inline AbelianField field(Int conductor, const Integers& stabiliser) {
  return AbelianField(UnitSubgroup(conductor, stabiliser));
}

inline CyclotomicAlgebra algebra(const AbelianField& centre, Int n,
                                 std::vector<Presentation::Generator> generators,
                                 Integers commutators = {}) {
  return CyclotomicAlgebra::checked(centre, {n, std::move(generators), std::move(commutators)});
}

inline Group from_permutations(const std::vector<PermutationGroup::Points>& generators) {
  PermutationGroup::Points base(generators.front().size());
  std::iota(base.begin(), base.end(), 0);
  return PermutationGroup(generators, base).group();
}

inline Group symmetric_group(Int degree) {
  PermutationGroup::Points swap(degree);
  std::iota(swap.begin(), swap.end(), 0);
  PermutationGroup::Points cycle = swap;
  std::swap(swap[0], swap[1]);
  std::rotate(cycle.begin(), cycle.begin() + 1, cycle.end());
  return from_permutations({swap, cycle});
}

// On the vectors of the plane over the field with p elements.
inline Group special_linear_group(Int prime) {
  const auto p = static_cast<std::uint32_t>(prime);
  PermutationGroup::Points upper;
  PermutationGroup::Points lower;
  for (std::uint32_t x = 0; x < p; ++x) {
    for (std::uint32_t y = 0; y < p; ++y) {
      upper.push_back(x * p + (x + y) % p);
      lower.push_back((x + y) % p * p + y);
    }
  }
  return PermutationGroup({upper, lower}, {1, p}).group();
}

// Of order 4m.
inline PcRelations dicyclic(Int m) {
  return {{2, 2 * m}, [&](Index j, Index i) {
            return Word{0, i == 1 ? 0 : j == 0 ? m : 2 * m - 1};
          }};
}

// Seeded random fields and algebras.
class Random {
 public:
  Int below(Int bound) { return static_cast<Int>(engine_() % bound); }
  Int among(const Integers& choices) { return choices[below(std::ssize(choices))]; }

  AbelianField field() {
    const Int n = among({1, 3, 4, 5, 7, 8, 9, 12, 13, 16, 17, 20, 21, 24, 40});
    const Integers units = UnitSubgroup::all(n).elements();
    return examples::field(n, {among(units), among({1, among(units)})});
  }

  CyclotomicAlgebra algebra() {
    return algebra(field(),
                   among({4, 6, 8, 12, 16, 20, 21, 24, 28, 39, 40, 48, 60, 63, 68, 80, 840}));
  }

  // A random solution of the linear conditions on the exponents.
  CyclotomicAlgebra algebra(const AbelianField& centre, Int n) {
    Presentation presentation{n, {}, {}};
    for (const auto [action, order] : centre.galois_group_of_adjoining(n).basis()) {
      presentation.commutators.resize(presentation.commutators.size() + presentation.rank());
      presentation.generators.push_back({order, action, 0});
    }
    const Index unknowns = presentation.rank() + presentation.commutators.size();
    // In the lattice of pairs (conditions, exponents), the last rows span the solutions.
    const Index count = conditions(presentation).size();
    AbelianSubgroup pairs(Integers(count + unknowns, n));
    for (Index k = 0; k < unknowns; ++k) {
      Presentation unit = presentation;
      exponent(unit, k) = 1;
      Integers pair = conditions(unit);
      pair.resize(pairs.rank());
      pair[count + k] = 1;
      pairs.insert(pair);
    }
    for (Index row = count; row < pairs.rank(); ++row) {
      const std::span<const Int> solution = pairs.row(row).subspan(count);
      const Int multiple = below(n);
      for (Index k = 0; k < unknowns; ++k) {
        exponent(presentation, k) = mod(exponent(presentation, k) + multiple * solution[k], n);
      }
    }
    return CyclotomicAlgebra::checked(centre, presentation);
  }

 private:
  static Int& exponent(Presentation& presentation, Index k) {
    return k < presentation.rank() ? presentation.generators[k].power
                                   : presentation.commutators[k - presentation.rank()];
  }

  static Integers conditions(const Presentation& p) {
    const auto& u = p.generators;
    const auto norm = [&](Index i) { return geometric_sum(u[i].action, u[i].order, p.n); };
    Integers values;
    for (Index k = 0; k < p.rank(); ++k) {
      values.push_back(u[k].power * (u[k].action - 1));
      for (Index j = 0; j < k; ++j) {
        values.push_back(u[k].power * (u[j].action - 1) - p.commutator(j, k) * norm(k));
        values.push_back(u[j].power * (u[k].action - 1) + p.commutator(j, k) * norm(j));
        for (Index i = 0; i < j; ++i) {
          values.push_back(p.commutator(i, j) * (u[k].action - 1) -
                           p.commutator(i, k) * (u[j].action - 1) +
                           p.commutator(j, k) * (u[i].action - 1));
        }
      }
    }
    for (Int& value : values) value = mod(value, p.n);
    return values;
  }

  std::mt19937_64 engine_{2026};
};

}  // namespace schur::examples
