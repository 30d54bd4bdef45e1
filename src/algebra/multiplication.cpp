#include "algebra/multiplication.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

class Tabulated final : public Multiplication {
 public:
  explicit Tabulated(MatrixFamily table) : table_(std::move(table)) {}

  IntegerMatrix right(const IntegerMatrix& x, const BigInt& modulus) const override {
    return table_.combination(x, modulus);
  }
  IntegerMatrix left(const IntegerMatrix& x, const BigInt& modulus) const override {
    return table_.images(x, modulus);
  }
  IntegerMatrix form(const IntegerMatrix& f, const BigInt& modulus) const override {
    IntegerMatrix gram(table_.size(), table_.size());
    for (Index j = 0; j < table_.size(); ++j)
      set_window(gram, 0, j, product(table_[j], f, modulus));
    return gram;
  }
  IntegerMatrix regular_trace() const override {
    IntegerMatrix trace(table_.size(), 1);
    for (Index j = 0; j < table_.size(); ++j) fmpz_mat_trace(trace.entry(j, 0), table_[j].raw());
    return trace;
  }
  std::vector<IntegerMatrix> rights(const IntegerMatrix& rows,
                                    const BigInt& modulus) const override {
    return table_.combinations(rows, modulus);
  }

 private:
  MatrixFamily table_;
};

// The source is asked modulo a multiple of the modulus, which makes up for the denominators.
class View final : public Multiplication {
 public:
  // A view of a view looks straight at the source of that.
  View(SharedMultiplication source, Matrix basis, Matrix coordinates, const BigInt& modulus)
      : source_(std::move(source)), basis_(std::move(basis)), coordinates_(std::move(coordinates)) {
    if (const auto inner = std::dynamic_pointer_cast<const View>(source_)) {
      basis_ = basis_ * inner->basis_;
      coordinates_ = inner->coordinates_ * coordinates_;
      source_ = inner->source_;
    }
    divisor_ = basis_.denominator() * basis_.denominator() * coordinates_.denominator();
    const BigInt finer = modulus * divisor_;
    for (Matrix* matrix : {&basis_, &coordinates_}) {
      if (modulus != 0 && matrix->numerators().bits() > finer.bits())
        *matrix = Matrix(reduced(matrix->numerators(), finer), matrix->denominator());
    }
  }

  const Multiplication& source() const { return *source_; }

  IntegerMatrix right(const IntegerMatrix& x, const BigInt& modulus) const override {
    const BigInt finer = modulus * divisor_;
    return moved(source_->right(product(x, basis_.numerators(), finer), finer), finer);
  }
  IntegerMatrix left(const IntegerMatrix& x, const BigInt& modulus) const override {
    const BigInt finer = modulus * divisor_;
    return moved(source_->left(product(x, basis_.numerators(), finer), finer), finer);
  }
  IntegerMatrix form(const IntegerMatrix& f, const BigInt& modulus) const override {
    const BigInt finer = modulus * divisor_;
    return between(source_->form(product(coordinates_.numerators(), f, finer), finer),
                   transposed(basis_.numerators()), finer);
  }
  IntegerMatrix regular_trace() const override {
    ensure(basis_.rows() == basis_.columns(), "a view with a regular trace has the full rank");
    return exact_quotient(basis_.numerators() * source_->regular_trace(), basis_.denominator());
  }
  std::vector<IntegerMatrix> rights(const IntegerMatrix& rows,
                                    const BigInt& modulus) const override {
    const BigInt finer = modulus * divisor_;
    std::vector<IntegerMatrix> members =
        source_->rights(product(rows, basis_.numerators(), finer), finer);
    const Int count = std::ssize(members);
    for (Int j = 0; j < count; ++j) {
      report_progress("rows of a multiplication table", j, count);
      members[j] = moved(std::move(members[j]), finer);
      if (j == 0) require_room(count * count * count, members[0].bits());
    }
    return members;
  }

 private:
  IntegerMatrix between(IntegerMatrix middle, const IntegerMatrix& last,
                        const BigInt& finer) const {
    middle = product(basis_.numerators(), reduced(std::move(middle), finer), finer);
    return exact_quotient(product(middle, last, finer), divisor_);
  }
  IntegerMatrix moved(IntegerMatrix action, const BigInt& finer) const {
    return between(std::move(action), coordinates_.numerators(), finer);
  }

  SharedMultiplication source_;
  Matrix basis_;
  Matrix coordinates_;
  BigInt divisor_;
};

}  // namespace

std::vector<IntegerMatrix> Multiplication::rights(const IntegerMatrix& rows,
                                                  const BigInt& modulus) const {
  std::vector<IntegerMatrix> members;
  for (Index j = 0; j < rows.rows(); ++j) {
    report_progress("rows of a multiplication table", std::ssize(members),
                    static_cast<Int>(rows.rows()));
    members.push_back(reduced(right(rows_of(rows, {j}), modulus), modulus));
  }
  return members;
}

SharedMultiplication by_table(MatrixFamily table) {
  return std::make_shared<Tabulated>(std::move(table));
}

SharedMultiplication viewed_in(SharedMultiplication source, Matrix basis, Matrix coordinates,
                               const BigInt& modulus) {
  return std::make_shared<View>(std::move(source), std::move(basis), std::move(coordinates),
                                modulus);
}

SharedMultiplication tabulated(const SharedMultiplication& source, Index dimension,
                               const BigInt& modulus) {
  if (dynamic_cast<const Tabulated*>(source.get()) != nullptr) return source;
  return by_table(MatrixFamily(source->rights(IntegerMatrix::identity(dimension), modulus)));
}

bool rests_on_table(const Multiplication& multiplication) {
  const auto* view = dynamic_cast<const View*>(&multiplication);
  return dynamic_cast<const Tabulated*>(view != nullptr ? &view->source() : &multiplication) !=
         nullptr;
}

IntegerMatrix exact_quotient(IntegerMatrix matrix, const BigInt& divisor) {
  if (divisor == 1) return matrix;
  const Int word = divisor.fits_int() ? divisor.to_int() : 0;
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < matrix.columns(); ++j) {
      fmpz* x = matrix.entry(i, j);
      const bool is_small = word != 0 && !COEFF_IS_MPZ(*x);
      ensure(is_small ? *x % word == 0 : fmpz_divisible(x, divisor.raw()) != 0,
             "an order is closed under products");
      if (is_small) {
        *x /= word;
      } else {
        fmpz_divexact(x, x, divisor.raw());
      }
    }
  }
  return matrix;
}

}  // namespace schur
