// An ordinary character table, with exact values.
#pragma once

#include <map>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"
#include "field/abelian_field.hpp"
#include "field/cyclotomic.hpp"

namespace schur {

using ClassMap = std::vector<Index>;

// Class functions as the rows of a matrix. Each entry is a position in a list of the distinct
// values.
class ValueMatrix {
 public:
  ValueMatrix(std::vector<Cyclotomic> values, std::vector<std::vector<Index>> entries);

  Index rows() const { return entries_.size(); }
  Index columns() const { return entries_.front().size(); }
  const std::vector<Cyclotomic>& values() const { return values_; }
  Index entry(Index row, Index c) const { return entries_[row][c]; }
  const Cyclotomic& value(Index row, Index c) const { return values_[entry(row, c)]; }

  // The field that the values in some rows and columns generate, or those in one whole row.
  AbelianField field(const std::vector<Index>& rows, const std::vector<Index>& columns) const;
  AbelianField field(Index row) const;

 private:
  std::vector<Cyclotomic> values_;
  std::vector<std::vector<Index>> entries_;
  mutable std::map<Index, AbelianField> value_fields_;
};

class CharacterTable {
 public:
  // The first class is that of the identity. There must be a power map for 2, and for each prime
  // that divides the order. Throws InputError unless the parts fit together.
  CharacterTable(BigIntegers class_sizes, Integers element_orders,
                 std::map<Int, ClassMap> power_maps, ValueMatrix characters);

  Index size() const { return class_sizes_.size(); }
  const BigInt& order() const { return order_; }
  const Integers& primes() const { return primes_; }
  const BigInt& class_size(Index c) const { return class_sizes_[c]; }
  Int element_order(Index c) const { return element_orders_[c]; }

  // The class of the d-th powers, for d = 2 or a divisor of the element order.
  Index power(Index c, Int d) const;

  const ValueMatrix& characters() const { return characters_; }
  const BigInt& degree(Index chi) const { return characters_.value(chi, 0).coefficients()[0]; }

 private:
  BigIntegers class_sizes_;
  Integers element_orders_;
  std::map<Int, ClassMap> power_maps_;
  ValueMatrix characters_;
  BigInt order_;
  Integers primes_;
};

}  // namespace schur
