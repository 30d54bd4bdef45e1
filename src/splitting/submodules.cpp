#include "splitting/submodules.hpp"

#include <bit>

#include "arith/limits.hpp"
#include "lattice/lattice_reduction.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"
#include "module/dense_orbit.hpp"
#include "module/multiples.hpp"
#include "module/small_basis.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

// Up to this dimension over Q, the integer points of a submodule are reduced exactly.
constexpr Index largest_saturated = 40;

// Integral matrices of this height keep their basis.
constexpr Int good_height = 3;

Matrices over_rationals(const Module& module) {
  const Multiples multiples(module.field(), *module.field());
  Matrices matrices;
  for (const LinearMap& g : module.generators()) matrices.push_back(multiples(g.dense()));
  return matrices;
}

bool has_good_matrices(const Module& module) {
  return std::ranges::all_of(module.generators(), [](const LinearMap& g) {
    return is_integral(g.entries()) && height({g.entries()}) <= good_height;
  });
}

// A positive definite form over Q that a finite group nearly keeps: the sum of the images of one
// under the subproducts of some random elements. Nothing, if one is singular, or a trace shows an
// infinite order.
std::optional<Matrix> averaged_form(const Module& module) {
  for (const Operator& g : module.at(module.scalars().some_image())) {
    if (Subspace(g.dense()).dimension() < g.size()) return std::nullopt;
  }
  Matrices elements = over_rationals(module);
  const Index size = elements.front().rows();
  Matrix form = times_blocks(identity_matrix(size), module.field()->trace_form());
  Matrix product = elements.front();
  Chance chance;
  for (Index round = 0; round < std::bit_width(size) + 2 * elements.size() + 4; ++round) {
    BigInt trace;
    fmpz_mat_trace(trace.raw(), product.numerators().raw());
    if (trace % product.denominator() != 0 || abs(trace) > product.denominator() * size)
      return std::nullopt;
    form = form + product * form * transposed(product);
    Matrix& next = elements[(round + 1) % elements.size()];
    product = std::exchange(next, elements[chance() % elements.size()] * product) * product;
  }
  return form;
}

}  // namespace

std::optional<Submodule> submodule_in_basis(const Module& module, IntegerMatrix rows) {
  const SubmoduleBasis basis(module.field(), module.field(), std::move(rows));
  Matrices matrices;
  for (const Action& g : module.actions()) {
    if (!basis.is_matrix_of(matrices.emplace_back(basis.matrix(g)), g)) return std::nullopt;
  }
  return Submodule{{module.scalars(), matrices}, basis.rows()};
}

Submodule with_small_matrices(const Module& module) {
  const SharedField& field = module.field();
  const Index size = module.dimension() * field->degree();
  std::optional<Matrix> form;
  if (!has_good_matrices(module) && is_worth_a_small_basis(size, *field) &&
      size <= limits::dense_dimension)
    form = averaged_form(module);
  if (!form) return {module, basis_over_scalars(*field, size)};
  try {
    const Matrix basis = small_basis(field, over_rationals(module), field, [&] { return *form; });
    return submodule_in_basis(module, primitive_part(over_scalars(*field, basis))).value();
  } catch (const NoInvariantLattice&) {
    return {module, basis_over_scalars(*field, size)};
  }
}

Submodule spanned_by(const Module& module, Index dimension, PartialOrbit& orbit) {
  const SharedField& field = module.field();
  const ShortSubmodule found =
      short_submodule({field, field, dimension * field->degree(), module.actions()}, orbit);
  return {{module.scalars(), found.generators}, found.basis.rows()};
}

std::optional<Submodule> submodule_on(const Module& module, const Matrix& rows) {
  const SharedField& field = module.field();
  const Index size = rows.rows() * field->degree();
  if (size > largest_saturated) {
    if (const std::optional<Matrix> form = averaged_form(module)) {
      const Action dual = [&](const Matrix& vectors) { return vectors * *form; };
      DenseOrbit orbit({field, field, size, module.actions()}, rows, dual, false);
      return spanned_by(module, rows.rows(), orbit);
    }
  }
  const Matrix lattice(short_integer_vectors(echelon_form(Multiples(field, *field)(rows)).rows));
  const std::optional<Submodule> plain =
      submodule_in_basis(module, independent_over_scalars(module.scalars(), lattice).numerators());
  if (!plain) return std::nullopt;
  Submodule small = with_small_matrices(plain->module);
  small.basis = Matrix(primitive_part(product_over(field, small.basis, plain->basis)));
  return small;
}

Matrix independent_over_scalars(const Scalars& scalars, const Matrix& rows) {
  const ModularMatrix residues = scalars.some_image().vectors(Matrix(rows.numerators()));
  Subspace span(residues.columns(), residues.modulus());
  return Matrix(rows_of(rows.numerators(), span.add_rows(residues)));
}

std::optional<Matrix> spun_exactly(const Module& module, const Matrix& vector, Index most) {
  const ScalarImage& image = module.scalars().some_image();
  const Matrix start(primitive_part(vector));
  Spinning spinning(module.dimension(), image.prime());
  if (!spinning.add_seed(image.vectors(start))) return std::nullopt;
  spinning.close(module.at(image), most + 1);
  if (spinning.dimension() > most) return std::nullopt;
  const std::vector<Action> actions = module.actions();
  Matrices rows;
  for (const auto [parent, generator] : spinning.origins())
    rows.push_back(parent == Spinning::seed ? start : actions[generator](rows[parent]));
  return stacked(rows);
}

}  // namespace schur
