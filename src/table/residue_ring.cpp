#include "table/residue_ring.hpp"

#include <algorithm>
#include <set>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {

// Nothing rests on the modulus being prime: the image of zeta is checked to be a zero of the
// cyclotomic polynomial, and the order of the group to be a unit.
ResidueRing::ResidueRing(const std::vector<const CharacterTable*>& tables) {
  BigInt orders = 2;
  BigInt degree = 1;
  std::set<Int> primes;
  for (const CharacterTable* table : tables) {
    orders = lcm(orders, 2 * table->order());
    primes.insert(table->primes().begin(), table->primes().end());
    for (Index i = 0; i < table->size(); ++i) {
      exponent_ = lcm(exponent_, table->element_order(i));
      degree = std::max(degree, table->degree(i));
    }
  }
  modulus_ = (orders * degree / exponent_ + 1) * exponent_ + 1;
  for (; !is_probable_prime(modulus_) || gcd(modulus_, orders) != 1; modulus_ += exponent_) {
    poll_interrupt();
  }
  const auto has_full_order = [&](Int q) {
    return gcd(big_pow_mod(zeta_, exponent_ / q, modulus_) - 1, modulus_) == 1;
  };
  BigInt base = 1;
  do {
    poll_interrupt();
    zeta_ = big_pow_mod(++base, (modulus_ - 1) / exponent_, modulus_);
  } while (!std::ranges::all_of(primes, has_full_order));
  ensure(big_pow_mod(zeta_, exponent_, modulus_) == 1, "the ring holds the roots of unity");
}

const BigIntegers& ResidueRing::roots_of_unity(Int n) const {
  BigIntegers& powers = powers_[n];
  if (powers.empty()) {
    const BigInt zeta = big_pow_mod(zeta_, exponent_ / n, modulus_);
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
    if (number.coefficients()[j] != 0)
      sum.add_product(number.coefficients()[j], zeta[mul_mod(j, t, n)]);
  }
  return big_mod(sum, modulus_);
}

BigInt ResidueRing::lift(const BigInt& x) const {
  BigInt remainder = big_mod(x, modulus_);
  return remainder + remainder > modulus_ ? remainder - modulus_ : remainder;
}

}  // namespace schur
