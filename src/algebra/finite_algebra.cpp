#include "algebra/finite_algebra.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "module/cyclic_maps.hpp"
#include "module/meataxe.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

Krylov orbit_of(const ModularMatrix& vector, const Operator& x) {
  return krylov(vector, [&](const ModularMatrix& v) { return v * x; });
}

ModularMatrix first_unit_vector(const Operator& x) {
  return modulo(unit_vector(x.size(), 0), x.prime());
}

Matrix integers_of(const ModularMatrix& matrix) { return Matrix(matrix.residues()); }

// The one x with x g = g for each generator g.
ModularMatrix identity_of(const Operators& regular, const ModularMatrix& elements) {
  ModularMatrices columns;
  for (Index g = 0; g < elements.rows(); ++g) columns.push_back(transposed(regular[g].dense()));
  const auto one = coordinates_in_rows(transposed(stacked(columns)), in_one_row(elements));
  require(one.has_value(), "the generators must act as they multiply");
  return *one;
}

// Maps from a simple module whose images have its homogeneous component as their direct sum.
ModularMatrix embeddings(const CompositionFactor& simple, const Operators& regular) {
  const ModularMatrix all = all_homomorphisms(simple.generators, regular);
  const Index length = regular.front().size();
  Subspace sum(length, all.modulus());
  ModularMatrices maps;
  for (Index i = 0; i < all.rows(); ++i) {
    ModularMatrix map = reshaped(row_of(all, i), length);
    if (sum.add(map)) maps.push_back(std::move(map));
  }
  return stacked(maps);
}

// The scalar, which is the last generator, if it will do.
Operator generator_of_endomorphisms(const CompositionFactor& simple) {
  Operator theta = simple.generators.back();
  std::optional<ModularMatrix> all;
  for (Chance chance(1);
       orbit_of(first_unit_vector(theta), theta).rows.rows() < simple.endomorphisms;) {
    if (!all) all = all_homomorphisms(simple.generators, simple.generators);
    theta = Operator(reshaped(ModularMatrix::random(1, all->rows(), all->modulus(), chance) * *all,
                              theta.size()));
  }
  return theta;
}

// Of the matrix unit e_ij times theta^k, which takes the v_i theta^l to the v_j theta^(k + l).
ModularMatrix unit_matrices(Index size, const Krylov& powers, const Operator& theta,
                            const Operator& scalar) {
  const Index degree = powers.rows.rows();
  const Index width = orbit_of(first_unit_vector(theta), scalar).rows.rows();
  const Index count = degree / width;
  require(size * size * degree <= limits::entries / (size * size * degree * count),
          "the matrices of a basis are past the limit of ", limits::entries, " entries");
  ModularMatrices frame;
  for (Index l = 0; l < count; ++l) frame.push_back(orbit_of(row_of(powers.rows, l), scalar).rows);
  ModularMatrices images{powers.rows};
  while (images.size() < count) images.push_back(images.back() * theta);
  const ModularMatrix blocks = coordinates_in_rows(stacked(frame), stacked(images)).value();
  ModularMatrix matrices(size * size * degree, size * count * size * degree, theta.prime());
  for (Index unit = 0; unit < size * size; ++unit) {
    for (Index l = 0; l < count; ++l) {
      matrices.set_window(unit * degree, ((unit / size * count + l) * size + unit % size) * degree,
                          window(blocks, l * degree, 0, degree, degree));
    }
  }
  return matrices;
}

// If 1 is the sum of the f_i(v_i), for the embeddings f_i, then the f_i(v_j) are matrix units.
void add_matrix_form(SimplePart& part, const CompositionFactor& simple, const ModularMatrix& maps,
                     const ModularMatrix& vectors, bool wants_module) {
  const Operator theta = generator_of_endomorphisms(simple);
  const Krylov powers = orbit_of(first_unit_vector(theta), theta);
  const Operator& scalar = simple.generators.back();
  part.polynomial = IntegerPolynomial(powers.polynomial);
  part.scalar =
      integers_of(coordinates_in_rows(powers.rows, row_of(powers.rows, 0) * scalar).value());
  ModularMatrices frame;
  for (Index j = 0; j < vectors.rows(); ++j)
    frame.push_back(orbit_of(row_of(vectors, j), theta).rows);
  const ModularMatrix units =
      stacked(frame) * transposed(reshaped(maps, theta.size() * maps.columns()), maps.columns());
  part.form = {vectors.rows(),
               unit_vector(simple.endomorphisms, 0),
               integers_of(reshaped(transposed(units, maps.columns()), maps.columns())),
               {}};
  if (wants_module)
    part.form->module = integers_of(unit_matrices(vectors.rows(), powers, theta, scalar));
}

}  // namespace

