#include "linear/blas.hpp"

#include <cblas.h>
#include <dlfcn.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/crossovers.hpp"
#include "arith/errors.hpp"

namespace schur {
namespace {

// OpenBLAS maps this much memory for each thread, and hangs if it cannot.
constexpr Int bytes_for_a_thread = Int{1} << 28;

// OpenBLAS starts a thread for each core as soon as it is loaded. So it is loaded by the first
// product that needs it, with one thread, and gets more from the first large one.
class OpenBlas {
 public:
  OpenBlas() {
    const char* const variable = "OPENBLAS_NUM_THREADS";
    const std::string wish = getenv(variable) == nullptr ? "" : getenv(variable);
    if (!has_room(bytes_for_a_thread)) throw std::bad_alloc();
    setenv(variable, "1", 1);
    library_ = dlopen(SCHUR_OPENBLAS, RTLD_NOW);
    wish.empty() ? unsetenv(variable) : setenv(variable, wish.c_str(), 1);
    require(library_ != nullptr, "OpenBLAS is missing from ", SCHUR_OPENBLAS,
            "; run ./configure && make");
    const int wanted = static_cast<int>(std::strtol(wish.c_str(), nullptr, 10));
    most_threads_ =
        wanted > 0 ? wanted : find<decltype(openblas_get_num_procs)>("openblas_get_num_procs")();
  }

  template <class Function>
  Function* find(const char* name) const {
    return reinterpret_cast<Function*>(dlsym(library_, name));
  }

  void use_threads_for(Index multiplications) {
    const auto useful = static_cast<int>(std::clamp<Index>(
        multiplications / crossovers::multiplications_for_a_thread, 1, most_threads_));
    if (useful > started_ && has_room((useful - started_ + 1) * bytes_for_a_thread))
      started_ = useful;
    static const auto set = find<decltype(openblas_set_num_threads)>("openblas_set_num_threads");
    set(std::min(useful, started_));
  }

 private:
  void* library_;
  int most_threads_;
  int started_ = 1;
};

OpenBlas& open_blas() {
  static OpenBlas library;
  return library;
}

auto general_product(float /*unused*/) {
  return open_blas().find<decltype(cblas_sgemm)>("cblas_sgemm");
}
auto general_product(double /*unused*/) {
  return open_blas().find<decltype(cblas_dgemm)>("cblas_dgemm");
}

using Column = std::vector<std::uint64_t>;

// An entry that no exact product has, such as NaN, counts as 2^62.
template <class Real>
Column times_column(const FloatingMatrix<Real>& matrix, const Column& column) {
  Column result(matrix.rows);
  for (Index i = 0; i < matrix.rows; ++i) {
    const Real* row = matrix.row(i);
    std::uint64_t sum = 0;
    for (Index j = 0; j < matrix.columns; ++j)
      sum += static_cast<Int>(std::abs(row[j]) < 0x1p62F ? row[j] : 0x1p62F) * column[j];
    result[i] = sum;
  }
  return result;
}

}  // namespace

template <std::floating_point Real>
bool is_product(const FloatingMatrix<Real>& left, const FloatingMatrix<Real>& right,
                const FloatingMatrix<Real>& product) {
  static std::mt19937_64 source;
  Column column(right.columns);
  for (std::uint64_t& x : column) x = source() | 1U;
  return times_column(left, times_column(right, column)) == times_column(product, column);
}

template <std::floating_point Real>
FloatingMatrix<Real> blas_product(const FloatingMatrix<Real>& left,
                                  const FloatingMatrix<Real>& right) {
  FloatingMatrix<Real> product(left.rows, right.columns);
  static const auto multiply = general_product(Real());
  open_blas().use_threads_for(left.rows * left.columns * right.columns);
  const auto inner = static_cast<blasint>(left.columns);
  const auto columns = static_cast<blasint>(right.columns);
  multiply(CblasRowMajor, CblasNoTrans, CblasNoTrans, static_cast<blasint>(left.rows), columns,
           inner, 1, left.row(0), inner, right.row(0), columns, 0, product.row(0), columns);
  require(
      is_product(left, right, product), SCHUR_OPENBLAS,
      " has computed a wrong product; update it, or set OPENBLAS_CORETYPE to an older processor");
  return product;
}

using Floats = FloatingMatrix<float>;
using Doubles = FloatingMatrix<double>;

void divide_by_transpose(Doubles& rows, const Doubles& lower) {
  static const auto solve = open_blas().find<decltype(cblas_dtrsm)>("cblas_dtrsm");
  open_blas().use_threads_for(rows.rows * lower.rows * lower.rows / 2);
  const auto size = static_cast<blasint>(lower.rows);
  solve(CblasRowMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit,
        static_cast<blasint>(rows.rows), size, 1, lower.row(0), size, rows.row(0), size);
}

Doubles times_own_transpose(const Doubles& rows) {
  static const auto multiply = open_blas().find<decltype(cblas_dsyrk)>("cblas_dsyrk");
  open_blas().use_threads_for(rows.rows * rows.rows * rows.columns / 2);
  Doubles gram(rows.rows, rows.rows);
  const auto size = static_cast<blasint>(rows.rows);
  const auto length = static_cast<blasint>(rows.columns);
  multiply(CblasRowMajor, CblasLower, CblasNoTrans, size, length, 1, rows.row(0), length, 0,
           gram.row(0), size);
  return gram;
}

// Fortran sees the transpose, and passes the lengths of strings last.
Doubles eigenvectors(Doubles square) {
  using Geev = void(const char*, const char*, const blasint*, double*, const blasint*, double*,
                    double*, double*, const blasint*, double*, const blasint*, double*,
                    const blasint*, blasint*, std::size_t, std::size_t);
  static const auto solve = open_blas().find<Geev>("dgeev_");
  open_blas().use_threads_for(0);
  const auto size = static_cast<blasint>(square.rows);
  const blasint room = 64 * size;
  Doubles vectors(square.rows, square.rows);
  std::fill(vectors.row(0), vectors.row(square.rows), 0);
  const Doubles values(2, square.rows);
  const Doubles work(1, room);
  blasint status = 0;
  solve("N", "V", &size, square.row(0), &size, values.row(0), values.row(1), nullptr, &size,
        vectors.row(0), &size, work.row(0), &room, &status, 1, 1);
  return vectors;
}

template Floats blas_product(const Floats&, const Floats&);
template Doubles blas_product(const Doubles&, const Doubles&);
template bool is_product(const Doubles&, const Doubles&, const Doubles&);

}  // namespace schur
