#include "algebra/enlarging.hpp"

#include <utility>

#include "algebra/composite.hpp"
#include "algebra/ring_lattice.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Random vectors beyond the least number that can generate a module.
constexpr Int spare_vectors = 3;

// Moves on to left orders of radicals, for as long as they are larger.
void make_hereditary(PlacedOrder& order, const BigInt& p) {
  Chance chance(1);
  while (const auto larger = larger_left_order(order.order, radical(order.order, p), p, chance)) {
    order.change_basis(*larger);
    require_digits(order.order, p);
  }
}

// Only their classes modulo a multiple of the order matter.
Matrix shortened_modulo(const Matrix& rows, const BigInt& modulus) {
  return Matrix(reduced(rows.numerators(), modulus * rows.denominator()), rows.denominator());
}

// For the order O and the sum D of the corners, with identity e, the left order of the lattice
// L = OD is maximal (Reiner, 17.3). It consists of the x with xL in O + L, and random members of Oe
// stand for generators of L over D. The result may be wrong if they or the digits are too few.
Matrix left_order_of_module(const Order& order, const std::vector<LocalCorner>& corners,
                            const BigInt& p, Int samples, Chance& chance) {
  const Index d = order.dimension();
  BigInt modulus = 0;
  Matrix e(1, d);
  Matrices bases;
  for (const auto& [invariant, corner] : corners) {
    modulus = gcd(modulus, corner.order.modulus);
    e = e + Matrix(corner.order.one) * corner.basis;
    bases.push_back(corner.basis);
  }
  const Matrix sum = shortened_modulo(stacked(bases), modulus);
  e = shortened_modulo(e, modulus);
  Matrices module;
  Matrices generators;
  for (Int i = 0; i < samples; ++i) {
    const Matrix times(order.left(random_element(order, p, chance), modulus * sum.denominator()));
    module.push_back(sum * times);
    generators.push_back(e * times);
  }
  const Matrix back = inverse(lattice_with(stacked(module)));
  Matrix conditions(d, d + 16);
  for (const Matrix& x : generators) {
    const Matrix times_x(order.right(x.numerators(), modulus * x.denominator()), x.denominator());
    conditions = conditions + times_x * (back * Matrix(small_random_matrix(d, d + 16, 8, chance)));
  }
  return scaled(Matrix(integral_solutions(scaled(conditions, 1, modulus))), 1, modulus);
}

}  // namespace

Matrix hereditary_basis(const Order& order, const BigInt& p) {
  return p_adically(order, p, [&](Order local) {
    PlacedOrder larger = placed(std::move(local));
    make_hereditary(larger, p);
    return lattice_with(larger.basis);
  });
}

// A ring of the right index is maximal, however it was found.
Matrix maximal_basis(const Order& order, const std::vector<LocalCorner>& corners, const BigInt& p,
                     Int rank, Int exponent) {
  const PlacedOrder& first = corners.front().order;
  const bool is_whole = first.order.dimension() == order.dimension();
  Chance chance(first.order.modulus.bits());
  for (const Int spare : {spare_vectors, 3 * spare_vectors}) {
    Matrix basis = lattice_with(
        is_whole ? first.basis : left_order_of_module(order, corners, p, rank + spare, chance));
    Int found = 0;
    for (Index i = 0; i < basis.rows(); ++i)
      found += big_valuation(basis.denominator() / basis.numerators().get(i, i), p);
    ensure(!is_whole || found == exponent,
           "a maximal order has the discriminant that its index demands");
    if (is_whole ||
        (found == exponent && is_ring_at(p, basis, order.times_right(), Matrix(order.one), chance)))
      return basis;
  }
  throw OutOfDigits();
}

BigIntegers enlarge_at_large_primes(PlacedOrder& order, const BigInt& number) {
  return as_if_prime(number, [&](const BigInt& n) { make_hereditary(order, n); });
}

}  // namespace schur
