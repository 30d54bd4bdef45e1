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
  Induction(SubgroupSource& source, const PrimeField& field,
            const std::vector<Integers>& of_quotient)
      : source_(&source),
        classes_(&source.classes()),
        field_(&field),
        lambda_(source.central_character(field).value()),
        lattice_(lambda_, of_quotient),
        products_(lattice_, lambda_, of_quotient) {
    if (classes_->group_order() > exact_bound)
      second_field_.emplace(lambda_.exponent(), field.prime());
  }

  std::vector<Integers> run() {
    induce(source_->own_monomials(*field_), classes_->group_order());
    for (const Integers& character : source_->rational_characters()) lattice_.add(character);
    induce_from_long_cycles();
    products_.run();
    if (lambda_.dimension() <= crossovers::classes_for_long_vectors) induce_from_cyclic_subgroups();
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
  // The coefficients give the complex conjugate of the induced character.
  LinearForm induced(const Monomial& monomial, Int twist) const {
    LinearForm values = class_coefficients(monomial, -twist, *field_);
    for (auto& [c, value] : values) {
      const Int centraliser_order = residue(classes_->centraliser_order(c), field_->prime());
      value = field_->times(field_->times(value, centraliser_order),
                            lambda_.at_root_power(-lambda_.shift(c, -1)));
      c = classes_->power(c, -1);
    }
    return values;
  }

  // The monomial comes from a linear character of a subgroup A, modulo the root. The weights count
  // the members of A, and so are known exactly. The norm is at most |G : A|, and two primes tell
  // it.
  BigInt long_norm(Monomial monomial, Int order_of_a) const {
    for (Monomial::Term& term : monomial.terms) {
      term.weight = field_->times(term.weight, order_of_a);
      ensure(term.weight <= order_of_a, "a weight counts members of a subgroup");
    }
    BigInt norm;
    BigInt modulus = 1;
    for (const PrimeField* field : {field_, &second_field_.value()}) {
      const LinearForm sums = class_coefficients(monomial, 1, *field);
      Integers conjugates(classes_->count());
      for (const auto& [c, sum] : class_coefficients(monomial, -1, *field)) conjugates[c] = sum;
      BigInt total = 0;
      for (const auto& [c, sum] : sums)
        total.add_product(classes_->centraliser_order(c), field->times(sum, conjugates[c]));
      const Int mean = field->inverse(field->times(order_of_a, order_of_a));
      fmpz_CRT_ui(norm.raw(), norm.raw(), modulus.raw(), residue(total * mean, field->prime()),
                  field->prime(), 0);
      modulus *= field->prime();
    }
    return norm;
  }

  CharacterLattice::Kind induce(const Monomial& monomial, const BigInt& order, Int twist) {
    std::optional<BigInt> norm;
    if (second_field_ && classes_->group_order() * monomial.degree > order * exact_bound)
      norm = long_norm(monomial, (order / monomial.degree).to_int());
    return lattice_.add(induced(monomial, twist), norm);
  }

  Integers twists(const Monomial& monomial) const {
    return twists_over_root(monomial, lambda_.order(), monomial.presentation.galois_group());
  }

  // Of a subgroup of this order, modulo the root.
  void induce(const std::vector<Monomial>& monomials, const BigInt& order) {
    for (const Monomial& monomial : monomials) {
      for (const Int t : twists(monomial)) {
        if (lattice_.is_complete()) return;
        if (induce(monomial, order, t) == CharacterLattice::Kind::irreducible) break;
      }
    }
  }

  // The generators of the maximal cyclic subgroups, by falling order.
  std::vector<Index> maximal_cyclic_classes() const {
    std::vector<Index> maximal;
    std::vector<bool> is_covered(classes_->count());
    const std::vector<Index>& leaders = classes_->rational_classes();
    // NOLINTNEXTLINE(modernize-loop-convert): Clang 14 cannot compile a reversed view.
    for (auto c = leaders.rbegin(); c != leaders.rend(); ++c) {
      if (is_covered[*c]) continue;
      for (Int j = 0; j < classes_->element_order(*c); ++j)
        is_covered[classes_->power(*c, j)] = true;
      maximal.push_back(*c);
    }
    return maximal;
  }

  // The subgroups take turns, so that what their characters have in common cancels early.
  void induce_from_long_cycles() {
    if (lambda_.dimension() <= crossovers::rank_for_long_cycles) return;
    std::vector<std::pair<std::vector<Monomial>, Int>> subgroups;
    Index turns = 0;
    for (const Index c : maximal_cyclic_classes()) {
      if (classes_->element_order(c) * crossovers::share_of_long_cycles < lambda_.dimension())
        break;
      turns = std::max(
          turns, subgroups.emplace_back(cyclic_monomials(lambda_, c), classes_->element_order(c))
                     .first.size());
    }
    if (subgroups.size() > crossovers::share_of_long_cycles / 2) return;
    for (Index turn = 0; turn < turns; ++turn) {
      for (const auto& [monomials, order] : subgroups) {
        if (turn >= monomials.size()) continue;
        const Index known = lattice_.irreducibles().size();
        const Integers units = twists(monomials[turn]);
        for (Index i = 0; i < std::min(units.size(), crossovers::twists_for_long_cycles); ++i) {
          if (lattice_.is_complete() ||
              lattice_.remainder().rank() > crossovers::rank_for_long_cycles)
            return;
          induce(monomials[turn], order, units[i]);
          if (lattice_.irreducibles().size() > known + 1) break;
        }
      }
    }
  }

  void induce_from_cyclic_subgroups() {
    for (const Index c : maximal_cyclic_classes()) {
      if (lattice_.is_complete()) return;
      induce(cyclic_monomials(lambda_, c), classes_->element_order(c));
    }
    products_.run();
  }

  // The large ones come first, as they give the short vectors. Those for q fill the lattice up to
  // an index prime to q.
  void induce_from_hyperelementary_subgroups() {
    if (lattice_.is_complete()) return;
    const Integers primes = prime_divisors(classes_->exponent());
    std::set<Int> open(primes.begin(), primes.end());
    for (const std::vector<Candidate>& round : candidates(*classes_, open)) {
      for (auto next = round.rbegin(); next != round.rend() && !lattice_.is_complete(); ++next) {
        if (!open.contains(next->q) || !lattice_.is_short_at(next->q)) {
          open.erase(next->q);
          continue;
        }
        report_progress("independent characters found", lattice_.rank(),
                        static_cast<Int>(lambda_.dimension()));
        induce(source_->monomials(*next, *field_), next->order);
        products_.run();
      }
    }
  }

  SubgroupSource* source_;
  const ClassTable* classes_;
  const PrimeField* field_;
  std::optional<PrimeField> second_field_;
  CentralCharacter lambda_;
  CharacterLattice lattice_;
  TensorClosure products_;
};

}  // namespace

PrimeField induction_field(const ClassTable& classes) {
  return induction_field(classes, classes.exponent());
}

PrimeField induction_field(const ClassTable& classes, Int exponent) {
  require(classes.count() <= limits::classes,
          "the number of conjugacy classes is past the limit of ", limits::classes);
  require(classes.group_order() <= BigInt(1) << limits::induction_order_bits,
          "the order of the group is past the limit of 2^", limits::induction_order_bits,
          " for induction");
  return {exponent, 2 * exact_bound};
}

std::vector<Integers> characters_by_induction(SubgroupSource& source, const PrimeField& field,
                                              const std::vector<Integers>& of_quotient) {
  std::vector<Integers> characters = Induction(source, field, of_quotient).run();
  BigInt squares = 0;
  for (const Integers& character : characters) squares.add_product(character[0], character[0]);
  ensure(squares == source.classes().group_order(),
         "the squares of the degrees add up to the order");
  std::ranges::sort(characters);
  return characters;
}

std::vector<GaloisOrbit> irreducible_characters(SubgroupSource& source, const PrimeField& field) {
  return GaloisAction({source.classes(), field}).orbits(characters_by_induction(source, field));
}

}  // namespace schur
