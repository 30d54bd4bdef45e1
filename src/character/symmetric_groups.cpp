#include "character/symmetric_groups.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/prime_field.hpp"
#include "brauer/component_sum.hpp"
#include "character/modular_class_function.hpp"

namespace schur {
namespace {

using Partition = Integers;  // Its parts fall.

// From here on, the order is more than the number of classes times the square of the largest degree
// that is allowed.
constexpr Int too_many_points = 36;

void require_small_degree(bool is_small) {
  require(is_small, "the degree of a component is past the limit of ", limits::degree);
}

Partition transposed(const Partition& partition) {
  Partition columns(partition.empty() ? 0 : partition[0]);
  for (const Int part : partition) {
    for (Int j = 0; j < part; ++j) ++columns[j];
  }
  return columns;
}

BigInt factorial(Int n) { return n <= 1 ? BigInt(1) : factorial(n - 1) * n; }

// Frame, Robinson and Thrall's formula. It shows that a degree is small before any value is found.
BigInt degree_by_hooks(const Partition& partition, Int n) {
  const Partition columns = transposed(partition);
  BigInt hooks = 1;
  for (Int i = 0; i < std::ssize(partition); ++i) {
    for (Int j = 0; j < partition[i]; ++j) hooks *= partition[i] - j + columns[j] - i - 1;
  }
  return factorial(n) / hooks;
}

// The values at a class are the coefficients of a product of power sums: in the Schur functions for
// the irreducible characters, and in the monomial ones for the permutation characters on the cosets
// of Young subgroups (Macdonald, Symmetric Functions and Hall Polynomials, I.7).
class YoungCharacters {
 public:
  explicit YoungCharacters(Int n) : n_(n), field_(1, 2 * limits::degree), partitions_(n + 1) {
    Partition parts;
    list_partitions(parts, 0);
    for (const Partition& partition : partitions())
      require_small_degree(degree_by_hooks(partition, n) <= limits::degree);
    for (auto& sums : products_) sums.resize(partitions().size());
    visit_classes({{1}, {1}}, 0, n, 0, 1, 0);
  }

  const std::vector<Partition>& partitions() const { return partitions_[n_]; }
  Int degree(Index i) const { return degrees_[i]; }

  // Of the i-th character in the i-th permutation character, on the classes of one parity, with the
  // weights of the symmetric group.
  Int product(Index i, Index parity) const { return products_[parity][i].value(field_); }
  Int reduce(Int x) const { return field_.reduce(x); }

 private:
  struct Columns {
    Integers irreducible;
    Integers permutation;
  };

  // What multiplying by one power sum adds to one coefficient, from another.
  struct Step {
    std::uint32_t to;
    std::uint32_t from;
    bool is_negative;
  };
  struct Steps {
    std::vector<Step> irreducible;
    std::vector<Step> permutation;
  };

  void list_partitions(Partition& parts, Int sum) {
    positions_.emplace(parts, partitions_[sum].size());
    partitions_[sum].push_back(parts);
    for (Int part = std::min(n_ - sum, parts.empty() ? n_ : parts.back()); part > 0; --part) {
      parts.push_back(part);
      list_partitions(parts, sum + part);
      parts.pop_back();
    }
  }

  std::uint32_t position(Partition parts) const {
    std::ranges::sort(parts, std::greater());
    std::erase(parts, 0);
    return static_cast<std::uint32_t>(positions_.at(parts));
  }

  // A rim hook is a bead that moves down on the abacus, and its sign counts those that it passes.
  const Steps& steps(Int size, Int cycle) {
    const auto [entry, is_new] = steps_.try_emplace({size, cycle});
    for (std::uint32_t to = 0; is_new && to < partitions_[size].size(); ++to) {
      const Partition& parts = partitions_[size][to];
      const Int rows = std::ssize(parts);
      for (Int i = 0; i < rows; ++i) {
        Partition smaller = parts;
        smaller[i] -= cycle;
        if (smaller[i] >= 0) entry->second.permutation.push_back({to, position(smaller), false});
        Int j = i;
        for (; j + 1 < rows && smaller[j] < smaller[j + 1] - 1; ++j) {
          std::swap(smaller[j], smaller[j + 1]);
          --smaller[j];
          ++smaller[j + 1];
        }
        if (smaller[j] >= (j + 1 < rows ? smaller[j + 1] : 0))
          entry->second.irreducible.push_back({to, position(smaller), (j - i) % 2 == 1});
      }
    }
    return entry->second;
  }

  Integers applied(const std::vector<Step>& list, const Integers& values, Index count) const {
    const Int prime = field_.prime();
    Integers sums(count);
    for (const auto [to, from, is_negative] : list) {
      const Int sum = sums[to] + (is_negative ? -values[from] : values[from] - prime);
      sums[to] = sum < 0 ? sum + prime : sum;
    }
    return sums;
  }

