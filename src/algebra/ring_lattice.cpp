#include "algebra/ring_lattice.hpp"

#include <utility>

#include "algebra/composite.hpp"
#include "algebra/order.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Rounds in which a lattice may become closed.
constexpr Int closing_rounds = 6;

constexpr Int vectors_before_closing = 3;

bool has_integral_trace(const Matrix& x) {
  BigInt trace;
  fmpz_mat_trace(trace.raw(), x.numerators().raw());
  return trace % x.denominator() == 0;
}

}  // namespace

Matrix closed_lattice(const Matrices& steps, const Matrix& one) {
  Matrix lattice = lattice_with(one);
  for (const Matrix& step : steps) {
    if (!is_integral(step) &&
        !(has_integral_trace(step * steps.front()) && has_integral_trace(step * step)))
      return lattice;
  }
  for (Int round = 0; round < closing_rounds; ++round) {
    Matrices rows{lattice};
    for (const Matrix& step : steps) rows.push_back(lattice * step);
    Matrix larger = lattice_with(stacked(rows));
    if (larger == lattice) return lattice;
    lattice = std::move(larger);
  }
  return lattice_with(one);
}

// To generate it modulo a prime is enough, by Nakayama's lemma.
bool is_ring_at(const BigInt& number, const Matrix& lattice, const Times& right, const Matrix& one,
                Chance& chance) {
  const Index d = lattice.rows();
  const Matrix back = inverse(lattice);
  Matrices steps;
  bool is_ring = true;
  as_if_prime(number, [&](const BigInt& p) {
    Spinning words(d, p);
    words.add_seed(modulo(one * back, p));
    for (Operators generators; is_ring && !words.is_whole();) {
      if (generators.size() == steps.size())
        steps.push_back(lattice * right(Matrix(small_random_matrix(1, d, 1, chance)) * lattice) *
                        back);
      is_ring = is_integral(steps.back());
      generators.emplace_back(ModularMatrix(steps[generators.size()].numerators(), p));
      if (is_ring && generators.size() > 1) words.close(generators);
    }
  });
  return is_ring;
}

// If a basis lies in an order, the ring that it generates is one, and is near a maximal one. The
// multiples by two random elements mostly span it. In any case the x with lattice x in lattice are
// a ring, and random vectors give conditions on x. A few mostly leave a basis that lies in an
// order.
Matrix ring_lattice(const Times& right, const Times& left, const Matrix& one,
                    const BigInt& number) {
  Chance chance(1);
  const Index d = one.columns();
  const auto closed = [&](const Matrix& basis) {
    const Matrix back = inverse(basis);
    Matrices steps;
    while (steps.size() < 2)
      steps.push_back(basis * right(Matrix(small_random_matrix(1, d, 2, chance)) * basis) * back);
    return closed_lattice(steps, one * back) * basis;
  };
  const Matrix lattice = closed(identity_matrix(d));
  const BigInt suspect = lcm(number, lattice.denominator());
  Matrix basis = lattice;
  Matrix conditions = identity_matrix(d);
  for (Int vectors = 0; !is_ring_at(suspect, basis, right, one, chance); ++vectors) {
    if (vectors >= vectors_before_closing) {
      if (Matrix ring = closed(basis); is_ring_at(suspect, ring, right, one, chance)) return ring;
    }
    const Matrix vector = Matrix(small_random_matrix(1, d, 1 << 10, chance)) * lattice;
    conditions =
        lattice_with(stacked({conditions, transposed(lattice * left(vector) * inverse(lattice))}));
    basis = Matrix(integral_solutions(transposed(conditions))) * lattice;
  }
  return basis;
}

}  // namespace schur
