#include "algebra/zero_divisors.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/real_splitting.hpp"
#include "arith/factoring.hpp"
#include "arith/interrupt.hpp"
#include "lattice/floating_lattice.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// So many elements are tried, and so many of those with a reducible polynomial are compared.
constexpr Index evident_candidates = 12;
constexpr Index compared_candidates = 3;

// Past such a change of the basis, the walk has used up its precision and starts again.
constexpr double largest_change = 0x1p14;

// It may be too low, at finitely many elements.
Index rank_of(const Order& order, const IntegerMatrix& x) {
  return Subspace({order.right(x), small_prime()}).dimension();
}

// For each irreducible factor f of the minimal polynomial g of x, the value of g / f at x. There is
// none if g is irreducible.
std::vector<IntegerMatrix> cofactors_at(const Order& order, const IntegerMatrix& x) {
  const IntegerMatrix times_x = order.right(x);
  const auto [powers, polynomial] = exact_krylov(
      Matrix(order.one), [&](const Matrix& power) { return Matrix(power.numerators() * times_x); });
  std::vector<IntegerMatrix> values;
  for (const IntegerPolynomial& factor : irreducible_factors(polynomial)) {
    if (factor.degree() < polynomial.degree())
      values.push_back(
          primitive_part(coefficient_row(polynomial / factor, powers.rows()) * powers));
  }
  return values;
}

// The given basis with its matrices, and the present one in terms of it.
class Walk {
 public:
  Walk(const Order& order, Chance& chance)
      : order_(&order), start_(order, chance), here_(start_), change_(real_identity(size())) {}

  std::optional<IntegerMatrix> step(Chance& chance) {
    if (is_bent_) here_.bend(chance);
    reduce();
    is_bent_ = true;
    if (std::optional<IntegerMatrix> found = among_short_vectors()) return found;
    const auto is_too_large = [](const Reals& row) {
      return !(dot(row, row) < largest_change * largest_change);
    };
    if (std::ranges::any_of(change_, is_too_large)) {
      here_ = start_;
      change_ = real_identity(size());
    }
    return std::nullopt;
  }

 private:
  Index size() const { return order_->dimension(); }

  void reduce() {
    RealMatrix rows = here_.rows();
    rows.emplace_back(rows.front().size());
    FloatingLattice lattice(std::move(rows));
    lattice.absorb();
    lattice.reduce_deeply();
    RealMatrix change = lattice.change();
    change.pop_back();
    for (Reals& row : change) row.pop_back();
    here_.combine(change);
    change_ = change * change_;
  }

  std::optional<IntegerMatrix> among_short_vectors() const {
    std::vector<Index> rising = first_positions(size());
    std::ranges::stable_sort(rising, {},
                             [&](Index i) { return dot(here_.rows()[i], here_.rows()[i]); });
    for (Index& i : rising) {
      if (!here_.looks_singular(here_.rows()[i])) continue;
      const IntegerMatrix x = rounded({change_[i]});
      if (rank_of(*order_, x) == size() || null_space(Matrix(order_->right(x))).rows() == 0)
        continue;
      std::swap(i, rising.front());
      IntegerMatrix basis = rows_of(rounded(change_), rising);
      check_precision(abs(determinant(basis)) == 1);
      return basis;
    }
    return std::nullopt;
  }

  const Order* order_;
  RealSplitting start_;
  RealSplitting here_;
  RealMatrix change_;
  bool is_bent_ = false;
};

}  // namespace

// A multiple of the central element separates the factors that are conjugate over Q.
std::optional<IntegerMatrix> evident_zero_divisor(const Order& order,
                                                  const IntegerMatrix& central) {
  const Index d = order.dimension();
  Chance chance(1);
  const auto member = [&] { return unit_vector(d, chance() % d).numerators(); };
  std::optional<IntegerMatrix> best;
  Index least = d;
  for (Index i = 0, compared = 0; i < evident_candidates && compared < compared_candidates; ++i) {
    IntegerMatrix x =
        i < std::min(d, evident_candidates / 2)
            ? unit_vector(d, i * (d - 1) / std::min(d - 1, evident_candidates / 2 - 1)).numerators()
            : member() * order.right(member());
    if (i % 4 == 3 && i >= d) x += member();
    std::vector<IntegerMatrix> values = cofactors_at(order, x);
    if (values.empty() && central != order.one) values = cofactors_at(order, x += central);
    compared += values.empty() ? 0 : 1;
    for (IntegerMatrix& y : values) {
      if (const Index rank = rank_of(order, y); rank < least)
        std::tie(least, best) = std::pair(rank, std::move(y));
    }
    if (least * least <= d) break;
  }
  return best;
}

std::optional<IntegerMatrix> basis_with_zero_divisor(const Order& order, double most_work) {
  const double d = static_cast<double>(order.dimension()) + 8;
  const Int steps = 4 + std::llround(most_work / (d * d * d * d));
  Chance chance(1);
  std::optional<Walk> walk;
  for (Int step = 0, losses = 0; step < steps && losses < 8 + step / 8; ++step) {
    report_progress("lattices searched for a zero divisor", step, steps);
    poll_interrupt();
    try {
      if (!walk) walk.emplace(order, chance);
      if (std::optional<IntegerMatrix> found = walk->step(chance)) return found;
    } catch (const PrecisionLost&) {
      ++losses;
      walk.reset();
    }
  }
  return std::nullopt;
}

}  // namespace schur
