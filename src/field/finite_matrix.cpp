#include "field/finite_matrix.hpp"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>

#include <algorithm>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/polynomials.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

class Scalar {
 public:
  explicit Scalar(const fq_default_ctx_struct* context) : context_(context) {
    fq_default_init(value_, context);
  }
  ~Scalar() { fq_default_clear(value_, context_); }
  Scalar(const Scalar&) = delete;
  Scalar& operator=(const Scalar&) = delete;

  fq_default_struct* raw() { return value_; }

  // Tells whether the entry is not zero.
  bool load(const fq_default_mat_t matrix, Index i, Index j) {
    fq_default_mat_entry(value_, matrix, static_cast<slong>(i), static_cast<slong>(j), context_);
    return fq_default_is_zero(value_, context_) == 0;
  }
  void store(fq_default_mat_t matrix, Index i, Index j) const {
    fq_default_mat_entry_set(matrix, static_cast<slong>(i), static_cast<slong>(j), value_,
                             context_);
  }

 private:
  const fq_default_ctx_struct* context_;
  fq_default_t value_{};
};

// Whether theta generates the units of a small field.
bool has_primitive_root(const FiniteField& field) {
  const Int units = field.size().to_int() - 1;
  fq_t x;
  fq_init(x, field.raw());
  const bool is_primitive = std::ranges::none_of(prime_divisors(units), [&](Int q) {
    fq_gen(x, field.raw());
    fq_pow_ui(x, x, units / q, field.raw());
    return fq_is_one(x, field.raw()) != 0;
  });
  fq_clear(x, field.raw());
  return is_primitive;
}

}  // namespace

MatrixField::MatrixField(const BigInt& prime, const BigIntegers& modulus)
    : FiniteField(prime, modulus) {
  if (degree() == 1) {
    // FLINT 2.9 has faults in the default type for a prime past one word.
    const int type = prime.fits_int() ? FQ_DEFAULT_NMOD : FQ_DEFAULT_FQ;
    fq_default_ctx_init_type(fastest_, prime.raw(), 1, "theta", type);
    return;
  }
  fmpz_mod_ctx_struct residues;
  fmpz_mod_ctx_init(&residues, prime.raw());
  // FLINT 2.9 tries Zech logarithms in a small field, and leaks their tables if they do not exist.
  const int type = size().bits() <= 16 && !has_primitive_root(*this) ? FQ_DEFAULT_FQ_NMOD : 0;
  fq_default_ctx_init_modulus_type(fastest_, fq_ctx_modulus(raw()), &residues, "theta", type);
  fmpz_mod_ctx_clear(&residues);
}

FiniteMatrix::FiniteMatrix(const MatrixField& field, Index rows, Index columns) : field_(&field) {
  require_room(static_cast<Int>(rows) * static_cast<Int>(columns),
               field.degree() * (field.prime().bits() + 64));
  fq_default_mat_init(value_, static_cast<slong>(rows), static_cast<slong>(columns), context());
}

FiniteMatrix::FiniteMatrix(const MatrixField& field, const IntegerMatrix& runs)
    : FiniteMatrix(field, runs.rows(), runs.columns() / field.degree()) {
  const Int degree = field.degree();
  Scalar entry(context());
  IntegerPolynomial run;
  for (Index i = 0; i < rows(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < columns(); ++j) {
      const fmpz* first = runs.entry(i, j * degree);
      if (degree == 1) {
        fq_default_set_fmpz(entry.raw(), first, context());
      } else {
        for (Int k = 0; k < degree; ++k) fmpz_poly_set_coeff_fmpz(run.raw(), k, first + k);
        fq_default_set_fmpz_poly(entry.raw(), run.raw(), context());
      }
      entry.store(value_, i, j);
    }
  }
}

FiniteMatrix FiniteMatrix::identity(const MatrixField& field, Index size) {
  FiniteMatrix result(field, size, size);
  fq_default_mat_one(result.value_, result.context());
  return result;
}

