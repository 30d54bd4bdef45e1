#include "linear/subspace.hpp"

#include <algorithm>
#include <numeric>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Subtracts the multiple of a row with the entry 1 at its pivot that clears this column.
void clear_column(IntegerMatrix& target, const IntegerMatrix& row, Index pivot,
                  const BigInt& modulus) {
  if (*target.entry(0, pivot) == 0) return;
  add_residues(target.entry(0, 0), row.entry(0, 0), row.columns(), modulus - target.get(0, pivot),
               modulus);
}

std::vector<Index> picked(const std::vector<Index>& list, std::vector<Index> positions) {
  for (Index& position : positions) position = list[position];
  return positions;
}

}  // namespace

Subspace::Subspace(Index length, const BigInt& prime)
    : prime_(prime), others_(first_positions(length)), at_others_(0, length, prime) {}

Subspace::Subspace(const ModularMatrix& rows, const BigInt& prime)
    : Subspace(rows.columns(), rows.modulus()) {
  prime_ = prime;
  add_rows(rows);
}

ModularMatrix Subspace::reduced_by_settled(const ModularMatrix& vectors) const {
  if (pivots_.empty()) return vectors;
  return columns_of(vectors, others_) - columns_of(vectors, pivots_) * at_others_;
}

bool Subspace::add_recent(IntegerMatrix row) {
  for (const auto& [entries, pivot] : recent_) clear_column(row, entries, pivot, modulus());
  Index pivot = 0;
  while (pivot < row.columns() && fmpz_divisible(row.entry(0, pivot), prime_.raw()) != 0) ++pivot;
  if (pivot == row.columns()) return false;
  if (BigInt common = gcd(row.get(0, pivot), prime_); common != 1)
    throw FactorFound(std::move(common));
  IntegerMatrix normed(1, row.columns());
  add_residues(normed.entry(0, 0), row.entry(0, 0), row.columns(),
               big_pow_mod(row.get(0, pivot), -1, modulus()), modulus());
  recent_.push_back({std::move(normed), pivot});
  return true;
}

// A few rows are eliminated one by one. Many are taken to the quotient space, and there in two
// halves.
std::vector<Index> Subspace::add_rows(const ModularMatrix& rows) {
  poll_interrupt();
  std::vector<Index> found;
  if (dimension() == length()) return found;
  if (rows.rows() <= crossovers::rows_for_plain_elimination ||
      rows.rows() * length() <= crossovers::entries_for_plain_elimination) {
    if (recent_.size() * length() >= crossovers::entries_for_plain_elimination &&
        recent_.size() >= 4 * crossovers::rows_for_plain_elimination)
      settle();
    const ModularMatrix rest = reduced_by_settled(rows);
    for (Index i = 0; i < rows.rows() && dimension() < length(); ++i) {
      if (add_recent(rest.residues(i, 0, 1, rest.columns()))) found.push_back(i);
    }
    return found;
  }
  const ModularMatrix rest = remainders(rows);
  const Index half = rows.rows() / 2;
  Subspace part(rest.columns(), modulus());
  part.prime_ = prime_;
  found = part.add_rows(window(rest, 0, 0, half, rest.columns()));
  for (const Index i : part.add_rows(window(rest, half, 0, rows.rows() - half, rest.columns())))
    found.push_back(half + i);
  part.settle();
  absorb(part);
  return found;
}

// The part is a settled subspace of the quotient space.
void Subspace::absorb(const Subspace& part) const {
  at_others_ = pivots_.empty() ? part.at_others_
                               : stacked({part.reduced_by_settled(at_others_), part.at_others_});
  for (const Index pivot : part.pivots_) pivots_.push_back(others_[pivot]);
  others_ = picked(others_, part.others_);
  if (std::ranges::is_sorted(pivots_)) return;
  std::vector<Index> order = first_positions(pivots_.size());
  std::ranges::sort(order, {}, [&](Index i) { return pivots_[i]; });
  at_others_ = rows_of(at_others_, order);
  pivots_ = picked(pivots_, std::move(order));
}

