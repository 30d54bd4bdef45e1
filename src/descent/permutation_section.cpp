#include "descent/permutation_section.hpp"

#include <functional>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "descent/orbit_stabiliser.hpp"

namespace schur {

PermutationSection::PermutationSection(std::vector<Permutation> generators, Points base,
                                       const Group& quotient,
                                       const std::vector<Permutation>& abelian_generators)
    : generators_(std::move(generators)),
      base_(std::move(base)),
      quotient_(&quotient),
      whole_(Subgroup::whole(quotient)),
      members_(base_.size()) {
  require(!generators_.empty(), "a group needs generators");
  const Index degree = generators_.front().size();
  for (const std::uint32_t point : base_)
    require(point < degree, "the base must lie within the degree");
  for (const Permutation& generator : generators_) {
    check_permutation(generator, degree);
    inverses_.push_back(power(generator, -1));
  }
  members_.insert(base_);
  abelian_generators_.push_back(identity_permutation(degree));
  abelian_ = {{1}, {0}, {}};
  for (const Permutation& generator : abelian_generators) {
    check_permutation(generator, degree);
    add_abelian_generator(generator);
  }
  for (const Element g : whole_.generators) {
    const Permutation h = lift(g);
    Integers& images = abelian_.automorphisms.emplace_back();
    for (const Permutation& b : abelian_generators_) images.push_back(coordinate(conjugate(b, h)));
  }
}

void PermutationSection::add_abelian_generator(const Permutation& generator) {
  for (const Permutation& known : abelian_generators_) {
    require(conjugate(known, generator) == known, "the normal subgroup must be abelian");
  }
  const Index known = members_.count();
  for (Index i = 0;; ++i) {
    if (i % 1024 == 0) poll_interrupt();
    Points images(members_[i].begin(), members_[i].end());
    multiply(images, generator);
    const Element number = members_.insert(images);
    require(members_.count() * base_.size() <= limits::entries,
            "the base images are past the limit of ", limits::entries, " entries");
    if (number == i + known) continue;
    require(i % known == 0, "the normal subgroup must act regularly on the images of the base");
    if (i == 0) return;
    abelian_generators_.push_back(generator);
    abelian_.relative_orders.push_back(static_cast<Int>(i / known + 1));
    abelian_.powers.push_back(number);
    return;
  }
}

Int PermutationSection::coordinate_of_images(const Points& base_images) const {
  const Element number = members_.find(base_images);
  require(number != no_element, "the quotient does not fit the abelian normal subgroup");
  return number;
}

Int PermutationSection::coordinate(const Permutation& member) const {
  Points images = base_;
  multiply(images, member);
  return coordinate_of_images(images);
}

Permutation PermutationSection::element(const Integers& exponents) const {
  Permutation product = abelian_generators_.front();
  for (Index i = 1; i < exponents.size(); ++i) {
    if (exponents[i] != 0) multiply(product, power(abelian_generators_[i], exponents[i]));
  }
  return product;
}

void PermutationSection::append_lift(Points& images, Element coset) const {
  for (const Index letter : quotient_->word(coset)) multiply(images, generators_.at(letter));
}

void PermutationSection::append_inverse_lift(Points& images, Element coset) const {
  const std::vector<Index> word = quotient_->word(coset);
  for (Index i = word.size(); i-- > 0;) multiply(images, inverses_.at(word[i]));
}

Permutation PermutationSection::lift(Element coset) const {
  Permutation product = abelian_generators_.front();
  append_lift(product, coset);
  return product;
}

PermutationSection::Top PermutationSection::stabiliser(const CharacterOrbits& orbit) const {
  Top top{
      {},
      orbit.length() == 1 ? whole_ : orbit_stabiliser(*quotient_, whole_, orbit, std::identity())};
  for (const Element g : top.image.generators) top.generators.push_back(lift(g));
  return top;
}

Extension PermutationSection::quotient(const CharacterOrbits& orbit, const Top& stabiliser) const {
  const Permutation root = element(orbit.root());
  const Elements& cosets = stabiliser.image.elements;
  const auto factor = [&](Element x, Element g) {
    Points images = base_;
    append_inverse_lift(images, quotient_->product(cosets[x], cosets[g]));
    append_lift(images, cosets[x]);
    append_lift(images, cosets[g]);
    return orbit.value(coordinate_of_images(images));
  };
  return {tabulated(*quotient_, stabiliser.image), orbit.order(), factor,
          [&](Element g) { return orbit.value(coordinate(conjugate(root, lift(cosets[g])))); }};
}

}  // namespace schur