FiniteMatrix::FiniteMatrix(const FiniteMatrix& other)
    : FiniteMatrix(*other.field_, other.rows(), other.columns()) {
  fq_default_mat_set(value_, other.value_, context());
}

FiniteMatrix::FiniteMatrix(FiniteMatrix&& other) noexcept : field_(other.field_) {
  fq_default_mat_init(value_, 0, 0, context());
  std::swap(value_, other.value_);
}

FiniteMatrix& FiniteMatrix::operator=(FiniteMatrix other) noexcept {
  std::swap(field_, other.field_);
  std::swap(value_, other.value_);
  return *this;
}

IntegerMatrix FiniteMatrix::runs() const {
  const Int degree = field_->degree();
  IntegerMatrix result(rows(), columns() * degree);
  Scalar entry(context());
  IntegerPolynomial run;
  for (Index i = 0; i < rows(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < columns(); ++j) {
      if (!entry.load(value_, i, j)) continue;
      fmpz* first = result.entry(i, j * degree);
      if (degree == 1) {
        fq_default_get_fmpz(first, entry.raw(), context());
        continue;
      }
      // FLINT gives the residues of least absolute value.
      fq_default_get_fmpz_poly(run.raw(), entry.raw(), context());
      for (Int k = 0; k <= run.degree(); ++k)
        fmpz_mod(first + k, run.raw()->coeffs + k, field_->prime().raw());
    }
  }
  return result;
}

bool FiniteMatrix::operator==(const FiniteMatrix& other) const {
  return fq_default_mat_equal(value_, other.value_, context()) != 0;
}

FiniteMatrix FiniteMatrix::operator+(const FiniteMatrix& other) const {
  FiniteMatrix sum(*field_, rows(), columns());
  fq_default_mat_add(sum.value_, value_, other.value_, context());
  return sum;
}

FiniteMatrix FiniteMatrix::operator*(const FiniteMatrix& other) const {
  ensure(columns() == other.rows() && field_ == other.field_, "the factors of a product fit");
  poll_interrupt();
  FiniteMatrix product(*field_, rows(), other.columns());
  Scalar left(context());
  Scalar right(context());
  Scalar sum(context());
  const Index most = field_->degree() == 1
                         ? 0
                         : other.rows() * other.columns() / crossovers::sparse_share_of_entries;
  std::vector<std::pair<Index, Index>> places;
  for (Index k = 0; k < other.rows() && places.size() <= most; ++k) {
    for (Index j = 0; j < other.columns(); ++j) {
      if (right.load(other.value_, k, j)) places.emplace_back(k, j);
    }
  }
  if (places.size() > most) {
    fq_default_mat_mul(product.value_, value_, other.value_, context());
    return product;
  }
  for (const auto& [k, j] : places) {
    right.load(other.value_, k, j);
    for (Index i = 0; i < rows(); ++i) {
      if (!left.load(value_, i, k)) continue;
      sum.load(product.value_, i, j);
      fq_default_mul(left.raw(), left.raw(), right.raw(), context());
      fq_default_add(sum.raw(), sum.raw(), left.raw(), context());
      sum.store(product.value_, i, j);
    }
  }
  return product;
}

FiniteMatrix FiniteMatrix::scaled(const FiniteMatrix& scalar) const {
  FiniteMatrix result(*field_, rows(), columns());
  Scalar factor(context());
  Scalar entry(context());
  factor.load(scalar.value_, 0, 0);
  for (Index i = 0; i < rows(); ++i) {
    poll_interrupt();
    for (Index j = 0; j < columns(); ++j) {
      if (!entry.load(value_, i, j)) continue;
      fq_default_mul(entry.raw(), entry.raw(), factor.raw(), context());
      entry.store(result.value_, i, j);
    }
  }
  return result;
}

}  // namespace schur
