#include "table/multiplicities.hpp"

#include <algorithm>
#include <set>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

// Nothing rests on the modulus being prime: the root is checked to be one of the cyclotomic
// polynomial, and the order of the group to be a unit.
ResidueRing::ResidueRing(const std::vector<const CharacterTable*>& tables) {
  BigInt orders = 2;
  std::set<Int> primes;
  for (const CharacterTable* table : tables) {
    orders = lcm(orders, 2 * table->order());
    primes.insert(table->primes().begin(), table->primes().end());
    for (Index c = 0; c < table->size(); ++c)
      exponent_ = lcm(exponent_, BigInt(table->element_order(c)));
  }
  modulus_ = (orders / exponent_ + 1) * exponent_ + 1;
  for (; !is_probable_prime(modulus_) || gcd(modulus_, orders) != 1; modulus_ += exponent_) {
    poll_interrupt();
  }
  const auto has_full_order = [&](Int q) {
    return gcd(big_pow_mod(root_, exponent_ / q, modulus_) - 1, modulus_) == 1;
  };
  BigInt base = 1;
  do {
    poll_interrupt();
    root_ = big_pow_mod(++base, (modulus_ - 1) / exponent_, modulus_);
  } while (!std::ranges::all_of(primes, has_full_order));
  ensure(big_pow_mod(root_, exponent_, modulus_) == 1, "the ring holds the roots of unity");
}

const BigIntegers& ResidueRing::roots_of_unity(Int n) const {
  BigIntegers& powers = roots_[n];
  if (powers.empty()) {
    const BigInt zeta = big_pow_mod(root_, exponent_ / n, modulus_);
    powers.emplace_back(1);
    while (std::ssize(powers) < n) powers.emplace_back(powers.back() * zeta % modulus_);
  }
  return powers;
}

BigInt ResidueRing::image(const Cyclotomic& number, Int t) const {
  const Int n = number.level();
  const BigIntegers& zeta = roots_of_unity(n);
  BigInt sum;
  for (Int j = 0; j < n; ++j) {
    if (number.coefficients()[j] != 0) sum += number.coefficients()[j] * zeta[mul_mod(j, t, n)];
  }
  return big_mod(sum, modulus_);
}

Multiplicities::Multiplicities(const CharacterTable& table, const ResidueRing& ring)
    : table_(&table), ring_(&ring), characters_(table.size()), duals_(table.size()) {
  const ValueMatrix& matrix = table.characters();
  const BigInt scale = big_pow_mod(table.order(), -1, ring.modulus());
  BigIntegers images;
  BigIntegers conjugates;
  for (const Cyclotomic& value : matrix.values()) {
    images.push_back(ring.image(value, 1));
    conjugates.emplace_back(ring.image(value, -1) * scale);
  }
  for (Index chi = 0; chi < table.size(); ++chi) {
    poll_interrupt();
    for (Index c = 0; c < table.size(); ++c) {
      characters_[chi].push_back(images[matrix.entry(chi, c)]);
      duals_[chi].emplace_back(conjugates[matrix.entry(chi, c)] * table.class_size(c) %
                               ring.modulus());
    }
  }
}

ClassFunction Multiplicities::product(Index psi, Index theta) const {
  ClassFunction product = characters_[psi];
  for (Index c = 0; c < product.size(); ++c) product[c] *= characters_[theta][c];
  return product;
}

ClassFunction Multiplicities::square(Index psi, Int sign) const {
  ClassFunction square = product(psi, psi);
  const BigInt half = (ring_->modulus() + 1) / 2;
  for (Index c = 0; c < square.size(); ++c) {
    square[c] =
        (square[c] + sign * characters_[psi][table_->power(c, 2)]) * half % ring_->modulus();
  }
  return square;
}

BigInt Multiplicities::of(Index chi, const ClassFunction& character) const {
  poll_interrupt();
  BigInt sum;
  for (Index c = 0; c < character.size(); ++c) {
    sum.add_product(duals_[chi][c], character[c]);
  }
  return big_mod(sum, ring_->modulus());
}

Int Multiplicities::indicator(Index chi) const {
  BigInt sum;
  for (Index c = 0; c < table_->size(); ++c) {
    sum += table_->class_size(c) * characters_[chi][table_->power(c, 2)];
  }
  for (const Int indicator : {1, 0, -1}) {
    if ((sum - indicator * table_->order()) % ring_->modulus() == 0) return indicator;
  }
  reject("the table is not that of a group: character ", chi + 1, " has no indicator");
}

// g^j is a Galois conjugate of the power of g by the greatest common divisor with its order.
BigIntegers Multiplicities::on_powers(Index chi, Index c) const {
  const Int order = table_->element_order(c);
  BigIntegers values;
  for (Int j = 0; j < order; ++j) {
    const Int d = std::gcd(j, order);
    values.push_back(ring_->image(table_->characters().value(chi, table_->power(c, d)), j / d));
  }
  return values;
}

BigInt Multiplicities::of_linear(Int t, const BigIntegers& on_powers) const {
  poll_interrupt();
  const Int order = std::ssize(on_powers);
  const BigIntegers& zeta = ring_->roots_of_unity(order);
  BigInt sum;
  for (Int j = 0; j < order; ++j) {
    sum.add_product(on_powers[j], zeta[mod(-t * j, order)]);
  }
  return sum * big_pow_mod(order, -1, ring_->modulus()) % ring_->modulus();
}

}  // namespace schur
