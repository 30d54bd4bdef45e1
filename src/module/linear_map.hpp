// An exact square matrix over an abelian or finite field. It is held in full, or by its entries
// other than zero. Each entry is a run of coordinates, as in scalars.hpp.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "module/operator.hpp"
#include "module/scalars.hpp"

namespace schur {

// Takes some rows to their images.
using Action = std::function<Matrix(const Matrix&)>;

class LinearMap {
 public:
  struct Term {
    std::uint32_t row;
    std::uint32_t column;
    std::uint32_t value;

    bool operator==(const Term& other) const = default;
  };

  explicit LinearMap(Matrix runs);

  // The terms come by rising rows, and `values` has a row for each value that they name.
  LinearMap(Index size, std::vector<Term> terms, std::shared_ptr<const Matrix> values);

  Index size() const { return size_; }
  bool is_dense() const { return is_dense_; }
  const std::vector<Term>& terms() const { return terms_; }

  // The whole matrix if it is dense, and otherwise the values.
  const Matrix& entries() const { return *entries_; }

  // Whether the terms permute the lines of the basis.
  bool is_monomial() const;

  Matrix dense() const;
  LinearMap transposed() const;
  Matrix trace() const;

  // The diagonal block at some rising positions. No entry outside it may share a row with it.
  LinearMap block(const std::vector<Index>& positions) const;

  // Equal matrices that are held in different ways differ.
  bool operator==(const LinearMap& other) const {
    return size_ == other.size_ && is_dense_ == other.is_dense_ && terms_ == other.terms_ &&
           (entries_ == other.entries_ || *entries_ == *other.entries_);
  }
  Operator at(const ScalarImage& image) const;
  Action action(const SharedField& field) const;

 private:
  Index size_;
  bool is_dense_;
  std::vector<Term> terms_;
  std::shared_ptr<const Matrix> entries_;
};

}  // namespace schur
