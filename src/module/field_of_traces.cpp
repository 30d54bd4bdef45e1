// In the right basis, the matrices span all matrices over K. If one of those has a simple
// eigenvalue in K, its eigenvector is a multiple of a vector over K, and so generates a copy of K^d
// in L^d. Chance decides only the time: about every second matrix has such an eigenvalue.
#include "module/field_of_traces.hpp"

#include <random>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "field/residue_field.hpp"

namespace schur {
namespace {

// Only matrices that are not what they claim to be fail this often.
constexpr Int most_attempts = 256;

// Vectors of L^d are rows of coordinates over the prime field.
class FormSearch {
 public:
  FormSearch(const FiniteMatrices& matrices, const MatrixField& small, const IntegerMatrix& powers)
      : matrices_(&matrices),
        large_(&matrices.front().field()),
        small_(&small),
        size_(matrices.front().rows()),
        slots_(matrices),
        walk_(FiniteMatrix::identity(*large_, size_)),
        sum_(*large_, size_, size_) {
    for (Index j = 0; j < powers.rows(); ++j) powers_.emplace_back(*large_, rows_of(powers, {j}));
  }

  std::optional<FiniteMatrices> attempt() {
    for (Index k = 0; k < slots_.size() + 2; ++k) sum_ = sum_ + next_element().scaled(scalar());
    std::optional<IntegerMatrix> basis = eigenvector();
    if (!basis) return std::nullopt;
    for (Index idle = 0; basis->rows() < size_ && idle < 2 * slots_.size() + 8;) {
      const Index before = basis->rows();
      basis = independent(stacked(*basis, times(*basis, next_element())));
      idle = basis->rows() == before ? idle + 1 : 0;
    }
    if (basis->rows() != size_) return std::nullopt;
    const ModularMatrix form = multiples(*basis);
    FiniteMatrices result;
    for (const FiniteMatrix& matrix : *matrices_) {
      const auto action = coordinates_in_rows(form, {times(*basis, matrix), prime()});
      if (!action) return std::nullopt;
      result.emplace_back(*small_, action->residues());
    }
    return result;
  }

 private:
  // By product replacement.
  const FiniteMatrix& next_element() {
    const Index i = source_() % slots_.size();
    const Index j = source_() % slots_.size();
    if (i != j) slots_[i] = slots_[i] * slots_[j];
    walk_ = walk_ * slots_[i];
    return walk_;
  }

  const BigInt& prime() const { return small_->prime(); }

  IntegerMatrix random_row(Index length) {
    return ModularMatrix::random(1, length, prime(), source_).residues();
  }

  // Of K.
  FiniteMatrix scalar() {
    FiniteMatrix result(*large_, 1, 1);
    for (const FiniteMatrix& power : powers_) {
      IntegerMatrix factor(1, large_->degree());
      set_window(factor, 0, 0, random_row(1));
      result = result + power.scaled(FiniteMatrix(*large_, factor));
    }
    return result;
  }

  IntegerMatrix times(const IntegerMatrix& vectors, const FiniteMatrix& matrix) const {
    return (FiniteMatrix(*large_, vectors) * matrix).runs();
  }

  // Each vector in turn, times the basis of K.
  ModularMatrix multiples(const IntegerMatrix& vectors) const {
    const FiniteMatrix matrix(*large_, vectors);
    IntegerMatrix wide(vectors.rows(), vectors.columns() * powers_.size());
    for (Index j = 0; j < powers_.size(); ++j)
      set_window(wide, 0, j * vectors.columns(), matrix.scaled(powers_[j]).runs());
    return {reshaped(wide, vectors.columns()), prime()};
  }

  // The first that are independent over K.
  IntegerMatrix independent(const IntegerMatrix& vectors) const {
    std::vector<Index> kept;
    for (const Index row : Subspace(vectors.columns(), prime()).add_rows(multiples(vectors))) {
      if (row % powers_.size() == 0) kept.push_back(row / powers_.size());
    }
    return rows_of(vectors, kept);
  }

  // Of the sum. If f is the minimal polynomial over K of a vector v, it is v f(x) / (x - root).
  std::optional<IntegerMatrix> eigenvector() {
    const Index width = size_ * large_->degree();
    IntegerMatrix krylov(size_ + 1, width);
    FiniteMatrix v(*large_, random_row(width));
    for (Index i = 0; i <= size_; ++i, v = v * sum_) set_window(krylov, i, 0, v.runs());
    const IntegerMatrix basis = independent(krylov);
    const Index degree = basis.rows();
    require(degree <= size_, "the traces must lie in the field of the character");
    if (degree == 0) return std::nullopt;
    const ModularMatrix cyclic = multiples(basis);
    const FieldPolynomial minimal =
        FieldPolynomial::monomial(*small_, static_cast<Int>(degree)) -
        polynomial_of_row(
            *small_,
            coordinates_in_rows(cyclic, {rows_of(krylov, {degree}), prime()}).value().residues(),
            0);
    const std::vector<FieldPolynomial> factors = minimal.linear_factors();
    if (factors.empty()) return std::nullopt;
    const FieldPolynomial cofactor = minimal / factors[source_() % factors.size()];
    return (ModularMatrix(rows_of_polynomials({cofactor}, static_cast<Int>(degree)), prime()) *
            cyclic)
        .residues();
  }

  const FiniteMatrices* matrices_;
  const MatrixField* large_;
  const MatrixField* small_;
  Index size_;
  FiniteMatrices powers_;
  FiniteMatrices slots_;
  FiniteMatrix walk_;
  FiniteMatrix sum_;
  std::mt19937_64 source_{1};
};

}  // namespace

FiniteMatrices over_field_of_traces(const FiniteMatrices& matrices, const MatrixField& small,
                                    const IntegerMatrix& powers) {
  FormSearch search(matrices, small, powers);
  for (Int attempt = 0; attempt < most_attempts; ++attempt) {
    if (std::optional<FiniteMatrices> result = search.attempt()) return std::move(*result);
  }
  reject("the matrices must be absolutely irreducible");
}

}  // namespace schur
