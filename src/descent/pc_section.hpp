// In a pc group H with the cyclic normal subgroup A of its root, an abelian normal subgroup above
// A.
#pragma once

#include <optional>
#include <vector>

#include "arith/integer.hpp"
#include "descent/character_orbits.hpp"
#include "descent/step.hpp"
#include "group/pc_orbit.hpp"
#include "group/pc_subgroup.hpp"

namespace schur {

class PcSection {
 public:
  using Member = Word;

  // A subgroup that contains B, by induced generators modulo B.
  struct Top {
    Words generators;
    Int order_or_more;  // The largest Int stands for any larger order.

    Int order() const { return order_or_more; }
  };

  // B grows while |B/A| is within the bound, and passes it only if it cannot start otherwise.
  PcSection(const Collector& group, Int bound);
  PcSection(const PcSection&) = delete;
  PcSection& operator=(const PcSection&) = delete;
  ~PcSection() = default;

  // H again, with the generators of B last. All words below are in these generators.
  const Collector& group() const { return group_; }
  Word rewritten(const Word& x) const { return series_.exponents(x); }

  bool is_larger() const { return abelian_.relative_orders.size() > 1; }
  const AbelianSection& abelian() const { return abelian_; }
  bool contains(const Word& x) const { return depth_of(x) >= acting_.size(); }

  // Of the part of a word that lies in B.
  Int coordinate(const Word& x) const;
  Word element(const Integers& exponents) const;

  Top stabiliser(const CharacterOrbits& orbit) const;

  // The orbit again, with an element of H that leads to each point.
  PcOrbit cosets(const CharacterOrbits& orbit) const;

 private:
  PcSeries series_;
  Collector group_;
  Words acting_;  // The generators of H modulo B.
  AbelianSection abelian_;
};

using PcPiece = Piece<PcSection>;

// The group H/K of a piece, with its root.
PcRelations quotient(const PcPiece& piece);

// The image there of an element of the section's group, if it lies in H.
std::optional<Word> image_in_quotient(const PcPiece& piece, const Word& x);

}  // namespace schur
