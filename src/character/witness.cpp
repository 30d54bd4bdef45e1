#include "character/witness.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "brauer/operations.hpp"
#include "character/modular_class_function.hpp"

namespace schur {
namespace {

class LeafTest {
 public:
  LeafTest(const Monomial& leaf, const Candidate& candidate, Int root_order,
           const PrimeField& field)
      : leaf_(&leaf),
        candidate_(&candidate),
        root_order_(root_order),
        field_(&field),
        n_(leaf.presentation.n),
        galois_group_(leaf.presentation.galois_group()) {}

  void answer(WitnessQuery& query) {
    if (query.open_primes.empty() || leaf_->degree > query.degree) return;
    const Twists& twists = twists_over(query.field);
    const auto divides_degree = [&](Int q) { return twists.field_degree % q == 0; };
    if (std::ranges::all_of(query.open_primes, divides_degree)) return;
    for (const auto& [unit, values] : query.conjugates) {
      for (const Int t : twists.units) {
        const Int multiplicity = multiplicity_of_twist(values, t);
        std::erase_if(query.open_primes, [&, unit = unit](Int q) {
          if (divides_degree(q) || multiplicity % q == 0) return false;
          const auto own = CyclotomicAlgebra::over_fixed_field(
              leaf_->presentation.power(mul_mod(t, inverse_mod(unit, n_), n_)));
          const CyclotomicAlgebra common = extend_scalars(own, own.centre.compositum(query.field));
          query.witnesses.emplace(
              q, Witness{candidate_->cyclic_order, candidate_->order * root_order_, leaf_->degree,
                         multiplicity, twists.field_degree,
                         primary_part_over(common, query.field, q)});
          return true;
        });
        if (query.open_primes.empty()) return;
      }
    }
  }

 private:
  // The conjugates of the leaf over the chosen character of the root, up to those over a field.
  struct Twists {
    AbelianField field;
    Int field_degree;
    Integers units;
  };

  const Twists& twists_over(const AbelianField& field) {
    const auto known = std::ranges::find(twists_, field, &Twists::field);
    if (known != twists_.end()) return *known;
    const UnitSubgroup equivalent =
        galois_group_.with(field.galois_group_of_adjoining(n_).generators());
    const Int field_degree = equivalent.order() / galois_group_.order();
    return twists_.emplace_back(
        Twists{field, field_degree, twists_over_root(*leaf_, root_order_, equivalent)});
  }

  Int multiplicity_of_twist(const Integers& values, Int t) {
    poll_interrupt();
    auto [entry, is_new] = coefficients_.try_emplace(t);
    if (is_new) entry->second = class_coefficients(*leaf_, -t, *field_);
    return evaluate(entry->second, values, *field_);
  }

  const Monomial* leaf_;
  const Candidate* candidate_;
  Int root_order_;
  const PrimeField* field_;
  Int n_;
  UnitSubgroup galois_group_;
  std::vector<Twists> twists_;
  std::map<Int, LinearForm> coefficients_;
};

std::set<Int> open_primes(const std::vector<WitnessQuery>& queries) {
  std::set<Int> primes;
  for (const WitnessQuery& query : queries) {
    if (query.is_wanted) primes.insert(query.open_primes.begin(), query.open_primes.end());
  }
  return primes;
}

void test_leaves(const std::vector<Monomial>& leaves, const Candidate& candidate, Int root_order,
                 const PrimeField& field, std::vector<WitnessQuery>& queries) {
  const auto is_settled = [](const WitnessQuery& query) { return query.open_primes.empty(); };
  for (const Monomial& leaf : leaves) {
    const Int settled = std::ranges::count_if(queries, is_settled);
    if (settled == std::ssize(queries)) return;
    report_progress("characters settled", settled, std::ssize(queries));
    LeafTest test(leaf, candidate, root_order, field);
    for (WitnessQuery& query : queries) test.answer(query);
  }
}

}  // namespace

Integers possible_index_primes(Int degree, const AbelianField& field, const BigInt& group_order) {
  const Int bound = std::gcd(degree, residue(group_order / degree, degree));
  return prime_divisors(std::gcd(bound, field.roots_of_unity()));
}

void find_witnesses(SubgroupSource& source, const PrimeField& field,
                    std::vector<WitnessQuery>& queries) {
  for (std::vector<Candidate>& round : candidates(source.classes(), open_primes(queries))) {
    std::stable_partition(round.begin(), round.end(),
                          [&](const Candidate& one) { return source.is_known(one); });
    for (const Candidate& candidate : round) {
      const std::set<Int> open = open_primes(queries);
      if (open.empty()) return;
      if (!open.contains(candidate.q)) continue;
      test_leaves(source.monomials(candidate, field), candidate, source.root_order(), field,
                  queries);
    }
  }
}

void find_cyclic_witnesses(const CentralCharacter& lambda, std::vector<WitnessQuery>& queries) {
  for (const Index c : lambda.classes().rational_classes()) {
    if (open_primes(queries).empty()) return;
    const Int order = lambda.classes().element_order(c);
    test_leaves(cyclic_monomials(lambda, c), {order, 1, order, c}, lambda.order(), lambda.field(),
                queries);
  }
}

}  // namespace schur
