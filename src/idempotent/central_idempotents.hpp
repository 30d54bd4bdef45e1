// The primitive central idempotents of FG that lie in one component of QG.
#pragma once

#include <map>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "arith/unit_subgroup.hpp"
#include "field/abelian_field.hpp"
#include "field/finite_field.hpp"
#include "group/classes.hpp"
#include "idempotent/exact_character.hpp"

namespace schur {

// What central idempotents need of a field F, abelian or finite.
class CoefficientField {
 public:
  CoefficientField() = default;
  CoefficientField(const CoefficientField&) = delete;
  CoefficientField& operator=(const CoefficientField&) = delete;
  virtual ~CoefficientField() = default;

  // Gal(F(zeta_n)/F).
  virtual UnitSubgroup galois_group(Int n) const = 0;

  // A member of F, from its coefficients at the n powers of zeta_n, as a polynomial: in zeta_n if F
  // is abelian, and in the generator of F if it is finite.
  virtual BigIntegers element(const Integers& coefficients) = 0;
};

class AbelianCoefficients : public CoefficientField {
 public:
  explicit AbelianCoefficients(AbelianField field) : field_(std::move(field)) {}
  UnitSubgroup galois_group(Int n) const override { return field_.galois_group_of_adjoining(n); }
  BigIntegers element(const Integers& coefficients) override {
    return {coefficients.begin(), coefficients.end()};
  }

 private:
  AbelianField field_;
};

class FiniteCoefficients : public CoefficientField {
 public:
  // The field must outlive it.
  explicit FiniteCoefficients(const FiniteField& field) : field_(&field) {}
  UnitSubgroup galois_group(Int n) const override { return {n, {residue(field_->size(), n)}}; }
  BigIntegers element(const Integers& coefficients) override;

 private:
  const FiniteField* field_;
  std::map<Int, std::vector<BigIntegers>> projections_;
};

// Each row is a class function, as the position of a value for each class. Times chi(1)/|G|, it
// gives the coefficients of an idempotent.
struct CentralIdempotents {
  std::vector<BigIntegers> values;
  std::vector<std::vector<Index>> rows;
};

// Those of the character chi and its Galois conjugates, each idempotent once.
CentralIdempotents central_idempotents(const Classes& classes, const ExactCharacter& character,
                                       CoefficientField& field);

}  // namespace schur
