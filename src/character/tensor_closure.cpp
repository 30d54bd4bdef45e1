#include "character/tensor_closure.hpp"

#include <algorithm>
#include <map>

#include "arith/crossovers.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

// So many irreducible characters, of the least degrees, multiply all others.
constexpr Index factor_count = 4;

constexpr Int highest_exterior_power = 10;

// The largest norm of a vector of the remainder that is worth multiplying.
constexpr Int short_norm = 16;

// The largest norm of a product that is worth reducing, unless the classes are few.
constexpr Int longest_norm = 256;

}  // namespace

Integers TensorClosure::adams(const Integers& character, Int exponent) const {
  Integers values;
  values.reserve(character.size());
  for (Index c = 0; c < character.size(); ++c) {
    const Int value = character[classes_->power(c, exponent)];
    const Int factor = lambda_->factor(c, exponent);
    values.push_back(factor == 1 ? value : field_->times(value, factor));
  }
  return values;
}

// The length bounds the square root of the norm, as the degree of a character does.
void TensorClosure::offer(const BigInt& length, std::function<Integers()> values) {
  if (length * length <= exact_bound) offers_.push_back({std::move(values), {}});
}

// The Adams operations, and the exterior powers that Newton's identities give from them. The k-th
// one of either lies over lambda^k, so it serves only if that is lambda.
void TensorClosure::offer_symmetrisations(const Integers& character) {
  const Int degree = character[0];
  for (const Int p : prime_divisors(classes_->exponent())) {
    if ((p - 1) % lambda_->order() == 0)
      offer(degree, [this, &character, p] { return adams(character, p); });
  }
  std::vector<Integers> exterior{Integers(character.size(), 1), character};
  BigInt dimension = degree;
  for (Int k = 2; k <= std::min(degree, highest_exterior_power); ++k) {
    dimension = dimension * (degree - k + 1) / k;
    if (dimension * dimension > 16 * std::min(classes_->group_order(), BigInt(exact_bound)) &&
        (k > 2 || classes_->count() > crossovers::classes_for_long_vectors))
      return;
    Integers& power = exterior.emplace_back(character.size());
    for (Int i = 1; i <= k; ++i) {
      add_multiple(power, (i % 2 == 1 ? 1 : -1) * field_->inverse(k),
                   product(exterior[k - i], adams(character, i), *field_), *field_);
    }
    if ((k - 1) % lambda_->order() == 0) offer(dimension, [power] { return power; });
  }
}

std::vector<const Integers*> TensorClosure::factors() const {
  std::map<Int, const Integers*> by_degree;
  const auto consider = [&](const Integers& character) {
    if (character.front() > 1) by_degree.emplace(character.front(), &character);
  };
  if (lambda_->order() == 1) {
    for (const Integers* character : lattice_->irreducibles()) consider(*character);
  }
  std::ranges::for_each(*of_quotient_, consider);
  std::vector<const Integers*> smallest;
  for (const auto& [degree, character] : by_degree) {
    if (smallest.size() < factor_count) smallest.push_back(character);
  }
  return smallest;
}

void TensorClosure::offer_products() {
  const std::vector<const Integers*>& characters = lattice_->primitive_irreducibles();
  for (; symmetrised_ < characters.size(); ++symmetrised_)
    offer_symmetrisations(*characters[symmetrised_]);
  for (const Integers* factor : factors()) {
    for (const Integers* character : lattice_->irreducibles()) {
      if (character->front() * lambda_->order() == 1 ||
          !multiplied_.emplace(character, factor).second)
        continue;
      offer(factor->front(),
            [this, character, factor] { return product(*character, *factor, *field_); });
    }
  }
}

bool TensorClosure::offer_short_products() {
  const std::vector<const Integers*> small = factors();
  const ReducedBasis& remainder = lattice_->remainder();
  const Index known = offers_.size();
  for (Index i = 0; i < remainder.rank() && !small.empty(); ++i) {
    if (remainder.product(i, i) > short_norm) continue;
    const auto [vector, is_new] = short_vectors_.insert(remainder.values(i));
    if (!is_new) continue;
    offer(BigInt(small[0]->front()) * short_norm, [this, vector = &*vector, factor = small[0]] {
      return product(*vector, *factor, *field_);
    });
  }
  return offers_.size() > known;
}

bool TensorClosure::take_shortest() {
  for (Offer& waiting : offers_) {
    if (waiting.residual.known < lattice_->irreducibles().size())
      lattice_->update(waiting.residual, waiting.values());
  }
  const auto norm = [](const Offer& waiting) { return waiting.residual.norm.to_int(); };
  std::erase_if(offers_, [&](const Offer& waiting) { return norm(waiting) == 0; });
  std::ranges::stable_sort(offers_, std::greater(), norm);
  if (offers_.empty() || (norm(offers_.back()) > longest_norm &&
                          classes_->count() > crossovers::classes_for_long_vectors))
    return false;
  const Int least = norm(offers_.back());
  for (; !offers_.empty() && norm(offers_.back()) / 4 <= least && !lattice_->is_complete();
       offers_.pop_back()) {
    lattice_->add(offers_.back().values());
  }
  return true;
}

void TensorClosure::run() {
  while (!lattice_->is_complete()) {
    offer_products();
    if (!take_shortest() && !offer_short_products()) return;
  }
}

}  // namespace schur
