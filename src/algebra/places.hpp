// The primes of a number field that is given by an order and a generator theta, and the signs of a
// simple algebra at its real places.
#pragma once

#include <vector>

#include "algebra/centre.hpp"
#include "algebra/order.hpp"

namespace schur {

struct FinitePrime {
  IntegerMatrix idempotent;  // Modulo p: it is 1 near this prime, and 0 near the others above p.
  Int residue_degree;
};

// The primes above p, for an order that is maximal at p. Each belongs to a factor of theta's
// polynomial over Z_p. They are sorted by its degree, then by its coefficients modulo p from the
// constant one on, then modulo p^2, and so on.
std::vector<FinitePrime> primes_above(const Order& field, const Generator& theta, const BigInt& p);

// The real places, by rising value of theta, and whether the algebra ramifies at each. Unless all
// behave alike, a rational number (a 1 x 1 matrix) separates each value from the next.
struct RealPlaces {
  std::vector<bool> is_ramified;
  Matrices separators;
};

// For an order of a simple algebra of the given degree. `field` is its centre, and `central` is
// theta in the coordinates of `order`.
RealPlaces real_places(const Order& order, Int degree, const IntegerMatrix& central,
                       const Order& field, const Generator& theta);

}  // namespace schur
