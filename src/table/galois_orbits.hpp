// The Galois group permutes the rows and the columns of a character table.
#pragma once

#include <functional>
#include <vector>

#include "arith/integer.hpp"
#include "table/character_table.hpp"
#include "table/residue_ring.hpp"

namespace schur {

class GaloisOrbits {
 public:
  enum class Lines { characters, classes };

  // conductor(i) is such that Q(zeta_n) holds the values of line i. It is asked once for an orbit,
  // of its first line.
  GaloisOrbits(const ValueMatrix& matrix, Lines lines, const ResidueRing& ring,
               const std::function<Int(Index)>& conductor);

  // The first line of each orbit, in rising order.
  const std::vector<Index>& leaders() const { return leaders_; }
  Index leader(Index line) const { return places_[line].leader; }

  // The leader comes first.
  const std::vector<Index>& orbit(Index line) const { return orbits_[leader(line)]; }

  // A t modulo the conductor, such that sigma_t takes the leader to the line.
  Int exponent(Index line) const { return places_[line].exponent; }

 private:
  struct Place {
    Index leader;
    Int exponent;
  };

  std::vector<Index> leaders_;
  std::vector<Place> places_;
  std::vector<std::vector<Index>> orbits_;
};

}  // namespace schur
