// Finds abelian fields that split a Brauer class, or lower its index by a given amount. A field
// extension multiplies each Hasse invariant by the local degree (Reiner, Maximal Orders, sections
// 31 and 32), so only the local indices matter.
#pragma once

#include <functional>
#include <vector>

#include "brauer/brauer_class.hpp"
#include "field/abelian_field.hpp"

namespace schur {

// The centre of a class and, for each rational prime, the largest local index above it.
struct LocalData {
  AbelianField centre;
  LocalIndices indices;

  Int index() const;

  // The data of the class over the compositum of its centre and the field.
  LocalData over(const AbelianField& field) const;

  // A minimal subfield of `field` over which the index is the same as over `field`, and that
  // contains its intersection with `needed`. If `needed` contains the centre, a module that is
  // irreducible over the subfield stays irreducible over `field`.
  AbelianField least_subfield(const AbelianField& field, const AbelianField& needed) const;
};

// Up to `wanted` abelian splitting fields whose degree over the centre K is the index: first those
// in K(zeta_n), then others, each kind by rising conductor. An empty list proves that there is
// none.
std::vector<AbelianField> minimal_splitting_fields(const LocalData& algebra, Int n, Index wanted);

// A minimal field between `lower` and `upper` that suffices. `upper` must suffice, and so must each
// field that contains one that does.
AbelianField least_field(const AbelianField& lower, const AbelianField& upper,
                         const std::function<bool(const AbelianField&)>& suffices);

}  // namespace schur
