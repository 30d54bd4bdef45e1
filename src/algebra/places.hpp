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

// For an order that is maximal at p. Each prime has a factor of theta's polynomial over Z_p. They
// are sorted by its degree, then by its coefficients modulo p from the constant one on, then
// modulo p^2, and so on.
std::vector<FinitePrime> primes_above(const Order& field, const Generator& theta, const BigInt& p);

// The real places, by rising theta. Each but the first has a rational number, as a matrix of size
// 1, that lies between its value of theta and the one before.
struct RealPlaces {
  std::vector<bool> is_ramified;
  Matrices separators;
};

// For an order of a simple algebra of the given degree, with theta as an element of it.
RealPlaces real_places(const Order& order, Int degree, const IntegerMatrix& central,
                       const Order& field, const Generator& theta);

}  // namespace schur
