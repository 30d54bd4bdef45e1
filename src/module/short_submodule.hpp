// The submodule that the orbits of some vectors span, in a basis that gives small entries: a short
// basis of their lattice.
#pragma once

#include <vector>

#include "lattice/spanning_vectors.hpp"
#include "module/submodule_basis.hpp"

namespace schur {

// A lattice over the integers of the field. The caller must still set `norm` and `products`.
SpanningVectors spanning_vectors_over(const NumberField& field, Index count, Index dimension);

bool are_integral(const Matrices& matrices);

// The largest numerator or denominator.
BigInt height(const Matrices& matrices);

// Below this height, no better basis is sought.
inline Int tolerable_height(const NumberField& field) { return field.degree() == 1 ? 100 : 7500; }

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

  // How many vectors to list at first, for a module of this dimension over Q. They should span the
  // whole lattice, and each one more adds to the time of the reduction.
  virtual Index first_count(Index dimension) const = 0;

  // The vectors so far, by their scalar products.
  virtual SpanningVectors lattice(Index dimension) const = 0;

  // The i-th vector times each member of the basis of F, as rows of the surrounding module.
  virtual IntegerMatrix vectors(Index i) const = 0;
};

struct ShortSubmodule {
  SubmoduleBasis basis;
  Matrices generators;
};

// The surrounding module is over the scalars, and the submodule over their subfield F.
struct SpannedSubmodule {
  SharedField scalars;
  SharedField field;
  Index dimension;  // Over Q.
  std::vector<Action> generators;
};

// It is proved to be a submodule. Over Q the entries are integers.
ShortSubmodule short_submodule(const SpannedSubmodule& module, PartialOrbit& orbit);

}  // namespace schur
