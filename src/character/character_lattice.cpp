#include "character/character_lattice.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

LinearForm sparse(const Integers& values) {
  LinearForm terms;
  for (Index c = 0; c < values.size(); ++c) {
    if (values[c] != 0) terms.emplace_back(c, values[c]);
  }
  return terms;
}

}  // namespace

CharacterLattice::CharacterLattice(const CentralCharacter& lambda,
                                   const std::vector<Integers>& of_quotient)
    : classes_(&lambda.classes()),
      field_(&lambda.field()),
      is_over_trivial_(lambda.order() == 1),
      dimension_(lambda.dimension()),
      inverse_classes_(classes_->power_map(-1)),
      galois_action_(lambda),
      remainder_(*field_) {
  for (Index c = 0; c < classes_->count(); ++c) {
    const Int share = field_->inverse(residue(classes_->centraliser_order(c), field_->prime()));
    weights_.push_back(field_->times(share, lambda.factor(c, -1)));
  }
  for (const Integers& character : of_quotient) {
    if (character[0] == 1) linear_generators_.push_back(&character);
  }
  if (is_over_trivial_) remember(Integers(classes_->count(), 1));
}

// The scalar product with a character, as a linear form.
LinearForm CharacterLattice::dual(const LinearForm& character) const {
  Integers values;
  Integers weights;
  for (const auto& [c, value] : character) {
    values.push_back(value);
    weights.push_back(weights_[c]);
  }
  values = product(values, weights, *field_);
  LinearForm form(character.size());
  for (Index i = 0; i < form.size(); ++i)
    form[i] = {inverse_classes_[character[i].first], values[i]};
  return form;
}

// Lowers the norm of a virtual character by the square of its multiplicity in an irreducible one,
// and returns that multiplicity.
Int CharacterLattice::take_off(BigInt& norm, const LinearForm& dual,
                               const Integers& irreducible) const {
  const Int multiplicity = field_->lift(evaluate(dual, irreducible, *field_));
  if (multiplicity == 0) return 0;
  norm.add_product(multiplicity, -multiplicity);
  ensure(norm >= 0, "Bessel's inequality holds");
  return multiplicity;
}

void CharacterLattice::update(Residual& residual, const Integers& character) const {
  poll_interrupt();
  const LinearForm form = dual(sparse(character));
  if (residual.known == 0) residual.norm = evaluate(form, character, *field_);
  for (; residual.known < irreducibles_.size() && residual.norm > 0; ++residual.known) {
    take_off(residual.norm, form, *irreducibles_[residual.known]);
  }
}

CharacterLattice::Kind CharacterLattice::add(const Integers& character) {
  return add(sparse(character));
}

CharacterLattice::Kind CharacterLattice::add(const LinearForm& character,
                                             const std::optional<BigInt>& known_norm) {
  poll_interrupt();
  const LinearForm form = dual(character);
  Integers values(classes_->count());
  for (const auto& [c, value] : character) values[c] = value;
  BigInt norm = known_norm.value_or(evaluate(form, values, *field_));
  ensure(known_norm || norm <= exact_bound, "a virtual character has a norm");
  if (norm == 1) {
    accept(std::move(values));
    harvest();
    return Kind::irreducible;
  }

  Integers multiplicities;
  for (Index i = 0; i < irreducibles_.size() && norm > 0; ++i)
    multiplicities.push_back(take_off(norm, form, *irreducibles_[i]));
  if (norm == 0 || !remainder_.has_exact_products(norm)) return Kind::other;
  const bool is_new = remainder_.add(products_with_remainder(form), norm, [&] {
    for (Index i = 0; i < multiplicities.size(); ++i)
      add_multiple(values, -multiplicities[i], *irreducibles_[i], *field_);
    return std::move(values);
  });
  if (is_new) harvest();
  return Kind::other;
}

Integers CharacterLattice::products_with_remainder(const LinearForm& dual) const {
  Integers products;
  for (Index i = 0; i < remainder_.rank(); ++i)
    products.push_back(field_->lift(evaluate(dual, remainder_.values(i), *field_)));
  return products;
}

bool CharacterLattice::reduce_deeply() {
  const Index known = irreducibles_.size();
  remainder_.reduce(ReducedBasis::Insertions::deep);
  harvest();
  return irreducibles_.size() > known;
}

void CharacterLattice::harvest() {
  for (remainder_.reduce(); remainder_.unit_vector(); remainder_.reduce()) {
    while (const std::optional<Index> unit = remainder_.unit_vector())
      accept(remainder_.values(*unit));
  }
  ensure(irreducibles_.size() + remainder_.rank() <= dimension_,
         "the rank is at most the number of classes");
}

// Takes a virtual character of norm 1, with its Galois conjugates and products with linear ones.
void CharacterLattice::accept(Integers character) {
  if (field_->lift(character[0]) < 0) {
    for (Int& value : character) value = field_->reduce(-value);
  }
  if (known_.contains(character)) return;
  Index next = irreducibles_.size();
  const bool is_linear = is_over_trivial_ && character[0] == 1;
  remember(std::move(character));
  if (is_linear) {
    linear_generators_.push_back(irreducibles_.back());
    next = 0;
  } else {
    primitive_.push_back(irreducibles_.back());
  }
  for (; next < irreducibles_.size(); ++next) {
    poll_interrupt();
    const Integers& values = *irreducibles_[next];
    for (Index i = 0; i < galois_action_.generators(); ++i)
      remember(galois_action_.moved(values, i));
    for (const Integers* linear : linear_generators_) remember(product(values, *linear, *field_));
  }
  report_progress("characters found", std::ssize(irreducibles_), static_cast<Int>(dimension_));
}

void CharacterLattice::remember(Integers irreducible) {
  const auto [entry, is_new] = known_.insert(std::move(irreducible));
  if (!is_new) return;
  irreducibles_.push_back(&*entry);
  if (!remainder_.has_exact_products(1)) throw ReductionStalled();
  if (remainder_.rank() > 0)
    remainder_.project(*entry, products_with_remainder(dual(sparse(*entry))));
}

// The determinant of the Gram matrix is the square of the index.
bool CharacterLattice::is_short_at(Int q) const {
  const Index rank = remainder_.rank();
  if (irreducibles_.size() + rank < dimension_) return true;
  ModularMatrix gram(rank, rank, q);
  for (Index i = 0; i < rank; ++i) {
    for (Index j = 0; j < rank; ++j) gram.set(i, j, remainder_.product(i, j));
  }
  return Subspace(gram).dimension() < rank;
}

}  // namespace schur
