#include "splitting/endomorphisms.hpp"

#include <algorithm>
#include <numeric>

#include "algebra/centre.hpp"
#include "algebra/table.hpp"
#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "module/homomorphisms.hpp"
#include "module/multiples.hpp"

namespace schur {
namespace {

// The rows of an endomorphism Z of a monomial module are one orbit. Their scalar products are the
// entries of the endomorphism Z Z^*, so no two of them are ever multiplied.
class RowsOfEndomorphism : public PartialOrbit {
 public:
  RowsOfEndomorphism(const Orbitals& orbitals, const SharedField& field, const IntegerMatrix& z)
      : orbitals_(&orbitals),
        field_(field),
        multiples_(field, *field),
        coefficients_(reshaped(z, field->degree())),
        gram_(0, 0),
        pairing_(primitive_part(conjugation(*field, -1) * field->trace_form())) {
    const Matrix dual = transposed(times_blocks(row(0), field->trace_form()));
    Matrices products;
    for (Index k = 0; k < orbitals.count(); ++k)
      products.push_back(transposed(multiples_(row(orbitals.leader(k))) * dual));
    gram_ = primitive_part(coordinates_in(field->trace_form(), stacked(products)));
  }

  void grow(Index count) override {
    count_ = std::clamp(count, count_, orbitals_->points().size());
  }

  Index first_count(Index dimension) const override {
    return 6 * dimension / field_->degree() + 100;
  }

  SpanningVectors lattice(Index dimension) const override {
    SpanningVectors result = spanning_vectors_over(*field_, count_, dimension);
    const auto first = orbitals_->points().begin();
    result.products =
        [this, listed = std::vector<Index>(first, first + static_cast<Int>(count_))](Index i) {
          return times_blocks(rows_of(orbitals_->row(listed[i], gram_), listed), pairing_);
        };
    result.norm = [norm = fmpz_get_d(result.products(0).entry(0, 0))](Index) { return norm; };
    return result;
  }

  IntegerMatrix vectors(Index i) const override {
    return multiples_(row(orbitals_->points()[i])).numerators();
  }

 private:
  Matrix row(Index x) const {
    const IntegerMatrix entries = orbitals_->row(x, coefficients_);
    return Matrix(reshaped(entries, entries.rows() * entries.columns()));
  }

