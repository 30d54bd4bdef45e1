#include "algebra/decomposition.hpp"

#include <algorithm>
#include <utility>

#include "algebra/matrix_algebra.hpp"
#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "lattice/lattices.hpp"
#include "linear/solving.hpp"
#include "module/commutant.hpp"

namespace schur {
namespace {

// `scalar`, `spanning` and the results are written in the basis of the algebra that `whole` lies
// in. A simple component in which all of `spanning` vanishes is left out.
std::vector<SimplePart> simple_parts(const PlacedOrder& whole, const Matrix& scalar,
                                     const Matrix& spanning, const Question& question) {
  const Order& order = whole.order;
  const PlacedOrder centre = centre_of(order);
  const Matrix idempotents = primitive_idempotents(centre.order) * centre.basis;
  const Matrix central = coordinates_in(whole.basis, scalar);
  const Matrix members = coordinates_in(whole.basis, spanning);
  const Matrix first_members =
      window(members, 0, 0, std::min<Index>(members.rows(), 4), members.columns());
  std::vector<SimplePart> parts;
  for (Index i = 0; i < idempotents.rows(); ++i) {
    report_progress("simple components", static_cast<Int>(i), static_cast<Int>(idempotents.rows()));
    const Matrix projection = order.right(row_of(idempotents, i));
    if ((members * projection).is_zero()) continue;
    PlacedOrder factor =
        idempotents.rows() == 1 ? placed(order) : direct_factor(order, row_of(idempotents, i));
    const Matrix own_scalar = coordinates_in_rows(factor.basis, central * projection);
    const Matrix own_members = coordinates_in_rows(factor.basis, first_members * projection);
    factor.basis = factor.basis * whole.basis;
    std::optional<PlacedOrder> copy;
    if (question.wants_matrix_form) copy = factor;
    SimpleAlgebra simple(std::move(factor), own_scalar, own_members, question.means.known_primes);
    SimplePart part{simple.degree(), simple.polynomial(), {}, {}, {}, {}, {}, {}};
    part.elements = stacked({simple.one(), simple.theta()});
    if (question.wants_invariants) {
      part.copy = simple.centre_in_cyclotomics(limits::value_conductor);
      part.invariants = simple.invariants();
      if (!part.copy || !part.invariants.is_split()) part.scalar = simple.scalar();
    }
    if (question.wants_maximal_order) part.maximal_order = simple.maximal_order();
    if (copy) {
      if (!part.copy) part.copy = simple.centre_in_cyclotomics(crossovers::conductor_for_entries);
      part.scalar = simple.scalar();
      const Matrix generator = own_scalar * copy->basis;
      Matrix theta = coordinates_in_rows(copy->basis, simple.theta());
      part.form = matrix_form(
          {std::move(*copy), std::move(theta), static_cast<Index>(part.polynomial.degree())},
          question.wants_module ? std::optional(generator) : std::nullopt, question.means);
    }
    parts.push_back(std::move(part));
  }
  return parts;
}

// The first generator is the scalar matrix. If the others generate an algebra without the identity
// matrix, it adds one more simple component, a field. They vanish there, so it is left out again.
std::vector<SimplePart> parts_of(const MatrixAlgebra& algebra, const Matrix& vectors,
                                 const Question& question) {
  const Matrix& coordinates = algebra.coordinates_of_generators();
  std::vector<SimplePart> parts = simple_parts(
      algebra.order(), row_of(coordinates, 0),
      window(coordinates, 1, 0, coordinates.rows() - 1, coordinates.columns()), question);
  std::vector<Matrix*> wanted;
  for (SimplePart& part : parts) {
    if (!question.wants_elements) part.elements.reset();
    if (part.elements) wanted.push_back(&*part.elements);
    if (part.maximal_order) wanted.push_back(&*part.maximal_order);
    if (part.form) wanted.push_back(&part.form->basis);
  }
  if (wanted.empty()) return parts;
  Matrices elements;
  for (const Matrix* rows : wanted) elements.push_back(*rows);
  const Matrix images = algebra.images(stacked(elements), vectors);
  for (Index row = 0; Matrix * rows : wanted) {
    *rows = window(images, row, 0, rows->rows(), images.columns());
    row += rows->rows();
  }
  return parts;
}

// The discriminant of an order must be factored. If that fails, a second order is tried: a large
// factor that comes from the choice of the first one need not divide its discriminant.
std::vector<SimplePart> parts_by_words(const Matrices& generators, const Matrix& vectors,
                                       const Question& question) {
  try {
    return parts_of(MatrixAlgebra(generators, Lattice::smaller), vectors, question);
  } catch (const Unfactored& first) {
    try {
      return parts_of(MatrixAlgebra(generators, Lattice::larger), vectors, question);
    } catch (const Unfactored& second) {
      throw Unfactored(std::min(first.number, second.number));
    }
  }
}

// A basis of the commutant; or nothing, if its entries need so many primes that the
// algebra itself costs less. For a simple algebra of n by n matrices, the two dimensions have the
// product n^2, which gives an estimate of that cost. An algebra that is too large for words has no
// choice.
std::optional<Matrices> affordable_commutant(const Matrices& generators) {
  const Index size = generators.front().rows();
  const Index own = commutant_dimension_at_most(generators);
  const Index other = size * size / own;
  auto primes = static_cast<Int>(std::clamp<Index>(other * other / own / 32, 8, 1U << 16U));
  std::optional<Matrices> found = commutant(generators, primes);
  if (found || !reaches_dimension(generators, limits::words_dimension + 1,
                                  limits::words_dimension / size + 2))
    return found;
  while (!found) found = commutant(generators, primes *= 8);
  return found;
}

// A semisimple algebra and its commutant have one centre and opposite classes, and on each part of
// the module the dimension is the product of their degrees and that of the centre. The algebra lies
// in the commutant of its commutant, and is semisimple if it is as large.
std::optional<std::vector<SimplePart>> parts_by_commutant(const Matrices& generators,
                                                          const Matrix& vectors,
                                                          Question question) {
  const Index size = generators.front().rows();
  std::optional<Matrices> found = affordable_commutant(generators);
  if (!found) return std::nullopt;
  Matrices& commuting = *found;
  commuting.insert(commuting.begin(), generators.front());
  const bool wants_elements = std::exchange(question.wants_elements, true);
  std::vector<SimplePart> parts;
  try {
    parts = parts_by_words(commuting, identity_matrix(size), question);
  } catch (const HasRadical&) {
    return std::nullopt;
  }
  Index dimension = 0;
  Index separating = 0;
  std::vector<SimplePart> kept;
  for (SimplePart& part : parts) {
    const Matrix one = reshaped(row_of(*part.elements, 0), size);
    const Matrix theta = reshaped(row_of(*part.elements, 1), size);
    BigInt trace;
    fmpz_mat_trace(trace.raw(), one.numerators().raw());
    const Int multiplicity = part.degree;
    part.degree = (trace / one.denominator()).to_int() / multiplicity / part.polynomial.degree();
    dimension += part.degree * part.degree * part.polynomial.degree();
    separating = std::max<Index>(separating, part.degree / multiplicity + 1);
    for (auto& [p, primes] : part.invariants.finite) {
      for (InvariantAtPrime& prime : primes) prime.invariant = prime.invariant * -1;
    }
    part.elements = reshaped(stacked({vectors * one, vectors * theta}), vectors.rows() * size);
    if (!wants_elements) part.elements.reset();
    if (std::any_of(generators.begin() + 1, generators.end(),
                    [&](const Matrix& g) { return (one * g).numerators().bits() > 0; }))
      kept.push_back(std::move(part));
  }
  require(dimension <= limits::spanned_dimension, "the matrices may span a dimension of ",
          dimension, " over Q, which is past the limit of ", limits::spanned_dimension);
  if (!reaches_dimension(generators, dimension, separating)) return std::nullopt;
  return kept;
}

}  // namespace

std::vector<SimplePart> decompose_table(Table table, const Matrix& scalar,
                                        const Question& question) {
  const Matrix basis = identity_matrix(table.dimension());
  const PlacedOrder order = order_in(std::move(table));
  std::vector<SimplePart> parts =
      simple_parts(order, Matrix(order.order.one) * order.basis * scalar, basis, question);
  for (SimplePart& part : parts) {
    if (!question.wants_elements) part.elements.reset();
  }
  return parts;
}

// An algebra of a larger dimension than its module has a smaller commutant.
std::vector<SimplePart> decompose_matrices(const Matrices& generators, const Matrix& scalar,
                                           const Matrix& vectors, const Question& question) {
  Matrices all{scalar};
  all.insert(all.end(), generators.begin(), generators.end());
  const Index bound =
      std::max(scalar.rows() + scalar.rows() / 2, crossovers::dimension_for_commutant);
  if (!question.wants_maximal_order && !question.wants_matrix_form &&
      reaches_dimension(all, bound + 1, bound / scalar.rows() + 2)) {
    if (auto parts = parts_by_commutant(all, vectors, question)) return std::move(*parts);
  }
  return parts_by_words(all, vectors, question);
}

}  // namespace schur
