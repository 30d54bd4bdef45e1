// The simple components of the rational algebra of a tabulated group, each with an irreducible
// character and its Shoda pairs (descent/cyclic_section.hpp). Those are computed only on demand.
#pragma once

#include <functional>
#include <optional>

#include "descent/cyclic_section.hpp"
#include "group/classes.hpp"
#include "idempotent/exact_character.hpp"

namespace schur {

// Its functions can be called only during the visit.
struct SimpleComponent {
  std::function<ExactCharacter()> character;

  // A pair of at least the given kind, which must not be `none`, if the component has one.
  std::function<std::optional<CyclicSection>(PairKind)> pair;
};

void for_each_simple_component(const Classes& classes,
                               const std::function<void(const SimpleComponent&)>& visit);

}  // namespace schur
