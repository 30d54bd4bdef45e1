#include "character/induction.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "character/character_lattice.hpp"
#include "character/tensor_closure.hpp"

namespace schur {
namespace {

class Induction {
 public:
  Induction(SubgroupSource& source, const PrimeField& field)
      : source_(&source),
        classes_(&source.classes()),
        field_(&field),
        lattice_(*classes_, field),
        products_(lattice_, *classes_, field) {}

  std::vector<Integers> run() {
    induce(source_->own_monomials(*field_));
    for (const Integers& character : source_->rational_characters()) lattice_.add(character);
    products_.run();
    if (classes_->count() <= crossovers::classes_for_long_vectors) induce_from_cyclic_subgroups();
    induce_from_hyperelementary_subgroups();
    while (!lattice_.is_complete()) {
      if (!lattice_.reduce_deeply()) throw ReductionStalled();
      products_.run();
    }
    std::vector<Integers> characters;
    for (const Integers* character : lattice_.irreducibles()) characters.push_back(*character);
    return characters;
  }

 private:
  // The norm of a character that is induced from a linear one is at most its degree.
  void induce(const std::vector<Monomial>& monomials) {
    for (const Monomial& monomial : monomials) {
      const Presentation& leaf = monomial.presentation;
      for (const Int t : UnitSubgroup::all(leaf.n).transversal(leaf.galois_group())) {
        if (lattice_.is_complete()) return;
        LinearForm induced = class_coefficients(monomial, t, *field_);
        for (auto& [c, value] : induced)
          value = field_->times(value, classes_->centraliser_order(c).to_int());
        if (lattice_.add(induced) == CharacterLattice::Kind::irreducible) break;
      }
    }
  }

  void induce_from_cyclic_subgroups() {
    std::vector<bool> is_covered(classes_->count());
    const std::vector<Index>& leaders = classes_->rational_classes();
    for (auto c = leaders.rbegin(); c != leaders.rend() && !lattice_.is_complete(); ++c) {
      if (is_covered[*c]) continue;
      for (Int j = 0; j < classes_->element_order(*c); ++j)
        is_covered[classes_->power(*c, j)] = true;
      induce(cyclic_monomials(*classes_, *c, *field_));
    }
    products_.run();
  }

  // The large ones come first, as they give the short vectors. Those for q fill the lattice up to
  // an index prime to q.
  void induce_from_hyperelementary_subgroups() {
    if (lattice_.is_complete()) return;
    const Integers primes = prime_divisors(classes_->group_order().to_int());
    std::set<Int> open(primes.begin(), primes.end());
    const std::vector<Candidate> all = candidates(*classes_, open);
    for (auto candidate = all.rbegin(); candidate != all.rend() && !lattice_.is_complete();
         ++candidate) {
      if (!open.contains(candidate->q) || !lattice_.is_short_at(candidate->q)) {
        open.erase(candidate->q);
        continue;
      }
      report_progress("subgroups used for characters", candidate - all.rbegin(), std::ssize(all));
      induce(source_->monomials(*candidate, *field_));
      products_.run();
    }
  }

  SubgroupSource* source_;
  const ClassTable* classes_;
  const PrimeField* field_;
  CharacterLattice lattice_;
  TensorClosure products_;
};

}  // namespace

PrimeField induction_field(const ClassTable& classes) {
  require(classes.count() <= limits::classes,
          "the number of conjugacy classes is past the limit of ", limits::classes);
  require(classes.group_order() <= limits::induction_order,
          "the order of the group is past the limit of ", limits::induction_order,
          " for induction");
  return {classes.exponent(), 2 * limits::induction_order};
}

std::vector<GaloisOrbit> irreducible_characters(SubgroupSource& source, const PrimeField& field) {
  std::vector<Integers> characters = Induction(source, field).run();
  BigInt squares = 0;
  for (const Integers& character : characters) squares.add_product(character[0], character[0]);
  ensure(squares == source.classes().group_order(),
         "the squares of the degrees add up to the order");
  std::ranges::sort(characters);
  return GaloisAction(source.classes(), field).orbits(std::move(characters));
}

}  // namespace schur
