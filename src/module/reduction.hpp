// Takes absolutely irreducible matrices of a finite group, with the character chi, from an abelian
// field to a finite field F whose characteristic does not divide the order of the group. Modulo a
// prime they stay absolutely irreducible (Brauer), and they are then written over F(chi), the field
// that their traces generate over F.
#pragma once

#include <utility>
#include <vector>

#include "field/residue_field.hpp"

namespace schur {

// Square matrices of one size, each entry as its position among the values.
struct ListedMatrices {
  Numbers values;
  Index size = 0;
  std::vector<std::vector<Index>> entries;  // For each matrix, row by row.
};

// Matrices over one of the fields of a Reduction.
struct ReducedMatrices {
  const FiniteField* field;
  ModularMatrices matrices;
};

class Reduction {
 public:
  // Some integers of the field of chi, each with the element of F that is to be its residue.
  using Residues = std::vector<std::pair<Cyclotomic, BigIntegers>>;

  // F must outlive it. `entries` holds the field of chi. Where the residues leave a choice of the
  // map from that field to F(chi), it is the same for all characters that have these residues.
  Reduction(const FiniteField& field, const AbelianField& of_character, const AbelianField& entries,
            const Residues& residues);

  const FiniteField& base() const { return whole_.base(); }
  const CyclotomicField& numbers() const { return whole_.numbers(); }

  // The minimal polynomial over F of a generator delta of F(chi).
  const FieldPolynomial& minimal_polynomial() const { return minimal_; }

  // A row of coordinates for each value, in a field that holds the residues.
  IntegerMatrix residues(const Numbers& values) const;
  const FiniteField& field_of_residues() const { return entries_.field(); }

  // The reduced matrices, over a subfield of F(chi). The basis changes if they have poles, or if
  // their residues lie outside F(chi).
  ReducedMatrices matrices(ListedMatrices given) const;

  // Some elements of either field, with a row for each, as polynomials over F in delta. They must
  // lie in F(chi). Each gives a row over the prime field.
  IntegerMatrix in_powers(const FiniteField& field, const IntegerMatrix& elements) const;

  // Likewise, their traces from F(chi) to F.
  IntegerMatrix traces(const FiniteField& field, const IntegerMatrix& elements) const;

 private:
  ResidueField whole_;
  ResidueSubfield entries_;
  ResidueSubfield traces_;
  Int degree_;
  ModularMatrix powers_;  // The delta^j times the basis of F.
  FieldPolynomial minimal_;
};

}  // namespace schur
