// The central idempotent of a character chi, as it acts on the monomial representation Ind lambda
// that a linear character lambda of a subgroup induces.
//
// An endomorphism of Ind lambda is known by its first row, which is an eigenvector of the subgroup.
// So it has one free entry for each orbit of the subgroup, or orbital. The entry of a class sum is
// a trace of one representative of the class, and costs one pass over the cosets.
#pragma once

#include <utility>
#include <vector>

#include "representation/irreducible_character.hpp"
#include "representation/monomial_representation.hpp"

namespace schur {

class Projection {
 public:
  // The character must outlive the projection.
  Projection(const IrreducibleCharacter& character, const StabiliserChain& subgroup,
             const ChainCharacter& lambda, MonomialRepresentation induced);

  const IrreducibleCharacter& character() const { return *character_; }
  const MonomialRepresentation& representation() const { return induced_; }

  // The multiplicity of chi in Ind lambda.
  Int multiplicity() const { return multiplicity_; }

  // chi(g), in character().prime_field(), from the matrix of g.
  Int character_at(const MonomialMatrix& g) const;

  // A multiple of the image of a row over a field that holds the values of chi and lambda. The cost
  // follows the number of its entries.
  Matrix image(const IntegerMatrix& vector, const NumberField& field) const;

 private:
  // The entry at (x, y) is zeta^exponent times that of the orbital, or zero if there is none.
  struct Entry {
    Element orbital;
    Int exponent;
  };
  Entry entry(std::uint32_t x, std::uint32_t y) const;
  void find_orbitals(const StabiliserChain& subgroup, const ChainCharacter& lambda);
  void find_orbital_entries();

  const IrreducibleCharacter* character_;
  MonomialRepresentation induced_;
  std::vector<Entry> first_row_;
  Integers orbital_lengths_;
  Points towards_first_;  // For each coset, a letter that takes it nearer to the first.
  CyclotomicField level_;
  Numbers entries_;
  Integers residues_;
  Integers zeta_;
  Int multiplicity_;
};

}  // namespace schur
