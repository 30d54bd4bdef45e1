#include "algebra/enlarging.hpp"

#include <algorithm>
#include <utility>

#include "algebra/radical.hpp"
#include "arith/errors.hpp"
#include "arith/factoring.hpp"
#include "arith/interrupt.hpp"
#include "lattice/lattices.hpp"

namespace schur {
namespace {

// Moves on to the left order of an ideal, and tells the exponent of p in the index.
Int enlarge_by(PlacedOrder& order, const Subspace& ideal, const BigInt& p, Chance& chance) {
  const std::optional<Matrix> larger = larger_left_order(order.order, ideal, p, chance);
  if (!larger) return 0;
  order.change_basis(*larger);
  require_digits(order.order, p);
  Int exponent = 0;
  for (Index i = 0; i < larger->rows(); ++i)
    exponent += larger->numerators().get(i, i) == 1 ? 1 : 0;
  return exponent;
}

// What acts as zero on the simple modules that an idempotent does not kill: the x with eOx in the
// radical. The left order of that ideal has only the other simple modules, or fewer
// (Reiner, 39.14).
Subspace annihilator(const Order& order, const Subspace& ideal, const IntegerMatrix& idempotent,
                     const BigInt& p) {
  const ModularMatrix multiples(order.left(idempotent), p);
  Subspace result = Subspace(order.dimension(), p).annihilator();
  for (const Index i : Subspace(ideal).add_rows(multiples)) {
    const ModularMatrix left(order.left(row_of(multiples, i).residues(), p), p);
    result = result.killed_by(ideal.remainders(result.basis() * left));
  }
  return result;
}

}  // namespace

Matrix hereditary_basis(const Order& order, const BigInt& p) {
  return p_adically(order, p, [&](Order local) {
    Chance chance(1);
    PlacedOrder larger = placed(std::move(local));
    while (enlarge_by(larger, radical(larger.order, p), p, chance) > 0) poll_interrupt();
    return lattice_with(larger.basis);
  });
}

Matrix maximal_basis(const Order& order, const BigInt& p, Int exponent) {
  constexpr Int patience = 1000;
  return p_adically(order, p, [&](Order local) {
    Chance chance(1);
    PlacedOrder larger = placed(std::move(local));
    bool is_hereditary = false;
    for (Int left = exponent; left != 0;) {
      report_progress("digits of the index of a maximal order", exponent - left, exponent);
      const Subspace ideal = radical(larger.order, p);
      Int gain = is_hereditary ? 0 : enlarge_by(larger, ideal, p, chance);
      is_hereditary = gain == 0;
      for (Int tries = 0; gain == 0; ++tries) {
        ensure(tries < patience, "only a maximal order has the least discriminant");
        const std::vector<Idempotent> parts =
            primary_idempotents(larger.order, random_element(larger.order, p, chance), p);
        const IntegerMatrix& e = parts[chance() % parts.size()].element;
        gain = enlarge_by(larger, annihilator(larger.order, ideal, e, p), p, chance);
      }
      left -= gain;
      ensure(left >= 0, "no order has a smaller discriminant than its local indices demand");
    }
    return lattice_with(larger.basis);
  });
}

BigIntegers enlarge_at_large_primes(PlacedOrder& order, const BigInt& number) {
  Chance chance(1);
  BigIntegers divisors;
  for (BigIntegers waiting{number}; !waiting.empty();) {
    const BigInt next = waiting.back();
    waiting.pop_back();
    if (next == 1) continue;
    const BigInt n = least_root(next);
    if (std::ranges::find(divisors, n) != divisors.end()) continue;
    try {
      while (enlarge_by(order, radical(order.order, n), n, chance) > 0) poll_interrupt();
      divisors.push_back(n);
    } catch (const FactorFound& found) {
      BigInt rest = n;
      remove_factor(rest, found.factor);
      waiting.push_back(rest);
      waiting.push_back(found.factor);
    }
  }
  return divisors;
}

}  // namespace schur