  const Orbitals* orbitals_;
  SharedField field_;
  Multiples multiples_;
  IntegerMatrix coefficients_;
  IntegerMatrix gram_;
  IntegerMatrix pairing_;
  Index count_ = 0;
};

// The trace over Q of each member of the basis of the field, as a column.
Matrix traces_of_basis(const NumberField& field) {
  IntegerMatrix traces(field.degree(), 1);
  for (Index a = 0; a < field.degree(); ++a)
    fmpz_mat_trace(traces.entry(a, 0), field.multiplication(field.basis()[a]).numerators().raw());
  return Matrix(std::move(traces));
}

Endomorphisms by_orbitals(const Module& module, const std::shared_ptr<const Orbitals>& orbitals) {
  const SharedField& field = module.field();
  const Index width = field->degree();
  require(orbitals->count() * width <= limits::words_dimension, "the commutant has the dimension ",
          orbitals->count() * width, " over Q, which is past the limit of ",
          limits::words_dimension);
  IntegerMatrix trace(orbitals->count() * width, 1);
  set_window(trace, 0, 0, scaled(traces_of_basis(*field), module.dimension()).numerators());
  const auto first_rows = [orbitals, width, &module](const Matrix& elements) {
    Matrices rows;
    for (Index i = 0; i < elements.rows(); ++i)
      rows.emplace_back(orbitals->row(0, reshaped(rows_of(elements.numerators(), {i}), width)));
    return scaled(reshaped(stacked(rows), module.dimension() * width), 1, elements.denominator());
  };
  const auto image = [orbitals, first_rows, &module](const IntegerMatrix& z, Index dimension) {
    if (dimension == 1) return submodule_on(module, first_rows(Matrix(z))).value();
    RowsOfEndomorphism orbit(*orbitals, module.field(), z);
    return spanned_by(module, dimension, orbit);
  };
  return {orbitals->order(), std::move(trace), first_rows, image};
}

// A few entries tell the endomorphisms apart, so only their rows are multiplied.
Table table_of_maps(const SharedField& field, const Matrix& maps, Index size) {
  const Index length = size * field->degree();
  std::vector<Index> pivots = independent_columns(maps.numerators());
  const Frame frame(columns_of(maps, pivots));
  const Index rows = pivots.back() / length + 1;
  const Matrix tops = reshaped(window(maps, 0, 0, maps.rows(), rows * length), length);
  Matrices right;
  for (Index j = 0; j < maps.rows(); ++j) {
    const Matrix products = product_over(field, tops, reshaped(row_of(maps, j), length));
    right.push_back(frame.coordinates(columns_of(reshaped(products, rows * length), pivots)));
  }
  return table_of(std::move(right));
}

Endomorphisms by_matrices(const Module& module, Index dimension) {
  const SharedField& field = module.field();
  const Index length = module.dimension() * field->degree();
  require(dimension * field->degree() <= limits::examined_dimension,
          "the commutant has the dimension ", dimension * field->degree(),
          " over Q, which is past the limit of ", limits::examined_dimension);
  const Matrix lattice = integer_homomorphisms(module, module);
  std::optional<PlacedOrder> order;
  try {
    order = order_in(table_of_maps(field, lattice, module.dimension()));
  } catch (const HasRadical&) {
    throw NotSemisimple();
  }
  const auto maps = std::make_shared<const Matrix>(order->basis * lattice);
  Matrix diagonal(maps->rows(), field->degree());
  for (Index i = 0; i < module.dimension(); ++i)
    diagonal =
        diagonal + window(*maps, 0, i * (length + field->degree()), maps->rows(), field->degree());
  const auto first_rows = [maps, length](const Matrix& elements) {
    return elements * window(*maps, 0, 0, maps->rows(), length);
  };
  const auto image = [maps, length, &module](const IntegerMatrix& z, Index rank) {
    const Matrix all = reshaped(Matrix(z) * *maps, length);
    for (Scalars scalars = module.scalars();;) {
      const Matrix rows = independent_over_scalars(scalars, all);
      if (rows.rows() == rank) return submodule_on(module, rows).value();
      scalars = scalars.avoiding(scalars.some_image().prime());
    }
  };
  return {std::move(order->order), (diagonal * traces_of_basis(*field)).numerators(), first_rows,
          image};
}

Index value_at(const Matrix& element, const IntegerMatrix& character) {
  return (element * Matrix(character)).numerators().get(0, 0).to_int();
}

}  // namespace

CommutantSearch::CommutantSearch(const Module& module) : module_(&module) {
  if (std::optional<Orbitals> found = Orbitals::between(module, module))
    orbitals_ = std::make_shared<Orbitals>(std::move(*found));
  dimension_ = orbitals_ ? orbitals_->count() : homomorphisms_at_most(module, module);
}

bool CommutantSearch::is_large() const {
  const Index most = orbitals_ ? crossovers::orbitals_for_cuts : crossovers::commutant_for_cuts;
  return dimension_ > 1 && dimension_ * module_->scalars().degree() > most;
}

Endomorphisms CommutantSearch::result() const {
  return orbitals_ ? by_orbitals(*module_, orbitals_) : by_matrices(*module_, dimension_);
}

// Each member of a minimal ideal has the least rank, and a short one has a good image.
std::vector<Corner> corners(const Endomorphisms& algebra, const Means& means) {
  const Order& order = algebra.order;
  const PlacedOrder centre = centre_of(order);
  const Matrix idempotents = primitive_idempotents(centre.order);
  std::vector<Corner> result;
  for (Index i = 0; i < idempotents.rows(); ++i) {
    report_progress("homogeneous parts split", static_cast<Int>(i),
                    static_cast<Int>(idempotents.rows()));
    const Matrix one = row_of(idempotents, i) * centre.basis;
    const Index dimension = value_at(one, order.trace);
    const Index degree = value_at(row_of(idempotents, i), centre.order.trace);
    IntegerMatrix z = primitive_part(one);
    Index ideal = dimension;
    if (dimension > degree) {
      PlacedOrder factor = idempotents.rows() == 1 ? placed(order) : direct_factor(order, one);
      const PlacedOrder field = centre_of(factor.order);
      const Matrix theta = Matrix(generator_of(field.order).element) * field.basis;
      SimpleOrder simple{std::move(factor), theta, degree};
      const Matrix rows(minimal_right_ideal(simple, means));
      z = primitive_part(row_of(rows, 0) * simple.placed.basis);
      ideal = rows.rows();
    }
    if (ideal > 1 && ideal <= crossovers::rank_of_maps_for_lll)
      z = rows_of(short_integer_vectors(echelon_form(Matrix(order.right(z))).rows), {0});
    const Index size = dimension / ideal;
    result.push_back({std::move(z), size, ideal / size, value_at(one, algebra.trace) / size});
  }
  return result;
}

}  // namespace schur
