// In the right basis, the matrices span all matrices over K. If one of those has a simple
// eigenvalue in K, its eigenvector is a multiple of a vector over K, and so generates a copy of K^d
// in L^d. Chance decides only the time: about every second matrix has such an eigenvalue.
#include "module/field_of_traces.hpp"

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
  FormSearch(const ModularMatrices& matrices, const FiniteField& large, const FiniteField& small,
             ModularMatrix powers)
      : matrices_(&matrices),
        large_(&large),
        small_(&small),
        size_(matrices.front().rows()),
        powers_(std::move(powers)),
        slots_(matrices),
        walk_(identity_over(large, size_)),
        sum_(size_, walk_.columns(), large.prime()) {}

  std::optional<ModularMatrices> attempt() {
    for (Index k = 0; k < slots_.size() + 2; ++k)
      sum_.add(scaled_over(*large_, next_element(), random_row(powers_.rows()) * powers_));
    std::optional<ModularMatrix> basis = eigenvector();
    if (!basis) return std::nullopt;
    for (Index idle = 0; basis->rows() < size_ && idle < 2 * slots_.size() + 8;) {
      const Index before = basis->rows();
      basis = independent(stacked({*basis, times(*basis, next_element())}));
      idle = basis->rows() == before ? idle + 1 : 0;
    }
    if (basis->rows() != size_) return std::nullopt;
    const ModularMatrix form = multiples(*basis);
    ModularMatrices result;
    for (const ModularMatrix& matrix : *matrices_) {
      std::optional<ModularMatrix> action = coordinates_in_rows(form, times(*basis, matrix));
      if (!action) return std::nullopt;
      result.push_back(std::move(*action));
    }
    return result;
  }

 private:
  // By product replacement.
  const ModularMatrix& next_element() {
    const Index i = chance_() % slots_.size();
    const Index j = chance_() % slots_.size();
    if (i != j) slots_[i] = times(slots_[i], slots_[j]);
    walk_ = times(walk_, slots_[i]);
    return walk_;
  }

  ModularMatrix random_row(Index length) {
    return ModularMatrix::random(1, length, large_->prime(), chance_);
  }

  ModularMatrix times(const ModularMatrix& left, const ModularMatrix& right) const {
    return product_over(*large_, left, right);
  }

  // Each vector in turn, times the basis of K.
  ModularMatrix multiples(const ModularMatrix& vectors) const {
    ModularMatrices parts;
    for (Index j = 0; j < powers_.rows(); ++j)
      parts.push_back(in_one_row(scaled_over(*large_, vectors, row_of(powers_, j))));
    return reshaped(transposed(stacked(parts), vectors.columns()), vectors.columns());
  }

  // The first that are independent over K.
  ModularMatrix independent(const ModularMatrix& vectors) const {
    std::vector<Index> kept;
    for (const Index row :
         Subspace(vectors.columns(), large_->prime()).add_rows(multiples(vectors))) {
      if (row % powers_.rows() == 0) kept.push_back(row / powers_.rows());
    }
    return rows_of(vectors, kept);
  }

  // Of the sum. If f is the minimal polynomial over K of a vector v, it is v f(x) / (x - root).
  std::optional<ModularMatrix> eigenvector() {
    ModularMatrices images{random_row(sum_.columns())};
    while (images.size() <= size_) images.push_back(times(images.back(), sum_));
    const ModularMatrix basis = independent(stacked(images));
    const auto degree = static_cast<Int>(basis.rows());
    require(basis.rows() <= size_, "the traces must lie in the field of the character");
    if (degree == 0) return std::nullopt;

    const ModularMatrix cyclic = multiples(basis);
    const FieldPolynomial minimal =
        FieldPolynomial::monomial(*small_, degree) -
        polynomial_of_row(*small_, coordinates_in_rows(cyclic, images[degree]).value().residues(),
                          0);
    const std::vector<FieldPolynomial> factors = minimal.linear_factors();
    if (factors.empty()) return std::nullopt;
    const FieldPolynomial cofactor = minimal / factors[chance_() % factors.size()];
    return ModularMatrix(rows_of_polynomials({cofactor}, degree), large_->prime()) * cyclic;
  }

  const ModularMatrices* matrices_;
  const FiniteField* large_;
  const FiniteField* small_;
  Index size_;
  ModularMatrix powers_;
  ModularMatrices slots_;
  ModularMatrix walk_;
  ModularMatrix sum_;
  Chance chance_{1};
};

}  // namespace

ModularMatrices over_field_of_traces(const ModularMatrices& matrices, const FiniteField& large,
                                     const FiniteField& small, const ModularMatrix& powers) {
  FormSearch search(matrices, large, small, powers);
  for (Int attempt = 0; attempt < most_attempts; ++attempt) {
    if (std::optional<ModularMatrices> result = search.attempt()) return std::move(*result);
  }
  reject("the matrices must be absolutely irreducible");
}

}  // namespace schur
