#include "module/linear_map.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "module/multiples.hpp"

namespace schur {

LinearMap::LinearMap(Matrix runs)
    : size_(runs.rows()), is_dense_(true), entries_(std::make_shared<Matrix>(std::move(runs))) {}

LinearMap::LinearMap(Index size, std::vector<Term> terms, std::shared_ptr<const Matrix> values)
    : size_(size), is_dense_(false), terms_(std::move(terms)), entries_(std::move(values)) {
  if (terms_.size() > size &&
      terms_.size() > size * size * entries_->columns() / crossovers::sparse_share_of_operators)
    *this = LinearMap(dense());
}

bool LinearMap::is_monomial() const {
  std::vector<bool> is_hit(size_);
  for (Index i = 0; i < terms_.size(); ++i) {
    if (terms_[i].row != i || is_hit[terms_[i].column]) return false;
    is_hit[terms_[i].column] = true;
  }
  return terms_.size() == size_;
}

Matrix LinearMap::dense() const {
  if (is_dense_) return *entries_;
  const Index width = entries_->columns();
  IntegerMatrix runs(size_, size_ * width);
  for (const auto [i, j, value] : terms_)
    copy_entries(runs.entry(i, j * width), entries_->numerators().entry(value, 0), width);
  return Matrix(std::move(runs), entries_->denominator());
}

LinearMap LinearMap::transposed() const {
  if (is_dense_) {
    return LinearMap(Matrix(schur::transposed(entries_->numerators(), entries_->columns() / size_),
                            entries_->denominator()));
  }
  LinearMap result = *this;
  for (Term& term : result.terms_) std::swap(term.row, term.column);
  std::ranges::stable_sort(result.terms_, {}, &Term::row);
  return result;
}

Matrix LinearMap::trace() const {
  const Index width = entries_->columns() / (is_dense_ ? size_ : 1);
  Matrix sum(1, width);
  for (Index i = 0; is_dense_ && i < size_; ++i)
    sum = sum + window(*entries_, i, i * width, 1, width);
  for (const auto [i, j, value] : terms_) {
    if (i == j) sum = sum + row_of(*entries_, value);
  }
  return sum;
}

LinearMap LinearMap::block(const std::vector<Index>& positions) const {
  if (is_dense_) {
    const Index width = entries_->columns() / size_;
    std::vector<Index> columns;
    for (Index j = 0; j < positions.size() * width; ++j)
      columns.push_back(positions[j / width] * width + j % width);
    return LinearMap(Matrix(columns_of(rows_of(entries_->numerators(), positions), columns),
                            entries_->denominator()));
  }
  std::vector<Term> terms;
  for (std::uint32_t i = 0; i < positions.size(); ++i) {
    for (auto term = std::ranges::lower_bound(terms_, positions[i], {}, &Term::row);
         term != terms_.end() && term->row == positions[i]; ++term) {
      const auto j = std::ranges::lower_bound(positions, term->column) - positions.begin();
      terms.push_back({i, static_cast<std::uint32_t>(j), term->value});
    }
  }
  return {positions.size(), std::move(terms), entries_};
}

Operator LinearMap::at(const ScalarImage& image) const {
  poll_interrupt();
  ModularMatrix blocks = image.multiples(image.vectors(*entries_));
  if (is_dense_) return Operator(std::move(blocks));
  const auto width = static_cast<std::uint32_t>(image.width());
  std::vector<Operator::Entry> entries;
  for (const auto [i, j, value] : terms_) {
    for (std::uint32_t k = 0; k < width * width; ++k) {
      BigInt x = blocks.get(value * width + k / width, k % width);
      if (x != 0) entries.push_back({i * width + k / width, j * width + k % width, std::move(x)});
    }
  }
  return {size_ * width, image.prime(), std::move(entries)};
}

Action LinearMap::action(const SharedField& field) const {
  const Multiples multiples(field, *field);
  if (is_dense_) return [whole = multiples(*entries_)](const Matrix& rows) { return rows * whole; };
  return
      [terms = terms_, width = field->degree(), blocks = multiples(*entries_)](const Matrix& rows) {
        IntegerMatrix images(rows.rows(), rows.columns());
        for (Index r = 0; r < rows.rows(); ++r) {
          poll_interrupt();
          for (const auto [i, j, value] : terms) {
            add_product(images.entry(r, j * width), rows.numerators().entry(r, i * width),
                        blocks.numerators(), value * width, width);
          }
        }
        return Matrix(std::move(images), rows.denominator() * blocks.denominator());
      };
}

}  // namespace schur
