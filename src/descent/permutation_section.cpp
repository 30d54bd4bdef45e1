#include "descent/permutation_section.hpp"

#include <limits>
#include <utility>

#include "arith/abelian_subgroup.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "group/lifted_letters.hpp"
#include "group/permutation_group.hpp"

namespace schur {
namespace {

using schur::inverse;
using schur::multiply;

// How a lift g changes when the i-th generator is multiplied by root^(a_i), for unknown a_i: it is
// multiplied by the root to the sum of the products coefficients[i] a_i.
struct Variation {
  Int modulus;
  Int action;  // root^g = root^action.
  Integers coefficients;
};

void multiply(Variation& x, const Variation& y) {
  x.action = mul_mod(x.action, y.action, x.modulus);
  for (Index i = 0; i < x.coefficients.size(); ++i) {
    x.coefficients[i] =
        (mul_mod(x.coefficients[i], y.action, x.modulus) + y.coefficients[i]) % x.modulus;
  }
}

Variation inverse(Variation x) {
  x.action = inverse_mod(x.action, x.modulus);
  for (Int& coefficient : x.coefficients) coefficient = mul_mod(-coefficient, x.action, x.modulus);
  return x;
}

}  // namespace

Int PermutationSection::Top::order() const {
  return image.order().fits_int() ? image.order().to_int() : std::numeric_limits<Int>::max();
}

PermutationSection::PermutationSection(std::vector<Permutation> generators, Points base,
                                       std::vector<Permutation> images, StabiliserChain quotient,
                                       const std::vector<Permutation>& abelian_generators)
    : generators_(std::move(generators)),
      images_(std::move(images)),
      base_(std::move(base)),
      quotient_(std::move(quotient)),
      members_(base_.size()) {
  require(images_.size() == generators_.size(), "each generator needs one image");
  require(!generators_.empty(), "a group needs generators");
  const Index degree = generators_.front().size();
  for (const std::uint32_t point : base_)
    require(point < degree, "the base must lie within the degree");
  for (const Permutation& generator : generators_) check_permutation(generator, degree);
  members_.insert(base_);
  abelian_generators_.push_back(identity_permutation(degree));
  abelian_ = {{1}, {0}, {}};
  for (const Permutation& generator : abelian_generators) {
    check_permutation(generator, degree);
    add_abelian_generator(generator);
  }
  for (const Permutation& h : generators_) {
    Integers& moved = abelian_.automorphisms.emplace_back();
    for (const Permutation& b : abelian_generators_) moved.push_back(coordinate(conjugate(b, h)));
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

// By Schreier's lemma. The generators act on characters from the left.
PermutationSection::Top PermutationSection::stabiliser(const CharacterOrbits& orbit) const {
  const BigInt order = quotient_.order() / orbit.length();
  Top top{{}, StabiliserChain(quotient_.degree(), quotient_.base()), {}};
  std::vector<std::pair<Index, Index>> tree(1);  // The earlier point, and the generator.
  const auto carrier = [&](Index point, const std::vector<Permutation>& factors) {
    Permutation product = identity_permutation(factors[0].size());
    for (; point != 0; point = tree[point].first) multiply(product, factors[tree[point].second]);
    return product;
  };
  for (Index point = 0; point < orbit.length() && top.image.order() < order; ++point) {
    poll_interrupt();
    for (Index k = 0; k < generators_.size() && top.image.order() < order; ++k) {
      const Index image = orbit.image(point, k);
      if (image == tree.size()) {
        tree.emplace_back(point, k);
        continue;
      }
      const auto schreier_generator = [&](const std::vector<Permutation>& factors) {
        Permutation product = inverse(carrier(image, factors));
        multiply(product, factors[k]);
        return SymmetricGroup::product(std::move(product), carrier(point, factors));
      };
      const Permutation member = schreier_generator(images_);
      if (top.image.contains(member)) continue;
      top.image.extend({member}, order);
      top.generators.push_back(schreier_generator(generators_));
    }
  }
  require(top.image.order() * orbit.length() == quotient_.order(),
          "the quotient does not fit the abelian normal subgroup");
  top.letters = lifted_letters(top.image, top.image.generators(), top.generators);
  return top;
}

Int PermutationSection::value_at(const StabiliserChain::Letters& word, const CharacterOrbits& orbit,
                                 const Top& top) const {
  Points images = base_;
  for (const std::uint32_t letter : word) multiply(images, top.letters[letter]);
  return orbit.value(coordinate_of_images(images));
}

// Each coset is lifted along its word in the table.
Extension PermutationSection::quotient(const CharacterOrbits& orbit, const Top& stabiliser) const {
  const Permutation root = element(orbit.root());
  const Group top = PermutationGroup(stabiliser.image.generators(), quotient_.base()).group();
  std::vector<Permutation> inverses;
  for (const Permutation& generator : stabiliser.generators) inverses.push_back(inverse(generator));
  const auto append_lift = [&](Points& images, Element coset) {
    for (const Index letter : top.word(coset)) multiply(images, stabiliser.generators[letter]);
  };
  const auto factor = [&](Element x, Element g) {
    Points images = base_;
    const std::vector<Index> word = top.word(top.product(x, g));
    for (Index i = word.size(); i-- > 0;) multiply(images, inverses[word[i]]);
    append_lift(images, x);
    append_lift(images, g);
    return orbit.value(coordinate_of_images(images));
  };
  const auto action = [&](Element g) {
    Permutation lift = abelian_generators_.front();
    append_lift(lift, g);
    return orbit.value(coordinate(conjugate(root, lift)));
  };
  return {top, orbit.order(), factor, action};
}

Cover PermutationSection::cover(const CharacterOrbits& orbit, const Top& stabiliser) const {
  return {stabiliser.image, orbit.order(),
          [&](const StabiliserChain::Letters& word) { return value_at(word, orbit, stabiliser); }};
}

// Each relator of the top gives a linear equation for the lifts to generate a complement. Over Z/n
// they are solvable unless some combination of them says that a nonzero number is zero.
bool PermutationSection::splits(const CharacterOrbits& orbit, const Top& stabiliser,
                                const Integers& actions) const {
  const Int n = orbit.order();
  if (n == 1) return true;
  const Index unknowns = actions.size();
  std::vector<Variation> generators;
  for (Index i = 0; i < unknowns; ++i) {
    generators.push_back({n, actions[i], Integers(unknowns)});
    generators.back().coefficients[i] = 1;
  }
  const std::vector<Variation> letters =
      lifted_letters(stabiliser.image, stabiliser.image.generators(), generators);
  AbelianSubgroup equations(Integers(unknowns + 1, n));
  stabiliser.image.for_each_relator([&](const StabiliserChain::Letters& word) {
    Variation sum{n, 1, Integers(unknowns)};
    for (const std::uint32_t letter : word) multiply(sum, letters[letter]);
    sum.coefficients.push_back(value_at(word, orbit, stabiliser));
    equations.insert(std::move(sum.coefficients));
  });
  return equations.pivot(unknowns) == n;
}

}  // namespace schur