// If x(wg) = (xw)g at each step of a basis of words, the generators' matrices generate all maps
// x -> xy. A generator h for which x -> hx commutes with those has (hx)y = h(xy). Such elements
// form a subalgebra (Light).
FiniteAlgebra algebra_of_table(const FiniteTable& right, const FiniteTable& left, Operator scalar,
                               Index dimension) {
  const Index size = scalar.size();
  Spinning words(size, scalar.prime());
  Operators generators{scalar};
  ModularMatrices elements;
  std::vector<Index> positions;
  for (Index k = 0; !words.is_whole(); ++k) {
    require(k < dimension, "the scalar must generate the field");
    ModularMatrix element = modulo(unit_vector(size, k * (size / dimension)), scalar.prime());
    if (!words.add_seed(element)) continue;
    positions.push_back(k);
    elements.push_back(std::move(element));
    generators.emplace_back(right(k));
    words.close(generators);
  }
  const ModularMatrix basis = words.basis();
  std::vector<std::vector<Index>> parents(generators.size());
  std::vector<std::vector<Index>> children(generators.size());
  for (Index k = 0; k < size; ++k) {
    const auto [parent, g] = words.origins()[k];
    if (parent == Spinning::seed) continue;
    parents[g].push_back(parent);
    children[g].push_back(k);
  }
  for (Index i = 0; i < dimension; ++i) {
    report_progress("products checked for associativity", static_cast<Int>(i),
                    static_cast<Int>(dimension));
    const ModularMatrix map = left(i);
    const ModularMatrix images = basis * map;
    for (Index g = 1; g < generators.size(); ++g) {
      const Operator& step = generators[g];
      require(rows_of(images, parents[g]) * step == rows_of(images, children[g]) &&
                  (!std::ranges::binary_search(positions, i) ||
                   intertwines(map, step.transposed(), step)),
              "the algebra is not associative: (xy)z and x(yz) differ for the members ", i + 1,
              " and ", positions[g - 1] + 1, " of its basis as x and z");
    }
  }
  generators.erase(generators.begin());
  return {std::move(generators), stacked(elements), std::move(scalar)};
}

// The simple ideals are the homogeneous components of the regular module, and their identities are
// the parts of 1.
std::vector<SimplePart> finite_parts(const FiniteAlgebra& algebra, const Question& question) {
  Operators regular = algebra.generators;
  regular.push_back(algebra.scalar);
  const Index width = orbit_of(first_unit_vector(algebra.scalar), algebra.scalar).rows.rows();
  Spinning words(algebra.elements.columns(), algebra.scalar.prime());
  for (Index g = 0; g < algebra.elements.rows(); ++g) words.add_seed(row_of(algebra.elements, g));
  words.close(regular, limits::examined_dimension * width + 1);
  require(words.dimension() > 0, "the algebra must not be zero");
  require_table_fits((words.dimension() + width - 1) / width);
  const Subspace& span = words.span();
  if (!words.is_whole() || regular.front().size() < span.length())
    regular = on_submodule(regular, span);

  std::vector<CompositionFactor> factors = composition_factors(regular);
  std::erase_if(factors, [&](const CompositionFactor& factor) {
    return std::all_of(factor.generators.begin(), factor.generators.end() - 1,
                       [](const Operator& g) { return g.dense().is_zero(); });
  });
  std::vector<SimplePart> parts;
  Index semisimple = 0;
  for (const CompositionFactor& factor : factors) {
    SimplePart& part = parts.emplace_back();
    part.degree = static_cast<Int>(factor.dimension() / factor.endomorphisms);
    part.polynomial = IntegerPolynomial(BigIntegers(factor.endomorphisms + 1, 1));
    semisimple += part.degree * factor.dimension();
  }
  require(semisimple <= span.dimension(), "the generators must act as they multiply");
  if (semisimple < span.dimension()) throw HasRadical(span.dimension() - semisimple);
  if (!question.wants_elements && !question.wants_matrix_form) return parts;

  ModularMatrices ideals;
  for (const CompositionFactor& factor : factors) ideals.push_back(embeddings(factor, regular));
  const auto coordinates = coordinates_in_rows(
      stacked(ideals), identity_of(regular, columns_of(algebra.elements, span.pivots())));
  require(coordinates.has_value(), "the generators must act as they multiply");
  for (Index i = 0, first = 0; i < parts.size(); first += ideals[i++].rows()) {
    const ModularMatrix maps = ideals[i] * span.basis();
    const ModularMatrix vectors = window(*coordinates, 0, first, 1, maps.rows());
    parts[i].elements = integers_of(vectors * maps);
    if (question.wants_matrix_form) {
      add_matrix_form(parts[i], factors[i], maps, reshaped(vectors, factors[i].dimension()),
                      question.wants_module);
    }
  }
  return parts;
}

}  // namespace schur
