// A simple algebra over Q, from an order in it: its centre, its Hasse invariants and a maximal
// order. The method follows Nebe and Steel, Recognition of division algebras, J. Algebra 322
// (2009).
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "algebra/centre.hpp"
#include "algebra/cyclotomic_copy.hpp"
#include "algebra/local_invariant.hpp"
#include "algebra/order.hpp"
#include "algebra/places.hpp"
#include "arith/errors.hpp"
#include "brauer/brauer_class.hpp"

namespace schur {

// Thrown for a composite number that could not be factored, and whose primes may ramify.
struct Unfactored : InputError {
  explicit Unfactored(BigInt composite)
      : InputError(text("the number ", composite, " could not be factored")),
        number(std::move(composite)) {}
  BigInt number;
};

struct InvariantAtPrime {
  Invariant invariant;
  Int residue_degree;
  Matrix idempotent;  // That of the prime modulo p, as a polynomial in theta.
};

struct Invariants {
  std::map<BigInt, std::vector<InvariantAtPrime>> finite;  // For each p above which one is not 0.
  RealPlaces real;

  bool is_split() const {
    return finite.empty() && std::ranges::count(real.is_ramified, true) == 0;
  }
};

// Elements go in and out in the coordinates in which the basis of the given order is written.
class SimpleAlgebra {
 public:
  // The order has its regular trace. A central integer, in its own coordinates, becomes the
  // generator theta of the centre if it can. Otherwise the reduced traces of some `small` elements
  // are among the candidates. Some primes may be offered as a help in factoring.
  SimpleAlgebra(PlacedOrder order, Matrix scalar, const Matrix& small, BigIntegers known_primes);

  Int degree() const { return degree_; }
  const IntegerPolynomial& polynomial() const { return theta_.polynomial; }
  Matrix theta() const { return Matrix(theta_.element) * centre_.basis * placement_; }
  Matrix one() const { return Matrix(centre_.order.one) * centre_.basis * placement_; }

  // The present order, with the reduced trace down to Q. It is maximal after maximal_order().
  PlacedOrder order() const { return {order_.order, order_.basis * placement_}; }

  // The constructor's `scalar`, as a polynomial in theta.
  Matrix scalar() const;

  std::optional<CyclotomicCopy> centre_in_cyclotomics(Int most_conductor) const;

  // These throw Unfactored.
  Invariants invariants();
  Matrix maximal_order();

 private:
  Generator small_generator(const Matrix& small) const;
  Matrix in_order(const Matrix& central) const;
  void make_centre_maximal_at(const BigIntegers& primes);
  BigIntegers large_primes(const BigInt& number) const;
  BigInt common_with_relative_discriminants(BigInt number) const;
  BigIntegers suspect_primes(bool with_those_of_centre);
  BigInt discriminant() const;
  Int excess_at(const BigInt& p) const;
  LocalCorner corner_at(const Order& local, const FinitePrime& prime, const BigInt& p) const;
  std::vector<InvariantAtPrime> invariants_above(const BigInt& p) const;
  Matrix maximal_above(const BigInt& p, Int exponent) const;

  // Both orders are placed in the given one, and that by `placement_`.
  PlacedOrder centre_;
  PlacedOrder order_;
  Matrix placement_;
  Int degree_ = 1;
  Matrix scalar_;
  Generator theta_{IntegerMatrix(0, 0), IntegerPolynomial(), IntegerMatrix(0, 0)};
  BigIntegers known_primes_;
  BigIntegers divisors_;  // Large divisors of discriminants, which help in factoring.
  mutable std::optional<std::pair<SharedMultiplication, BigInt>> discriminant_;  // The last one.
};

}  // namespace schur
