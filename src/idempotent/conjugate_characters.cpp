#include "idempotent/conjugate_characters.hpp"

#include <algorithm>

namespace schur {
namespace {

Outline outline_of(const LinearCharacter& lambda) {
  Outline outline;
  for (const Element x : lambda.domain().generators) outline.emplace_back(x, lambda(x));
  return outline;
}

bool carries(const Group& group, Element by, const Outline& outline,
             const LinearCharacter& lambda) {
  return std::ranges::all_of(outline, [&](const auto& entry) {
    return lambda(group.conjugate(entry.first, by)) == entry.second;
  });
}

std::uint64_t invariant_hash(const Classes& classes, const LinearCharacter& lambda) {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  std::uint64_t hash = 0;
  for (const Element x : lambda.domain().elements) {
    const std::uint64_t key =
        (classes.class_of(x) * classes.exponent() + lambda(x) + 1) * golden_ratio;
    hash += key ^ (key >> 29U);
  }
  return hash;
}

}  // namespace

Elements stabiliser_generators(const Group& group, const LinearCharacter& lambda,
                               const Elements& transversal) {
  const Outline outline = outline_of(lambda);
  Closure stabiliser(group, lambda.domain().generators);
  for (const Element r : transversal) {
    if (!stabiliser.contains(r) && carries(group, r, outline, lambda)) stabiliser.add(r);
  }
  return stabiliser.subgroup().generators;
}

bool ConjugateCharacters::insert(const LinearCharacter& lambda) {
  const Group& group = classes_->group();
  std::vector<Outline>& similar =
      members_[{lambda.domain().order(), invariant_hash(*classes_, lambda)}];
  for (const Outline& outline : similar) {
    Element by = 0;
    while (by < group.order() && !carries(group, by, outline, lambda)) ++by;
    budget_->spend(2 * Index{by} + lambda.domain().order());
    if (by < group.order()) return false;
  }
  similar.push_back(outline_of(lambda));
  return true;
}

}  // namespace schur