  // The cycles so far have this total size, and the last `repeats` of them the length `longest`.
  void visit_classes(const Columns& columns, Int size, Int longest, Int repeats,
                     const BigInt& centraliser, Index parity) {
    poll_interrupt();
    if (size == n_) {
      add_class(columns, centraliser, parity);
      return;
    }
    for (Int cycle = std::min(longest, n_ - size); cycle > 0; --cycle) {
      const Steps& next = steps(size + cycle, cycle);
      const Index count = partitions_[size + cycle].size();
      const Int equal = cycle == longest ? repeats + 1 : 1;
      visit_classes({applied(next.irreducible, columns.irreducible, count),
                     applied(next.permutation, columns.permutation, count)},
                    size + cycle, cycle, equal, centraliser * (cycle * equal),
                    (parity + cycle + 1) % 2);
    }
  }

  // The identity comes last.
  void add_class(const Columns& columns, const BigInt& centraliser, Index parity) {
    report_progress("classes of a symmetric group done", classes_done_++, std::ssize(partitions()));
    Integers weighted(columns.irreducible.size());
    add_multiple(weighted, field_.inverse(residue(centraliser, field_.prime())),
                 columns.irreducible, field_);
    for (Index i = 0; i < weighted.size(); ++i)
      products_[parity][i].add(weighted[i], columns.permutation[i]);
    degrees_ = columns.irreducible;
  }

  Int n_;
  PrimeField field_;
  std::vector<std::vector<Partition>> partitions_;  // By size.
  std::map<Partition, Index> positions_;
  std::map<std::pair<Int, Int>, Steps> steps_;
  std::array<std::vector<ProductSum>, 2> products_;
  Integers degrees_;
  Int classes_done_ = 0;
};

Component split_component(Int degree, Int count, AbelianField centre, Int multiplicity) {
  ensure(multiplicity == 1,
         "a character occurs once in the permutation character of its partition");
  return {degree, count, {std::move(centre), {}}};
}

// The values of the two halves of a symmetric partition's character generate the square root of the
// product of the numbers +-h that are 1 modulo 4, over its diagonal hooks h (Frobenius).
AbelianField field_of_halves(const Partition& partition) {
  Int conductor = 1;
  for (Int i = 0; i < std::ssize(partition) && partition[i] > i; ++i) {
    for (const PrimePower& part : factorise(2 * (partition[i] - i) - 1)) {
      if (part.exponent % 2 == 0) continue;
      conductor = conductor % part.prime == 0 ? conductor / part.prime : conductor * part.prime;
    }
  }
  // The kernel of the Jacobi symbol, by Schreier's lemma.
  const Integers primes = prime_divisors(conductor);
  Integers fixing;
  Int moving = 0;
  for (const Int unit : UnitSubgroup::all(conductor).generators()) {
    int symbol = 1;
    for (const Int p : primes) symbol *= legendre_symbol(unit, p);
    if (symbol < 0 && moving == 0) moving = unit;
    fixing.push_back(symbol > 0 ? unit : mul_mod(unit, moving, conductor));
  }
  return AbelianField(UnitSubgroup(conductor, fixing));
}

}  // namespace

std::vector<Component> symmetric_components(Int n) {
  require_small_degree(n < too_many_points);
  const YoungCharacters characters(n);
  std::vector<Component> components;
  BigInt dimension = 0;
  for (Index i = 0; i < characters.partitions().size(); ++i) {
    components.push_back(
        split_component(characters.degree(i), 1, AbelianField::rationals(),
                        characters.reduce(characters.product(i, 0) + characters.product(i, 1))));
    dimension.add_product(characters.degree(i), characters.degree(i));
  }
  ensure(dimension == factorial(n), "the squares of the degrees add up to the order");
  return components;
}

// A partition and its transpose have one restriction, and the larger of them is taken. The two
// halves for a symmetric one are conjugate in the symmetric group, so their multiplicities agree.
std::vector<Component> alternating_components(Int n) {
  require_small_degree(n < too_many_points);
  const YoungCharacters characters(n);
  ComponentSum sum;
  for (Index i = 0; i < characters.partitions().size(); ++i) {
    const Partition& partition = characters.partitions()[i];
    const Partition other = transposed(partition);
    const Int multiplicity = characters.reduce(2 * characters.product(i, 0));
    if (partition > other) {
      sum.add({split_component(characters.degree(i), 1, AbelianField::rationals(), multiplicity)},
              1);
    } else if (partition == other) {
      const AbelianField centre = field_of_halves(partition);
      sum.add({split_component(characters.degree(i) / 2, 2 / centre.degree(), centre,
                               multiplicity % 2 == 0 ? multiplicity / 2 : 0)},
              1);
    }
  }
  return std::move(sum).checked(factorial(n) / 2, 1);
}

}  // namespace schur
