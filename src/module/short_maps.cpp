#include "module/short_maps.hpp"

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"
#include "lattice/floating_lattice.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "module/multiples.hpp"
#include "module/scalars.hpp"

namespace schur {
namespace {

// Random sums of entries stand in for all. With so many more than are needed, each prime shows.
constexpr Index spare_sums = 24;

// A sublattice is good enough if this multiple of the lattice lies in it.
constexpr Int harmless_exponent = 2;

IntegerMatrix random_signs(Index rows, Index columns, Chance& chance) {
  IntegerMatrix signs(rows, columns);
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < columns; ++j) signs.set(i, j, static_cast<Int>(chance() % 3) - 1);
  }
  return signs;
}

// A map is known by its coefficients in the given ones, times each endomorphism, times each member
// of the basis of the scalars.
class MapLattice {
 public:
  MapLattice(SharedField scalars, const Matrices& maps, const NumberField& subfield,
             const Matrices& endomorphisms)
      : scalars_(std::move(scalars)),
        multiples_(scalars_, *scalars_),
        subfield_(&subfield),
        endomorphisms_(&endomorphisms),
        maps_(times_endomorphisms(maps)) {
    Chance chance;
    const Index count = 2 * maps_.size() + spare_sums;
    left_ = Matrix(random_signs(maps[0].rows(), count, chance));
    right_ = Matrix(random_signs(maps[0].columns() / scalars_->degree(), count, chance));
    samples_ = multiples_(sampled(maps_));
  }

  Matrices short_basis(const Matrices& given) const {
    Chance chance;
    const Index rank = samples_.rows();
    const Matrix sums =
        samples_ * Matrix(random_signs(samples_.columns(), rank + spare_sums, chance));
    const EchelonForm echelon = echelon_form(sums);
    if (echelon.pivots.size() < rank) return given;
    IntegerMatrix points = integer_points(echelon.rows);
    const Matrix square = columns_of(sums, echelon.pivots);
    const auto coefficients = [&] {
      return coordinates_in(square, Matrix(columns_of(points, echelon.pivots)));
    };
    if (coefficients().denominator() <= harmless_exponent) return given;
    if (rank > 1) points = shortening(points) * points;
    Matrix basis = coefficients();
    try {
      if (rank > 1) basis = over_order(basis) * basis;
    } catch (const PrecisionLost&) {
      return given;
    }
    Matrices result;
    for (Index i = 0; i < basis.rows(); ++i) result.push_back(combination(row_of(basis, i)));
    return result;
  }

 private:
  Matrices times_endomorphisms(const Matrices& maps) const {
    if (endomorphisms_->empty()) return maps;
    Matrices products;
    for (const Matrix& map : maps) {
      for (const Matrix& x : *endomorphisms_)
        products.push_back(left_product(*subfield_, x, scalars_, map));
    }
    return products;
  }

  // For each map f, a row of the numbers u f v, for the pairs of columns of left_ and right_.
  Matrix sampled(const Matrices& maps) const {
    const Index width = scalars_->degree();
    Matrices rows;
    for (const Matrix& map : maps) {
      poll_interrupt();
      const Matrix images = transposed(left_) * map;
      Matrices numbers;
      for (Index i = 0; i < images.rows(); ++i)
        numbers.push_back(transposed(columns_of(right_, {i})) * reshaped(row_of(images, i), width));
      rows.push_back(side_by_side(numbers));
    }
    return stacked(rows);
  }

  // From a reduced basis over Z, the combinations of it that are a basis over the order.
  Matrix over_order(const Matrix& basis) const {
    const Matrix vectors = basis * samples_;
    RealMatrix frame;
    extend_cholesky_factor(
        frame,
        approximated(
            (times_blocks(vectors, scalars_->trace_form()) * transposed(vectors)).numerators()));
    frame.emplace_back();
    for (Reals& row : frame) row.resize(basis.rows());
    return Matrix(rounded(ring_basis_or_sublattice(std::move(frame), order_on(basis))));
  }

  // The matrices of a basis of the order. They are small, so one prime tells them.
  std::vector<RealMatrix> order_on(const Matrix& basis) const {
    const Int prime = Primes{.avoided = basis.denominator()}.next();
    const ModularMatrix own = modulo(basis, prime);
    const ModularMatrix vectors = own * modulo(samples_, prime);
    const std::vector<Index> pivots = Subspace(vectors).pivots();
    check_precision(pivots.size() == basis.rows());
    const ModularMatrix back = inverse(columns_of(vectors, pivots)).value();
    const Matrix products = sampled(times_endomorphisms(maps_));
    const Index step = products.rows() / maps_.size();
    std::vector<RealMatrix> matrices;
    for (Index first = 0; first < step; ++first) {
      std::vector<Index> rows;
      for (Index i = first; i < products.rows(); i += step) rows.push_back(i);
      const ModularMatrix moved =
          own * modulo(multiples_(Matrix(rows_of(products.numerators(), rows))), prime);
      for (const Number& x : scalars_->basis()) {
        poll_interrupt();
        const ModularMatrix scaled =
            times_blocks(moved, modulo(scalars_->multiplication(x), prime));
        const IntegerMatrix matrix = least_residues(columns_of(scaled, pivots) * back);
        check_precision(matrix.bits() < large_prime_bits - 8);
        matrices.push_back(approximated(matrix));
      }
    }
    return matrices;
  }

  Matrix combination(const Matrix& coefficients) const {
    Matrix sum(maps_[0].rows(), maps_[0].columns());
    const Numbers factors = scalars_->numbers(coefficients);
    for (Index i = 0; i < maps_.size(); ++i) {
      if (!factors[i].is_zero())
        sum = sum + times_blocks(maps_[i], scalars_->multiplication(factors[i]));
    }
    return Matrix(primitive_part(sum));
  }

  SharedField scalars_;
  Multiples multiples_;
  const NumberField* subfield_;
  const Matrices* endomorphisms_;
  Matrices maps_;
  Matrix left_{0, 0};
  Matrix right_{0, 0};
  Matrix samples_{0, 0};
};

}  // namespace

Matrices short_maps(const SharedField& scalars, const Matrices& maps, const NumberField& subfield,
                    const Matrices& endomorphisms) {
  return MapLattice(scalars, maps, subfield, endomorphisms).short_basis(maps);
}

}  // namespace schur
