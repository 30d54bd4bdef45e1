// Solves norm equations by a search among the products of some known numbers. The left sides are
// linear in the exponents. So LLL finds the products whose left sides are roots of unity, and their
// complex arguments tell which roots.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "brauer/norm_equations.hpp"

namespace schur {

class ProductSearch {
 public:
  // Sizes are rounded to multiples of 1 / scale^2. One that is not 0 is at least 1 / scale.
  static constexpr Int scale = Int{1} << 12;

  // The numbers are known by their positions k, and `unit` stands for a conjugate.
  struct Sizes {
    Index numbers;
    Index places;

    // Additive, and 0 at all places only for a root of unity.
    std::function<double(Index k, Int unit, Index place)> size;

    // A product lies in the field if the sum of these is a multiple of the modulus.
    Integers weights;
  };

  // The complex argument of a conjugate of the k-th number, divided by 2 pi.
  using Argument = std::function<double(Index k, Int unit)>;

  // The exact product of the numbers, with the given exponents.
  using Product = std::function<Number(const Integers& exponents)>;

  // The equations must outlive it. It finds nothing if there are more unknown exponents than
  // allowed: LLL costs about their fourth power, and a second for 180.
  ProductSearch(const NormEquations& equations, const Sizes& sizes, Index most_unknowns);

  bool is_hopeless() const { return vectors_.empty(); }

  // For any numbers with those sizes. There is none if their products hold no solution.
  std::optional<Numbers> solve(const Argument& argument, const Product& product) const;

 private:
  const NormEquations* equations_;
  Index numbers_;

  // The exponents for all unknowns, of products whose left sides are roots of unity. The longest
  // first.
  std::vector<Integers> vectors_;
};

}  // namespace schur
