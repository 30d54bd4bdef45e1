#include "linear/echelon.hpp"

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

ulong* limbs(Int* residues) { return reinterpret_cast<ulong*>(residues); }
const ulong* limbs(const Int* residues) { return reinterpret_cast<const ulong*>(residues); }

}  // namespace

Integers Echelon::reduce(Integers residues) const {
  poll_interrupt();
  for (Index i = 0; i < rank(); ++i) {
    const Int multiple = residues[pivots_[i]];
    if (multiple == 0) continue;
    _nmod_vec_scalar_addmul_nmod(limbs(&residues[pivots_[i]]), limbs(rows_[i].data()),
                                 std::ssize(rows_[i]), prime() - multiple, modulus_);
  }
  return residues;
}

bool Echelon::add(Integers residues) {
  residues = reduce(std::move(residues));
  while (!residues.empty() && residues.back() == 0) residues.pop_back();
  if (residues.empty()) return false;
  const auto first = std::ranges::find_if(residues, [](Int x) { return x != 0; });
  pivots_.push_back(first - residues.begin());
  Integers& row = rows_.emplace_back(first, residues.end());
  _nmod_vec_scalar_mul_nmod(limbs(row.data()), limbs(row.data()), std::ssize(row),
                            inverse_mod(*first, prime()), modulus_);
  return true;
}

void Echelon::add_rows(const Matrix& matrix) {
  for (Index row = 0; row < matrix.rows(); ++row) add(matrix, row);
}

// Each vector is followed by the polynomial that gives it.
Integers krylov_polynomial(std::vector<Integers>& krylov, Int prime,
                           const std::function<Integers(const Integers&)>& times_a) {
  const auto size = std::ssize(krylov.front());
  for (Echelon span(prime);; krylov.push_back(times_a(krylov.back()))) {
    Integers row = krylov.back();
    row.resize(size + krylov.size());
    row.back() = 1;
    row = span.reduce(std::move(row));
    if (std::all_of(row.begin(), row.begin() + size, [](Int x) { return x == 0; }))
      return {row.begin() + size, row.end()};
    span.add(std::move(row));
  }
}

}  // namespace schur
