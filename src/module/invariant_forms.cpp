#include "module/invariant_forms.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "module/homomorphisms.hpp"
#include "module/multiples.hpp"

namespace schur {
namespace {

// Matrices over an abelian field, each written out in one row.
class FormRows {
 public:
  FormRows(const SharedField& field, Index size)
      : field_(field),
        size_(size),
        multiples_(field, *field),
        conjugation_(conjugation(*field, -1)) {}

  Index length() const { return size_ * size_ * field_->degree(); }
  Matrix square(const Matrix& row) const { return reshaped(row, size_ * field_->degree()); }

  Matrix identity() const {
    return reshaped(basis_over_scalars(*field_, size_ * field_->degree()), length());
  }

  // A reduced basis over Z of the integral Hermitian matrices in the span of some, which must hold
  // their adjoints.
  Matrix hermitian_basis(Matrices matrices) const {
    for (Matrix& matrix : matrices) matrix = reshaped(matrix, length());
    const Matrix rows = multiples_(stacked(matrices));
    std::vector<Index> transposition;
    for (Index k = 0; k < size_ * size_; ++k) {
      for (Index a = 0; a < field_->degree(); ++a)
        transposition.push_back((k % size_ * size_ + k / size_) * field_->degree() + a);
    }
    const Matrix sums = rows + times_blocks(columns_of(rows, transposition), conjugation_);
    return Matrix(short_integer_vectors(echelon_form(sums).rows));
  }

  // The rational traces of the X Y^*, up to one positive factor.
  Matrix pairing(const Matrix& left, const Matrix& right) const {
    return times_blocks(left, field_->trace_form()) * transposed(right);
  }

  bool is_totally_positive(const Matrix& row) const {
    return is_positive_definite(times_blocks(multiples_(square(row)), field_->trace_form()));
  }

 private:
  SharedField field_;
  Index size_;
  Multiples multiples_;
  Matrix conjugation_;
};

Module dual_of(const Module& module) {
  const SharedField& field = module.field();
  Matrices matrices;
  for (const LinearMap& g : module.generators()) {
    const Matrix whole = Multiples(field, *field)(g.dense());
    require(null_space(whole).rows() == 0, "the matrices must be invertible, and one is singular");
    matrices.push_back(adjoint(*field, over_scalars(*field, inverse(whole))));
  }
  return {module.scalars(), matrices};
}

// The multiple of a row whose largest entry is `height`, rounded.
Matrix rounded_to_height(const Matrix& row, const BigInt& height) {
  IntegerMatrix result = row.numerators();
  BigInt largest = 0;
  for (Index j = 0; j < row.columns(); ++j) largest = std::max(largest, abs(result.get(0, j)));
  for (Index j = 0; j < row.columns(); ++j) {
    const BigInt x = result.get(0, j) * height;
    result.set(0, j, (2 * x + x.sign() * largest) / (2 * largest));
  }
  return Matrix(std::move(result));
}

}  // namespace

// The mean B of the g g^* is positive definite. For each invariant form H of the dual module,
// tr(B H) = tr(H), and these equations determine it. Forms near a multiple of B are positive too.
std::optional<Matrix> positive_form(const Module& module, Index dimension) {
  const Module dual = dual_of(module);
  const std::optional<Matrices> there = homomorphisms(module, dual, dimension, dimension);
  const std::optional<Matrices> back = homomorphisms(dual, module, dimension, dimension);
  if (!there || !back) return std::nullopt;
  const FormRows rows(module.scalars().number_field(), module.dimension());
  const Matrix forms = rows.hermitian_basis(*there);
  const Matrix tests = rows.hermitian_basis(*back);
  const Matrix pairing = rows.pairing(forms, tests);
  if (pairing.rows() != pairing.columns() || null_space(pairing).rows() > 0) return std::nullopt;
  const Matrix mean = coordinates_in(pairing, rows.pairing(rows.identity(), tests));
  if (mean.is_zero()) return std::nullopt;
  const Matrix exact(primitive_part(mean));
  for (BigInt height = 1;; height += height / 2 + 1) {
    const bool is_last = height.bits() >= exact.numerators().bits();
    const Matrix form = (is_last ? exact : rounded_to_height(mean, height)) * forms;
    if (rows.is_totally_positive(form)) {
      Matrix result(primitive_part(rows.square(form)));
      if (are_homomorphisms(module, dual, {result})) return result;
    }
    if (is_last) return std::nullopt;
  }
}

}  // namespace schur
