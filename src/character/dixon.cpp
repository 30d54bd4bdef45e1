#include "character/dixon.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/class_algebra.hpp"

namespace schur {
namespace {

// The sum of the idempotents of the conjugates of one faithful linear character of <root>.
Integers idempotent_over_root(const Classes& classes, const PrimeField& field, Element root) {
  const Elements powers = classes.group().powers(root);
  const Int n = std::ssize(powers);
  const Integers zeta = field.roots_of_unity(n);
  Integers conjugating;
  for (Int s = 0; s < n; ++s) {
    if (classes.class_of(powers[s]) == classes.class_of(root)) conjugating.push_back(s);
  }
  const Int scale = field.inverse(n);
  Integers idempotent(classes.count());
  for (Int j = 0; j < n; ++j) {
    const Index c = classes.class_of(powers[j]);
    if (classes.representative(c) != powers[j]) continue;
    Int sum = 0;
    for (const Int s : conjugating) sum += zeta[mod(-s * j, n)];
    idempotent[c] = field.times(sum, scale);
  }
  return idempotent;
}

Int square_root(Int n) { return static_cast<Int>(std::sqrt(static_cast<double>(n))) + 1; }

// The idempotent of chi has the coefficient chi(1) chi(g^-1) / |G| at g.
Integers character_values(const Classes& classes, const PrimeField& field,
                          const Integers& idempotent) {
  const Group& group = classes.group();
  const auto order = static_cast<Int>(group.order());
  Int degree = 1;
  for (; field.times(degree, degree) != field.times(idempotent[0], order); ++degree) {
    ensure(degree < square_root(order), "a primitive central idempotent has a degree");
  }
  const Int scale = field.times(order, field.inverse(degree));
  Integers values(classes.count());
  for (Index c = 0; c < classes.count(); ++c) {
    const Index inverse = classes.class_of(group.inverse(classes.representative(c)));
    values[c] = field.times(idempotent[inverse], scale);
  }
  return values;
}

// Galois conjugation permutes the values of a character as a power map permutes the classes.
class GaloisAction {
 public:
  explicit GaloisAction(const Classes& classes)
      : exponent_(classes.exponent()), units_(UnitSubgroup::all(exponent_).generators()) {
    for (const Int unit : units_) power_maps_.push_back(classes.power_map(unit));
  }

  // Adds the conjugates of the character to the set.
  AbelianField field_of(const Integers& values, std::set<Integers>& conjugates) const {
    std::map<Integers, Int> carriers{{values, 1}};
    std::vector orbit{carriers.begin()};
    std::set<Int> fixing;
    for (Index point = 0; point < orbit.size(); ++point) {
      poll_interrupt();
      for (Index i = 0; i < units_.size(); ++i) {
        Integers moved(values.size());
        for (Index c = 0; c < moved.size(); ++c) moved[c] = orbit[point]->first[power_maps_[i][c]];
        const Int unit = mul_mod(orbit[point]->second, units_[i], exponent_);
        const auto [image, is_new] = carriers.emplace(std::move(moved), unit);
        if (is_new) orbit.push_back(image);
        fixing.insert(mul_mod(unit, inverse_mod(image->second, exponent_), exponent_));
      }
    }
    for (const auto& [conjugate, unit] : carriers) conjugates.insert(conjugate);
    return AbelianField(UnitSubgroup(exponent_, {fixing.begin(), fixing.end()}));
  }

 private:
  Int exponent_;
  Integers units_;
  std::vector<std::vector<Index>> power_maps_;
};

}  // namespace

PrimeField dixon_field(const Classes& classes) {
  const Int degrees = 2 * square_root(static_cast<Int>(classes.group().order()));
  return {classes.exponent(), std::max(degrees, static_cast<Int>(classes.count()))};
}

std::vector<ReducedCharacter> faithful_characters(const Classes& classes, const PrimeField& field,
                                                  Element root) {
  const GaloisAction galois_action(classes);
  std::set<Integers> known;
  std::vector<ReducedCharacter> characters;
  for (const Integers& idempotent :
       primitive_idempotents(classes, field, idempotent_over_root(classes, field, root))) {
    Integers values = character_values(classes, field, idempotent);
    if (known.contains(values)) continue;
    characters.push_back({values[0], galois_action.field_of(values, known), std::move(values)});
  }
  return characters;
}

}  // namespace schur
