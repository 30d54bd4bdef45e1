// The central idempotent of a character chi, as it acts on the monomial representation Ind lambda
// that a linear character lambda of a subgroup induces.
//
// An endomorphism of Ind lambda is known by its first row, which is an eigenvector of the subgroup.
// So it has one free entry for each orbit of the subgroup, or orbital. The entry of a class sum is
// a trace of one representative of the class, and costs one pass over the cosets.
#pragma once

#include <utility>
#include <vector>

#include "group/monomial_representation.hpp"
#include "representation/irreducible_character.hpp"

namespace schur {

class Projection {
 public:
  Projection(SharedCharacter character, const StabiliserChain& subgroup,
             const ChainCharacter& lambda, MonomialRepresentation induced);

  const IrreducibleCharacter& character() const { return *character_; }
  const MonomialRepresentation& representation() const { return induced_; }

  // The multiplicity of chi in Ind lambda.
  Int multiplicity() const { return multiplicity_; }

  // Over a field that holds the values of chi and lambda, a row for each number that can be an
  // entry, up to one factor.
  Matrix rotated_entries(const NumberField& field) const;

  // From those, some rows and columns of the matrix of a word times the projection.
  Matrix part(const Matrix& rotated, const Points& rows, const StabiliserChain::Letters& word,
              const Points& columns) const;

 private:
  // The entry at (x, y) is zeta^exponent times that of the orbital, or zero if there is none.
  struct Entry {
    Element orbital;
    Int exponent;
  };
  Entry entry(std::uint32_t x, std::uint32_t y) const;
  void find_orbitals(const StabiliserChain& subgroup, const ChainCharacter& lambda);
  void find_orbital_entries();

  SharedCharacter character_;
  MonomialRepresentation induced_;
  std::vector<Entry> first_row_;
  Integers orbital_lengths_;
  Points towards_first_;
  CyclotomicField level_;
  Numbers entries_;
  Int multiplicity_;
};

}  // namespace schur
