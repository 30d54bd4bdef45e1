#include "character/symmetric_groups.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"
#include "brauer/component_sum.hpp"

namespace schur {
namespace {

using Partition = Integers;  // Its parts fall.

void for_each_partition(Int rest, Partition& parts,
                        const std::function<void(const Partition&)>& visit) {
  if (rest == 0) visit(parts);
  for (Int part = std::min(rest, parts.empty() ? rest : parts.back()); part > 0; --part) {
    parts.push_back(part);
    for_each_partition(rest - part, parts, visit);
    parts.pop_back();
  }
}

Partition transposed(const Partition& partition) {
  Partition columns(partition.empty() ? 0 : partition[0]);
  for (const Int part : partition) {
    for (Int j = 0; j < part; ++j) ++columns[j];
  }
  return columns;
}

BigInt factorial(Int n) { return n <= 1 ? BigInt(1) : factorial(n - 1) * n; }

// Each partition, with its transpose and its degree by Frame, Robinson and Thrall's formula.
void for_each_character(
    Int n, const std::function<void(const Partition&, const Partition&, BigInt)>& visit) {
  require(n <= limits::symmetric_points, "the points of a symmetric group are past the limit of ",
          limits::symmetric_points);
  const BigInt order = factorial(n);
  Partition parts;
  for_each_partition(n, parts, [&](const Partition& partition) {
    poll_interrupt();
    const Partition columns = transposed(partition);
    BigInt hooks = 1;
    for (Int i = 0; i < std::ssize(partition); ++i) {
      for (Int j = 0; j < partition[i]; ++j) hooks *= partition[i] - j + columns[j] - i - 1;
    }
    visit(partition, columns, order / hooks);
  });
}

// The values of the two halves of a symmetric partition's character generate the square root of the
// product of the numbers +-h that are 1 modulo 4, over its diagonal hooks h (Frobenius).
AbelianField field_of_halves(const Partition& partition) {
  Int conductor = 1;
  for (Int i = 0; i < std::ssize(partition) && partition[i] > i; ++i) {
    for (const PrimePower& part : factorise(2 * (partition[i] - i) - 1)) {
      if (part.exponent % 2 == 0) continue;
      conductor = conductor % part.prime == 0 ? conductor / part.prime : conductor * part.prime;
    }
  }
  // The kernel of the Jacobi symbol, by Schreier's lemma.
  const Integers primes = prime_divisors(conductor);
  Integers fixing;
  Int moving = 0;
  for (const Int unit : UnitSubgroup::all(conductor).generators()) {
    int symbol = 1;
    for (const Int p : primes) symbol *= legendre_symbol(unit, p);
    if (symbol < 0 && moving == 0) moving = unit;
    fixing.push_back(symbol > 0 ? unit : mul_mod(unit, moving, conductor));
  }
  return AbelianField(UnitSubgroup(conductor, fixing));
}

}  // namespace

// By Young's rule, each character occurs once in the permutation character of its partition. So its
// index is 1.
std::vector<Component> symmetric_components(Int n) {
  std::vector<Component> components;
  BigInt dimension = 0;
  for_each_character(
      n, [&](const Partition& /*rows*/, const Partition& /*columns*/, BigInt degree) {
        dimension.add_product(degree, degree);
        components.push_back({std::move(degree), 1, {AbelianField::rationals(), {}}});
      });
  ensure(dimension == factorial(n), "the squares of the degrees add up to the order");
  return components;
}

// A partition and its transpose have one restriction. It still occurs once in the permutation
// character of the larger of them, and so does each half for a symmetric one.
std::vector<Component> alternating_components(Int n) {
  ComponentSum sum;
  for_each_character(n, [&](const Partition& rows, const Partition& columns, const BigInt& degree) {
    if (rows > columns) {
      sum.add({{degree, 1, {AbelianField::rationals(), {}}}}, 1);
    } else if (rows == columns) {
      const AbelianField centre = field_of_halves(rows);
      sum.add({{degree / 2, 2 / centre.degree(), {centre, {}}}}, 1);
    }
  });
  return std::move(sum).checked(factorial(n) / 2, 1);
}

}  // namespace schur
