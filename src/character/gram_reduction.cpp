#include "character/gram_reduction.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"

namespace schur {
namespace {

// Lovasz's constant, and the bound on a reduced Gram-Schmidt coefficient.
constexpr double delta = 0.99;
constexpr double eta = 0.51;

// Far more than a reduction takes, unless rounding errors have led it into a cycle.
Index most_steps(Index rank) { return 100 * (rank + 10) * (rank + 10); }

void check_precision(bool is_enough) {
  if (!is_enough) throw ReductionStalled();
}

template <class Entry>
void rotate_down(std::vector<Entry>& entries, Index from, Index to) {
  const auto first = entries.begin();
  std::rotate(first + static_cast<Int>(to), first + static_cast<Int>(from),
              first + static_cast<Int>(from) + 1);
}

}  // namespace

bool ReducedBasis::has_exact_products(const BigInt& norm) const {
  const double longest = 0x1p119 / fmpz_get_d(norm.raw());
  for (Index i = 0; i < rank(); ++i) {
    if (static_cast<double>(rows_[i].gram[i]) > longest) return false;
  }
  return true;
}

Int ReducedBasis::product(Index i, Index j) const {
  check_precision(rows_[i].gram[i] <= exact_bound && rows_[j].gram[j] <= exact_bound);
  return static_cast<Int>(rows_[i].gram[j]);
}

void ReducedBasis::orthogonalise(Index k) {
  Row& row = rows_[k];
  row.r.resize(k);
  row.mu.resize(k);
  for (Index j = row.valid; j < k; ++j) {
    const auto exact = static_cast<Int>(row.gram[j]);
    double r = exact == row.gram[j] ? static_cast<double>(exact) : static_cast<double>(row.gram[j]);
    const auto first = rows_[j].mu.begin();
    r -= std::transform_reduce(first, first + static_cast<Int>(j), row.r.begin(), 0.0);
    row.r[j] = r;
    row.mu[j] = r / squares_[j];
  }
  row.valid = k;
}

// By Cauchy and Schwarz, no entry overflows while the norms are small.
void ReducedBasis::subtract(Index k, Int multiple, Index j) {
  std::vector<Wide>& own = rows_[k].gram;
  const std::vector<Wide>& other = rows_[j].gram;
  const auto factor = static_cast<double>(multiple);
  check_precision(static_cast<double>(own[k]) + factor * factor * static_cast<double>(other[j]) <
                  0x1p120);
  const Wide norm = own[k] - multiple * (2 * own[j] - multiple * other[j]);
  if (multiple == 1) {
    std::ranges::transform(own, other, own.begin(), std::minus());
  } else if (multiple == -1) {
    std::ranges::transform(own, other, own.begin(), std::plus());
  } else {
    for (Index i = 0; i < own.size(); ++i) own[i] -= multiple * other[i];
  }
  own[k] = norm;
}

// Returns the multiples of the earlier rows that it took off the scalar products, but not yet off
// the values.
Integers ReducedBasis::size_reduce(Index k) {
  Row& row = rows_[k];
  Integers multiples;
  for (Int round = 0; row.gram[k] != 0; ++round) {
    check_precision(round < 100);
    orthogonalise(k);
    if (std::ranges::all_of(row.mu, [](double mu) { return std::abs(mu) <= eta; })) break;
    multiples.resize(k);
    for (Index j = k; j-- > 0;) {
      if (std::abs(row.mu[j]) <= 0.5) continue;
      check_precision(std::abs(row.mu[j]) < 0x1p55);
      const double rounded = std::round(row.mu[j]);
      for (Index i = 0; i < j; ++i) row.mu[i] -= rounded * rows_[j].mu[i];
      subtract(k, static_cast<Int>(rounded), j);
      multiples[j] += static_cast<Int>(rounded);
    }
    row.valid = 0;
  }
  if (!multiples.empty()) {
    for (Index i = 0; i < rank(); ++i) rows_[i].gram[k] = row.gram[i];
    invalidate(k);
  }
  return multiples;
}

void ReducedBasis::combine(Integers& values, const Integers& multiples) const {
  for (Index j = 0; j < multiples.size(); ++j)
    add_multiple(values, -multiples[j], rows_[j].values, *field_);
}

void ReducedBasis::invalidate(Index from) {
  for (Index i = from; i < rank(); ++i) rows_[i].valid = std::min(rows_[i].valid, from);
}

void ReducedBasis::move_down(Index k, Index to) {
  rotate_down(rows_, k, to);
  for (Row& row : rows_) rotate_down(row.gram, k, to);
  invalidate(to);
}

void ReducedBasis::erase(Index k) {
  rows_.erase(rows_.begin() + static_cast<Int>(k));
  for (Row& row : rows_) row.gram.erase(row.gram.begin() + static_cast<Int>(k));
  invalidate(k);
}

bool ReducedBasis::add(const Integers& products, const BigInt& norm,
                       const std::function<Integers()>& values) {
  const Index k = rank();
  for (Index i = 0; i < k; ++i) rows_[i].gram.push_back(products[i]);
  rows_.push_back({.gram = {products.begin(), products.end()}});
  rows_[k].gram.push_back(Wide{(norm >> 60).to_int()} * exact_bound + residue(norm, exact_bound));
  const Integers multiples = size_reduce(k);
  if (rows_[k].gram[k] == 0) {
    erase(k);
    return false;
  }
  rows_[k].values = values();
  combine(rows_[k].values, multiples);
  return true;
}

void ReducedBasis::project(const Integers& unit, const Integers& products) {
  for (Index i = 0; i < rank(); ++i) {
    if (products[i] == 0) continue;
    add_multiple(rows_[i].values, -products[i], unit, *field_);
    for (Index j = 0; j < rank(); ++j) rows_[i].gram[j] -= Wide{products[i]} * products[j];
    rows_[i].valid = 0;
    invalidate(i);
    reduced_ = std::min(reduced_, i);
  }
}

// The L^2 algorithm (Nguyen and Stehle, Floating-point LLL revisited, 2005). A row that depends on
// the others sinks until it is zero.
void ReducedBasis::reduce(Insertions insertions) {
  if (insertions == Insertions::deep) reduced_ = 0;
  std::vector<double> remainders;
  for (Index steps = 0; reduced_ < rank(); ++steps) {
    if (insertions == Insertions::deep && (steps > most_steps(rank()) / 2 || unit_vector())) {
      insertions = Insertions::adjacent;
    }
    check_precision(steps <= most_steps(rank()));
    poll_interrupt();
    const Index k = reduced_;
    const Integers multiples = size_reduce(k);
    Row& row = rows_[k];
    if (row.gram[k] == 0) {
      erase(k);
      continue;
    }
    combine(row.values, multiples);
    remainders.assign(1, static_cast<double>(row.gram[k]));
    for (Index j = 0; j < k; ++j) remainders.push_back(remainders[j] - row.mu[j] * row.r[j]);
    Index to = k;
    while (to > 0 && delta * squares_[to - 1] > remainders[to - 1]) --to;
    for (Index j = to; insertions == Insertions::deep && j-- > 0;) {
      if (delta * squares_[j] > remainders[j]) to = j;
    }
    if (to < k) move_down(k, to);
    squares_.resize(to);
    squares_.push_back(remainders[to]);
    reduced_ = to + 1;
  }
}

std::optional<Index> ReducedBasis::unit_vector() const {
  for (Index i = 0; i < rank(); ++i) {
    if (rows_[i].gram[i] == 1) return i;
  }
  return std::nullopt;
}

}  // namespace schur
