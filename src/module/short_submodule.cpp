#include "module/short_submodule.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/peak_reduction.hpp"
#include "lattice/short_basis.hpp"

namespace schur {
namespace {

// From these heights on, it pays to fit the basis to the generators.
constexpr Int high_over_rationals = 100;
constexpr Int high_otherwise = 5000;

// Past this dimension over Q, a basis that is good enough for use is not sought twice.
constexpr Index largest_repeated = 400;

// Whether matrices of this height are so small that a further attempt is not worth its time.
bool is_small_enough(const BigInt& height, const NumberField& field, Index dimension, Int attempt) {
  if (height < tolerable_height(field)) return true;
  if (dimension > largest_repeated) return height < 1'000'000 || attempt >= 1;
  return height < 1'000'000 && attempt >= 3;
}

class BasisSearch {
 public:
  BasisSearch(const SpannedSubmodule& module, PartialOrbit& orbit)
      : module_(&module),
        field_(module.field),
        orbit_(&orbit),
        wanted_(orbit.first_count(module.dimension)) {}

  ShortSubmodule run() && {
    for (Int attempt = 0; attempt < short_basis_attempts; ++attempt) {
      reduce_orbit(attempt);
      if (best_ && is_small_enough(height(best_->generators), *field_, module_->dimension, attempt))
        break;
    }
    return std::move(best_).value();
  }

 private:
  ShortSubmodule in_basis(IntegerMatrix rows, std::vector<Index> pivots = {}) const {
    ShortSubmodule result{{module_->scalars, field_, std::move(rows), std::move(pivots)}, {}};
    for (const Action& g : module_->generators) result.generators.push_back(result.basis.matrix(g));
    return result;
  }

  // The whole orbit spans the module, so this ends.
  ShortBasis basis_in_orbit(Int attempt) {
    for (Index count = 0;; wanted_ *= 3) {
      orbit_->grow(wanted_);
      const SpanningVectors lattice = orbit_->lattice(module_->dimension);
      require(std::exchange(count, lattice.count) < lattice.count,
              "the orbit that spans a module of dimension ", module_->dimension,
              " is past the limit of ", limits::entries, " entries");
      if (std::optional<ShortBasis> basis = short_basis(lattice, attempt)) return std::move(*basis);
    }
  }

  // The last attempt settles for any basis. Over Q, exact arithmetic then makes its lattice
  // invariant.
  void reduce_orbit(Int attempt) {
    const bool is_last_chance = !best_ && attempt + 1 == short_basis_attempts;
    const ShortBasis basis = basis_in_orbit(attempt);
    if (!basis.is_reduced && !is_last_chance) {
      wanted_ *= 3;
      return;
    }
    Matrices independent;
    for (const Index i : basis.independent) independent.emplace_back(orbit_->vectors(i));
    ShortSubmodule next = in_basis(basis.combined(stacked(std::exchange(independent, {}))));
    if (!are_integral(next.generators)) wanted_ *= 2;
    if (field_->degree() == 1 && !are_integral(next.generators)) {
      if (!is_last_chance) return;
      const Matrix products(basis.vectors);
      const Matrix form = coordinates_in(Matrix(basis.gram), products) * transposed(products);
      next = in_basis(
          primitive_part(reduced_invariant_basis(next.generators, form) * next.basis.rows()));
    }
    offer(std::move(next));
  }

  void offer(ShortSubmodule next) {
    const Int high = field_->degree() == 1 ? high_over_rationals : high_otherwise;
    const BigInt own = height(next.generators);
    if (own >= high && (!best_ || own < 4 * height(best_->generators))) lower_peaks(next);
    if (!best_ || height(next.generators) < height(best_->generators)) best_ = std::move(next);
  }

  void lower_peaks(ShortSubmodule& module) const {
    std::vector<RealMatrix> matrices;
    for (const Matrix& x : module.generators) matrices.push_back(approximated(x.numerators()));
    std::vector<RealMatrix> ring;
    for (const Number& x : field_->basis())
      ring.push_back(approximated(field_->multiplication(x).numerators()));
    const IntegerMatrix change =
        rounded(peak_reduced(matrices, ring, approximated(field_->trace_form().numerators())));
    if (change == basis_over_scalars(*field_, change.columns()).numerators()) return;
    ShortSubmodule lower =
        in_basis(change * module.basis.over_rationals().numerators(), module.basis.pivots());
    if (height(lower.generators) < height(module.generators)) module = std::move(lower);
  }

  const SpannedSubmodule* module_;
  SharedField field_;
  PartialOrbit* orbit_;
  Index wanted_;
  std::optional<ShortSubmodule> best_;
};

}  // namespace

SpanningVectors spanning_vectors_over(const NumberField& field, Index count, Index dimension) {
  SpanningVectors lattice{count, dimension};
  for (const Number& x : field.basis()) {
    const Matrices both{field.multiplication(x), field.multiplication(field.conjugate(x, -1))};
    ensure(are_integral(both), "the basis of a field is one of its integers");
    lattice.scalars.push_back(both[0].numerators());
    lattice.adjoints.push_back(both[1].numerators());
  }
  return lattice;
}

bool are_integral(const Matrices& matrices) { return std::ranges::all_of(matrices, is_integral); }

BigInt height(const Matrices& matrices) {
  BigInt largest = 1;
  for (const Matrix& matrix : matrices) {
    largest = std::max(largest, matrix.denominator());
    for (Index i = 0; i < matrix.rows(); ++i) {
      BigInt own;
      _fmpz_vec_height(own.raw(), matrix.numerators().entry(i, 0),
                       static_cast<slong>(matrix.columns()));
      largest = std::max(largest, own);
    }
  }
  return largest;
}

ShortSubmodule short_submodule(const SpannedSubmodule& module, PartialOrbit& orbit) {
  ShortSubmodule best = BasisSearch(module, orbit).run();
  for (Index i = 0; i < module.generators.size(); ++i) {
    report_progress("matrices proved", static_cast<Int>(i), std::ssize(module.generators));
    ensure(best.basis.is_matrix_of(best.generators[i], module.generators[i]),
           "the span of an orbit is a submodule");
  }
  return best;
}

}  // namespace schur
