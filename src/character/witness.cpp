#include "character/witness.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "algebra/operations.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "descent/descent.hpp"
#include "group/subgroup.hpp"

namespace schur {
namespace {

// The subgroup <x>Q, for Q a Sylow q-subgroup of the normaliser of <x>.
struct Candidate {
  Int order;
  Int q;
  Int cyclic_order;
  Element x;

  auto operator<=>(const Candidate& other) const = default;
};

// For x from each rational class, the small subgroups first.
std::vector<Candidate> candidates(const Classes& classes, const std::set<Int>& primes) {
  std::vector<Candidate> candidates;
  std::vector<bool> seen(classes.count());
  for (Index c = 0; c < classes.count(); ++c) {
    if (seen[c]) continue;
    poll_interrupt();
    const Elements powers = classes.group().powers(classes.representative(c));
    const Int order = std::ssize(powers);
    Int normaliser_order = 0;
    for (Int j = 0; j < order; ++j) {
      if (coprime(j, order)) seen[classes.class_of(powers[j])] = true;
      if (classes.class_of(powers[j]) == c) normaliser_order += classes.centraliser_order(c);
    }
    for (const Int q : primes) {
      if (order % q == 0) continue;
      candidates.push_back(
          {order * p_part(normaliser_order, q), q, order, classes.representative(c)});
    }
  }
  std::ranges::sort(candidates);
  return candidates;
}

// The character of a leaf is induced from a linear character lambda of A, so its multiplicity in
// chi is one sum over A.
class LeafTest {
 public:
  LeafTest(const Classes& classes, const PrimeField& field, const Candidate& candidate,
           const Leaf& leaf)
      : classes_(&classes),
        field_(&field),
        candidate_(&candidate),
        leaf_(&leaf),
        galois_group_(leaf.presentation.galois_group()) {}

  void answer(WitnessQuery& query) {
    const Int n = leaf_->presentation.n;
    const Int degree = leaf_->matrix_size * leaf_->presentation.degree();
    if (query.open_primes.empty() || degree > query.character.degree) return;
    const AbelianField& centre = query.character.field;
    const UnitSubgroup equivalent =
        galois_group_.with(centre.galois_group_of_adjoining(n).generators());
    const Int field_degree = equivalent.order() / galois_group_.order();
    const auto divides_degree = [&](Int q) { return field_degree % q == 0; };
    if (std::ranges::all_of(query.open_primes, divides_degree)) return;

    const Integers sums = coset_sums(query.character.values);
    for (const Int t : UnitSubgroup::all(n).transversal(equivalent)) {
      const Int multiplicity = multiplicity_of_twist(sums, t);
      std::erase_if(query.open_primes, [&](Int q) {
        if (divides_degree(q) || multiplicity % q == 0) return false;
        const auto own = CyclotomicAlgebra::over_fixed_field(leaf_->presentation.power(t));
        const CyclotomicAlgebra common = extend_scalars(own, own.centre.compositum(centre));
        query.witnesses.emplace(
            q, Witness{candidate_->cyclic_order, candidate_->order, degree, multiplicity,
                       field_degree, primary_part_over(common, centre, q)});
        return true;
      });
      if (query.open_primes.empty()) return;
    }
  }

 private:
  void list_classes() {
    const Group& group = classes_->group();
    const Elements kernel = leaf_->kernel();
    zeta_ = field_->roots_of_unity(leaf_->presentation.n);
    Element power = 0;
    for (Index j = 0; j < zeta_.size(); ++j, power = group.product(leaf_->root, power)) {
      for (const Element x : kernel)
        members_.push_back(classes_->class_of(group.product(power, x)));
    }
  }

  // Of the character, over each coset of the kernel of lambda.
  Integers coset_sums(const Integers& values) {
    poll_interrupt();
    if (members_.empty()) list_classes();
    const Index coset_size = members_.size() / zeta_.size();
    Integers sums(zeta_.size());
    for (Index j = 0; j < sums.size(); ++j) {
      for (Index i = 0; i < coset_size; ++i) sums[j] += values[members_[j * coset_size + i]];
    }
    return sums;
  }

  Int multiplicity_of_twist(const Integers& sums, Int t) const {
    poll_interrupt();
    const Int n = std::ssize(sums);
    Int total = 0;
    for (Int j = 0; j < n; ++j) total += field_->times(sums[j], zeta_[mod(-t * j, n)]);
    return field_->times(total, field_->inverse(std::ssize(members_)));
  }

  const Classes* classes_;
  const PrimeField* field_;
  const Candidate* candidate_;
  const Leaf* leaf_;
  UnitSubgroup galois_group_;
  Integers zeta_;
  std::vector<Index> members_;  // The classes of the elements of A, coset by coset.
};

std::set<Int> open_primes(const std::vector<WitnessQuery>& queries) {
  std::set<Int> primes;
  for (const WitnessQuery& query : queries) {
    primes.insert(query.open_primes.begin(), query.open_primes.end());
  }
  return primes;
}

}  // namespace

Integers possible_index_primes(const ReducedCharacter& character, Int group_order) {
  const Int bound = std::gcd(character.degree, group_order / character.degree);
  return prime_divisors(std::gcd(bound, character.field.roots_of_unity()));
}

void find_witnesses(const Classes& classes, const PrimeField& field,
                    std::vector<WitnessQuery>& queries) {
  const Group& group = classes.group();
  for (const Candidate& candidate : candidates(classes, open_primes(queries))) {
    if (!open_primes(queries).contains(candidate.q)) continue;
    Closure subgroup =
        sylow_subgroup(group, classes.normaliser(candidate.x).subgroup(), candidate.q);
    subgroup.add(candidate.x);
    for_each_leaf(group, subgroup.subgroup(), [&](Leaf&& leaf) {
      LeafTest test(classes, field, candidate, leaf);
      for (WitnessQuery& query : queries) test.answer(query);
    });
  }
}

}  // namespace schur
