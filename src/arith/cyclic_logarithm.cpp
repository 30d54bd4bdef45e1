// Every operation on a field takes logarithms. FLINT's are slower (tst/bench/flint_bench.cpp): it
// has no table for a small modulus, and its Pohlig-Hellman needs a prime modulus, and takes time
// linear in the largest prime of the order.
#include "arith/cyclic_logarithm.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// Shanks's baby steps and giant steps.
Int shanks(Int generator, Int order, Int modulus, Int power) {
  if (power == 1) return 0;
  poll_interrupt();
  const Int stride = static_cast<Int>(std::sqrt(static_cast<double>(order))) + 1;
  std::vector<std::pair<Int, Int>> baby_steps;
  for (Int j = 0, step = 1; j < stride; ++j, step = mul_mod(step, generator, modulus)) {
    if (step == power) return j;
    baby_steps.emplace_back(step, j);
  }
  std::ranges::sort(baby_steps);
  const Int giant_step = inverse_mod(pow_mod(generator, stride, modulus), modulus);
  for (Int i = 0; i <= stride; ++i, power = mul_mod(power, giant_step, modulus)) {
    const auto match = std::ranges::lower_bound(baby_steps, std::pair(power, Int{0}));
    if (match != baby_steps.end() && match->first == power) return i * stride + match->second;
  }
  throw InternalError("a power of the generator has a logarithm");
}

}  // namespace

CyclicLogarithm::CyclicLogarithm(Int generator, Int order, Int modulus)
    : generator_(generator), order_(order), modulus_(modulus), order_factors_(factorise(order)) {
  if (modulus > crossovers::listed_logarithms) return;
  table_.resize(modulus);
  for (Int j = 0, power = mod(1, modulus); j < order; ++j) {
    table_[power] = static_cast<std::int16_t>(j);
    power = mul_mod(power, generator, modulus);
  }
}

Int CyclicLogarithm::operator()(Int power) const {
  return table_.empty() ? pohlig_hellman(power) : table_[power];
}

Int CyclicLogarithm::pohlig_hellman(Int power) const {
  Int logarithm = 0;
  Int known = 1;  // The logarithm is right modulo this, and `power` has been divided accordingly.
  Int step = inverse_mod(generator_, modulus_);
  for (const PrimePower& factor : order_factors_) {
    const Int q = factor.prime;
    const Int of_order_q = pow_mod(generator_, order_ / q, modulus_);
    for (Int i = 0; i < factor.exponent; ++i) {
      const Int projected = pow_mod(power, order_ / (known * q), modulus_);
      const Int digit = shanks(of_order_q, q, modulus_, projected);
      logarithm += digit * known;
      power = mul_mod(power, pow_mod(step, digit, modulus_), modulus_);
      step = pow_mod(step, q, modulus_);
      known *= q;
    }
  }
  return logarithm;
}

}  // namespace schur
