// Abelian fields over which a Brauer class splits, or has a given index.
#pragma once

#include <functional>
#include <vector>

#include "brauer/brauer_class.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// What a class looks like to abelian fields: its centre, and its largest index above each prime.
struct LocalData {
  AbelianField centre;
  LocalIndices indices;

  Int index() const;

  // Over the compositum.
  LocalData over(const AbelianField& field) const;

  // A minimal subfield over which the index is the same, and that keeps what the field shares with
  // another one. If that holds the centre, irreducible modules over the subfield stay so.
  AbelianField least_subfield(const AbelianField& field, const AbelianField& needed) const;
};

// Up to `wanted` abelian splitting fields whose degree over the centre is the index: first those
// in the centre with zeta_n adjoined, then others, each kind by rising conductor. There is none
// only if none exists.
std::vector<AbelianField> minimal_splitting_fields(const LocalData& algebra, Int n, Index wanted);

// A field between the two, minimal among those with a property that passes to larger fields. The
// larger one must have it.
AbelianField least_field(const AbelianField& lower, const AbelianField& upper,
                         const std::function<bool(const AbelianField&)>& suffices);

}  // namespace schur
