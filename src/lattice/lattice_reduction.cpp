#include "lattice/lattice_reduction.hpp"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_vec.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "lattice/floating_lattice.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// Nothing rests on the quality of the result, so it is not certified, which would take far longer.
void lll(IntegerMatrix& matrix, fmpz_mat_struct* transformation, rep_type kind, double delta) {
  poll_interrupt();
  fmpz_lll_t parameters;
  fmpz_lll_context_init(parameters, delta, 0.51, kind, kind == GRAM ? EXACT : APPROX);
  if (fmpz_lll_d(matrix.raw(), transformation, parameters) == -1)
    fmpz_lll_wrapper(matrix.raw(), transformation, parameters);
}

// While doubles hold the entries exactly, LLL needs no large integers, and is far quicker. Tells
// whether that got to the end.
bool reduce_in_doubles(IntegerMatrix& lattice) {
  constexpr Int most_bits = 45;
  constexpr Int most_rounds = 16;
  IntegerMatrix rows = stacked(lattice, IntegerMatrix(1, lattice.columns()));
  try {
    for (Int round = 0; round < most_rounds && rows.bits() <= most_bits; ++round) {
      FloatingLattice floating(approximated(rows));
      const bool is_done = floating.absorb();
      rows = rounded(floating.change()) * rows;
      if (!is_done) continue;
      lattice = window(rows, 0, 0, lattice.rows(), lattice.columns());
      return true;
    }
  } catch (const PrecisionLost&) {  // NOLINT(*-empty-catch): the caller has a slower way.
  }
  return false;
}

// A call cannot be interrupted, so each takes only a few vectors more than the last. A weak
// reduction first makes the strong one quicker.
Matrix lll_basis(const Matrix& positive_form) {
  constexpr Index step = 16;
  IntegerMatrix form = primitive_part(positive_form);
  const Index size = form.rows();
  IntegerMatrix basis = IntegerMatrix::identity(size);
  const auto reduce_first = [&](Index count, double delta) {
    IntegerMatrix gram = window(form, 0, 0, count, count);
    IntegerMatrix change = IntegerMatrix::identity(count);
    lll(gram, change.raw(), GRAM, delta);
    const auto apply = [&](IntegerMatrix& matrix) {
      set_window(matrix, 0, 0, change * window(matrix, 0, 0, count, size));
    };
    apply(basis);
    apply(form);
    form = transposed(form);
    apply(form);
  };
  for (const double delta : {0.5, 0.99}) {
    for (Index done = 0; done < size; done += step)
      reduce_first(std::min(done + step, size), delta);
  }
  return Matrix(std::move(basis));
}

// Rows of fractions over one denominator, which need not be in lowest terms.
struct Fractions {
  IntegerMatrix numerators;
  BigInt denominator;
};

// A basis of the lattice that the unit vectors and some others span. A vector with a coordinate
// below 1 replaces that member of the basis, which lowers the determinant. Unlike Hermite's form,
// this keeps the basis among the given vectors, which are short, for as long as it can.
class Exchange {
 public:
  explicit Exchange(const Matrix& vectors)
      : vectors_{vectors.numerators(), vectors.denominator()},
        coordinates_(vectors_),
        basis_(width(), width()) {
    for (Index i = 0; i < width(); ++i) basis_.set(i, i, vectors_.denominator);
    while (coordinates_.denominator != 1) {
      poll_interrupt();
      std::optional<Position> position = least_fraction();
      if (position) {
        exchange(*position);
      } else {
        round_away();
      }
    }
  }

  Matrix basis() const { return Matrix(basis_, vectors_.denominator); }

 private:
  using Position = std::pair<Index, Index>;

  Index height() const { return vectors_.numerators.rows(); }
  Index width() const { return vectors_.numerators.columns(); }
  fmpz* coordinate(Index row, Index column) { return coordinates_.numerators.entry(row, column); }

  std::optional<Position> least_fraction() {
    std::optional<Position> best;
    const fmpz* least = coordinates_.denominator.raw();
    for (Index row = 0; row < height(); ++row) {
      for (Index column = 0; column < width(); ++column) {
        const fmpz* x = coordinate(row, column);
        if (fmpz_is_zero(x) != 0 || fmpz_cmpabs(x, least) >= 0) continue;
        least = x;
        best = {row, column};
      }
    }
    return best;
  }