void Subspace::settle() const {
  if (recent_.empty()) return;
  Subspace part(others_.size(), modulus());
  IntegerMatrix rows(recent_.size(), others_.size());
  part.pivots_.resize(recent_.size());
  for (Index i = recent_.size(); i-- > 0;) {
    const auto& [entries, pivot] = recent_[i];
    for (Index k = 0; k < i; ++k) clear_column(recent_[k].entries, entries, pivot, modulus());
    set_window(rows, i, 0, entries);
    part.pivots_[i] = pivot;
    part.others_[pivot] = length();
  }
  std::erase(part.others_, length());
  part.at_others_ = ModularMatrix::of_residues(columns_of(rows, part.others_), modulus());
  recent_.clear();
  absorb(part);
}

const std::vector<Index>& Subspace::pivots() const {
  settle();
  return pivots_;
}

const std::vector<Index>& Subspace::others() const {
  settle();
  return others_;
}

const ModularMatrix& Subspace::basis_at_others() const {
  settle();
  return at_others_;
}

ModularMatrix Subspace::basis() const {
  IntegerMatrix entries = basis_at_others().residues();
  IntegerMatrix rows(dimension(), length());
  for (Index i = 0; i < dimension(); ++i) {
    rows.set(i, pivots_[i], 1);
    for (Index j = 0; j < others_.size(); ++j)
      std::swap(*rows.entry(i, others_[j]), *entries.entry(i, j));
  }
  return ModularMatrix::of_residues(std::move(rows), modulus());
}

ModularMatrix Subspace::remainders(const ModularMatrix& vectors) const {
  settle();
  return reduced_by_settled(vectors);
}

Subspace Subspace::annihilator() const {
  Subspace dual(0, modulus());
  dual.pivots_ = others();
  dual.others_ = pivots_;
  dual.at_others_ =
      ModularMatrix(others_.size(), pivots_.size(), modulus()) - transposed(at_others_);
  return dual;
}

Subspace Subspace::killed_by(const ModularMatrix& images) const {
  const Subspace coordinates = kernel(images);
  Subspace part(length(), modulus());
  part.pivots_ = picked(pivots(), coordinates.pivots_);
  std::erase_if(part.others_, [&](Index j) { return std::ranges::binary_search(part.pivots_, j); });
  part.at_others_ = columns_of(coordinates.basis() * basis(), part.others_);
  return part;
}

std::optional<ModularMatrix> solution(const ModularMatrix& square, const ModularMatrix& right) {
  const Index size = square.rows();
  ModularMatrix both(size, size + right.columns(), right.modulus());
  both.set_window(0, 0, square);
  both.set_window(0, size, right);
  const Subspace span(both);
  if (span.pivots() != first_positions(size)) return std::nullopt;
  return span.basis_at_others();
}

std::optional<ModularMatrix> inverse(const ModularMatrix& square) {
  return solution(square, ModularMatrix::identity(square.rows(), square.modulus()));
}

std::optional<ModularMatrix> coordinates_in_rows(const ModularMatrix& rows,
                                                 const ModularMatrix& vectors) {
  const Subspace equations(transposed(stacked({rows, vectors})));
  if (equations.pivots() != first_positions(rows.rows())) return std::nullopt;
  return transposed(equations.basis_at_others());
}

Krylov krylov(ModularMatrix vector,
              const std::function<ModularMatrix(const ModularMatrix&)>& times_a) {
  const BigInt modulus = vector.modulus();
  ModularMatrices rows{ModularMatrix(0, vector.columns(), modulus)};
  for (Subspace span(vector.columns(), modulus); span.add(vector); vector = times_a(rows.back()))
    rows.push_back(std::move(vector));
  Krylov result{stacked(rows), {}};
  const ModularMatrix last = coordinates_in_rows(result.rows, vector).value();
  for (Index j = 0; j < last.columns(); ++j)
    result.polynomial.push_back(big_mod(-last.get(0, j), modulus));
  result.polynomial.emplace_back(1);
  return result;
}

}  // namespace schur
