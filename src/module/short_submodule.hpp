// The submodule that the orbits of some vectors span, in a basis that gives small entries: a short
// basis of their lattice.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "linear/spanning_vectors.hpp"
#include "module/submodule_basis.hpp"

namespace schur {

// A part of the orbits of some vectors under a finite group. It spans a lattice over the integers
// of a field F.
class PartialOrbit {
 public:
  PartialOrbit() = default;
  PartialOrbit(const PartialOrbit&) = delete;
  PartialOrbit& operator=(const PartialOrbit&) = delete;
  virtual ~PartialOrbit() = default;

  // Breadth first, until there are so many vectors or no more.
  virtual void grow(Index count) = 0;

  // So many vectors are worth their time, and mostly enough.
  virtual Index first_count(Index dimension) const = 0;

  virtual SpanningVectors lattice(Index dimension) const = 0;

  // The Multiples of the i-th vector.
  virtual IntegerMatrix vectors(Index i) const = 0;
};

struct ShortSubmodule {
  SubmoduleBasis basis;
  Matrices generators;
};

// A submodule over a field E, inside a module over the scalars.
struct SpannedSubmodule {
  SharedField scalars;
  SharedField own_field;  // E
  Index dimension;        // Over Q.
  std::vector<Action> generators;
  std::function<std::unique_ptr<PartialOrbit>(const SharedField& field)> orbit_over;
};

// Over a subfield F of E, and proved to be a submodule. Over Q the entries are integers.
ShortSubmodule short_submodule(const SpannedSubmodule& module, const SharedField& field);

}  // namespace schur
