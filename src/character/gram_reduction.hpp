// The LLL algorithm on a lattice of virtual characters that grows by one generator at a time. Each
// vector is held by its exact scalar products, and by its values modulo a prime.
#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/prime_field.hpp"

namespace schur {

// An integer up to this is known from its residue modulo the prime.
inline constexpr Int exact_bound = Int{1} << 60;

// Floating point was not precise enough to steer the reduction, or it found no end.
struct ReductionStalled : std::exception {};

// The scalar products are exact, and floating point only steers. FLINT's LLL would start afresh for
// each generator, nearly all of which lie in the lattice already, and could not be interrupted.
class ReducedBasis {
 public:
  explicit ReducedBasis(const PrimeField& field) : field_(&field) {}

  Index rank() const { return rows_.size(); }
  const Integers& values(Index i) const { return rows_[i].values; }
  Int product(Index i, Index j) const;

  // Whether the scalar products of the basis with a vector of this norm are within exact_bound.
  bool has_exact_products(const BigInt& norm) const;

  // Adds a vector, given its scalar products with the basis, and its norm. Tells whether it lay
  // outside the lattice. Only then is `values` called.
  bool add(const Integers& products, const BigInt& norm, const std::function<Integers()>& values);

  // Projects the lattice away from a vector of norm 1, given its scalar products with the basis.
  void project(const Integers& unit, const Integers& products);

  // To be called after changes. Deep insertions cost more, and find shorter vectors.
  enum class Insertions { adjacent, deep };
  void reduce(Insertions insertions = Insertions::adjacent);

  // The position of a basis vector of norm 1.
  std::optional<Index> unit_vector() const;

 private:
  __extension__ using Wide = __int128;

  struct Row {
    Integers values;
    std::vector<Wide> gram;
    std::vector<double> r;  // The scalar products with the Gram-Schmidt vectors.
    std::vector<double> mu;
    Index valid = 0;  // So many of those are up to date.
  };

  void orthogonalise(Index k);
  Integers size_reduce(Index k);
  void subtract(Index k, Int multiple, Index j);
  void combine(Integers& values, const Integers& multiples) const;
  void move_down(Index k, Index to);
  void erase(Index k);
  void invalidate(Index from);

  const PrimeField* field_;
  std::vector<Row> rows_;
  std::vector<double> squares_;  // Of the lengths of the Gram-Schmidt vectors.
  Index reduced_ = 0;            // So many rows are known to be reduced.
};

}  // namespace schur