  // Leaves no coordinate above 1/2.
  void round_away() {
    const BigInt& denominator = coordinates_.denominator;
    IntegerMatrix nearest(height(), width());
    for (Index row = 0; row < height(); ++row) {
      for (Index column = 0; column < width(); ++column) {
        const BigInt x = coordinates_.numerators.get(row, column);
        nearest.set(row, column, (2 * x + x.sign() * denominator) / (2 * denominator));
      }
    }
    fmpz_mat_scalar_submul_fmpz(coordinates_.numerators.raw(), nearest.raw(), denominator.raw());
    fmpz_mat_sub(vectors_.numerators.raw(), vectors_.numerators.raw(), (nearest * basis_).raw());
  }

  void exchange(Position position) {
    const auto [row, column] = position;
    const auto length = static_cast<slong>(width());
    BigInt& denominator = coordinates_.denominator;
    const BigInt pivot = coordinates_.numerators.get(row, column);
    for (Index other = 0; other < height(); ++other) {
      if (other == row) continue;
      const BigInt x = coordinates_.numerators.get(other, column);
      fmpz* entries = coordinate(other, 0);
      _fmpz_vec_scalar_mul_fmpz(entries, entries, length, pivot.raw());
      _fmpz_vec_scalar_submul_fmpz(entries, coordinate(row, 0), length, x.raw());
      fmpz_mul(coordinate(other, column), x.raw(), denominator.raw());
    }
    _fmpz_vec_scalar_mul_fmpz(coordinate(row, 0), coordinate(row, 0), length, (-denominator).raw());
    fmpz_mul(coordinate(row, column), denominator.raw(), denominator.raw());
    _fmpz_vec_swap(vectors_.numerators.entry(row, 0), basis_.entry(column, 0), length);

    denominator *= pivot;
    const BigInt common = gcd(coordinates_.numerators.content(), denominator) * pivot.sign();
    coordinates_.numerators /= common;
    denominator /= common;
  }

  Fractions vectors_;
  Fractions coordinates_;
  IntegerMatrix basis_;
};

// The rows that are not yet in the lattice of the unit vectors.
Matrices new_vectors(const Matrices& generators) {
  Matrices vectors;
  for (const Matrix& generator : generators) {
    for (Index row = 0; row < generator.rows(); ++row) {
      Matrix vector = row_of(generator, row);
      if (!is_integral(vector)) vectors.push_back(std::move(vector));
    }
  }
  return vectors;
}

}  // namespace

void reduce_rows(IntegerMatrix& lattice) { lll(lattice, nullptr, Z_BASIS, 0.99); }

// LLL is fed with a few more leading bits each time.
IntegerMatrix shortening(const IntegerMatrix& rows) {
  constexpr Int fresh_bits = 24;
  const Index n = rows.rows();
  IntegerMatrix change = IntegerMatrix::identity(n);
  for (Int shift = rows.bits(); shift > 0;) {
    shift = std::max<Int>(shift - fresh_bits, 0);
    IntegerMatrix leading = change * rows;
    fmpz_mat_scalar_tdiv_q_2exp(leading.raw(), leading.raw(), shift);
    IntegerMatrix both(n, n + rows.columns());
    set_window(both, 0, 0, change);
    set_window(both, 0, n, leading);
    if (!reduce_in_doubles(both)) lll(both, nullptr, Z_BASIS, 0.9);
    change = window(both, 0, 0, n, n);
  }
  return change;
}

Matrix reduced_invariant_basis(Matrices generators, const Matrix& form) {
  Matrix basis = identity_matrix(form.rows());
  for (Int round = 0;; ++round) {
    if (round == 256) throw NoInvariantLattice();
    const Matrices vectors = new_vectors(generators);
    if (vectors.empty()) break;
    const Matrix rows = Exchange(stacked(vectors)).basis();
    const Matrix back = inverse(rows);
    for (Matrix& generator : generators) generator = rows * generator * back;
    basis = rows * basis;
  }
  return lll_basis(basis * form * transposed(basis)) * basis;
}

}  // namespace schur
