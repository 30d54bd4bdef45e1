// A simple algebra over Q as real matrices in floating point, one for each infinite place. The sum
// of the squares of their entries is a norm in which zero divisors tend to be short (Ivanyos,
// Ronyai and Schicho, J. Algebra 354, 2012). It only steers a search.
#pragma once

#include <vector>

#include "algebra/order.hpp"
#include "lattice/reals.hpp"

namespace schur {

// The matrices at a place are known up to a fixed invertible factor on either side.
class RealSplitting {
 public:
  // Of the members of the basis. The factors make them as short as can be. Throws PrecisionLost.
  RealSplitting(const Order& order, Chance& chance);

  // For each element, the entries of all its matrices.
  const RealMatrix& rows() const { return rows_; }

  // Moves on to combinations of the elements.
  void combine(const RealMatrix& coefficients) { rows_ = coefficients * rows_; }

  // Moves on to a random norm nearby.
  void bend(Chance& chance);

  // For a combination of the rows.
  bool looks_singular(const Reals& row) const;

 private:
  struct Place {
    Index first;
    Index size;

    RealMatrix matrix(const Reals& row) const;
    void set(Reals& row, const RealMatrix& matrix) const;
  };

  class ScaledOrder;

  void add_place(const ScaledOrder& order, const Reals& eigenvector);
  void balance(Place place);
  void scale(Place place, double factor);

  std::vector<Place> places_;
  RealMatrix rows_;
};

}  // namespace schur
