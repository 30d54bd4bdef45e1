#include "algebra/matrix_algebra.hpp"

#include <algorithm>
#include <utility>

#include "algebra/composite.hpp"
#include "algebra/ring_lattice.hpp"
#include "arith/crossovers.hpp"
#include "arith/factoring.hpp"
#include "arith/limits.hpp"
#include "linear/solving.hpp"
#include "module/commutant.hpp"

namespace schur {
namespace {

constexpr Int any_number_of_primes = Int{1} << 30;

constexpr Index entries_under_words = Index{1} << 22;

// Past so many bits, a multiple of the denominators is worth a determinant to make it smaller.
constexpr Int bits_of_denominators = 200;

Int most_bits(const Matrices& matrices) {
  Int bits = 0;
  for (const Matrix& matrix : matrices) bits = std::max(bits, total_bits(matrix));
  return bits;
}

// The positions of unit vectors that generate the module.
std::vector<Index> generating_rows(const Operators& module) {
  const Operator& first = module.front();
  Spinning spinning(first.size(), first.prime());
  std::vector<Index> rows;
  for (Index i = 0; !spinning.is_whole(); ++i) {
    if (!spinning.add_seed(modulo(unit_vector(first.size(), i), first.prime()))) continue;
    rows.push_back(i);
    spinning.close(module);
  }
  return rows;
}

// Spins the images of some vectors, side by side, and lists the generators that brought new ones.
Spinning spun_by_needed(const Matrices& generators, const ModularMatrix& one, Index enough,
                        std::vector<Index>& needed) {
  Spinning images(one.columns(), one.modulus());
  images.add_seed(one);
  needed.clear();
  Operators actions;
  for (Index g = 0; g < generators.size() && images.dimension() < enough; ++g) {
    const ModularMatrix action = modulo(generators[g], one.modulus());
    if (images.span().contains(times_blocks(one, action))) continue;
    needed.push_back(g);
    actions.emplace_back(action);
    images.close(actions, enough);
  }
  return images;
}

}  // namespace

bool reaches_dimension(const Matrices& generators, Index dimension, Index vectors) {
  Chance chance(1);
  Primes primes = good_primes(generators);
  primes.small = 1;
  const ModularMatrix one =
      ModularMatrix::random(1, vectors * generators.front().rows(), primes.next(), chance);
  std::vector<Index> needed;
  return spun_by_needed(generators, one, dimension, needed).dimension() >= dimension;
}

// An element is known by the images of a few unit vectors. They generate the module, and more join
// them until they tell the elements apart.
MatrixAlgebra::MatrixAlgebra(Matrices generators, Lattice lattice)
    : generators_(std::move(generators)) {
  Chance chance(1);
  const Index size = generators_.front().rows();
  Primes primes = good_primes(generators_);
  primes.small = 1;
  Int prime = primes.next();
  std::vector<Index> rows = generating_rows(operators_modulo(generators_, prime));
  for (;; prime = primes.next()) {
    const Matrix vectors(rows_of(IntegerMatrix::identity(size), rows));
    if (find_words(vectors, prime, chance) && find_steps(vectors, lattice)) return;
    const Index wanted = 2 * rows.size();
    for (Index row = 0; row < size && rows.size() < wanted; ++row) {
      if (std::ranges::find(rows, row) == rows.end()) rows.push_back(row);
    }
  }
}

// Modulo the prime. It fails if one more vector, a random one, tells more elements apart.
bool MatrixAlgebra::find_words(const Matrix& vectors, Int prime, Chance& chance) {
  const Matrix spare(small_random_matrix(1, vectors.columns(), 1 << 20, chance));
  const ModularMatrix one = in_one_row(modulo(stacked({vectors, spare}), prime));
  const Spinning images = spun_by_needed(generators_, one, limits::words_dimension + 1, needed_);
  require(images.dimension() <= limits::words_dimension,
          "the algebra is not supported: its matrices span a dimension past ",
          limits::words_dimension);
  words_ = images.origins();
  return images.span().pivots().back() < vectors.rows() * vectors.columns();
}

Matrix MatrixAlgebra::images_under_words(const Matrix& vectors) const {
  Matrices steps;
  for (const Index g : needed_) steps.push_back(generators_[g]);
  return along_words(words_, reshaped(vectors, vectors.rows() * vectors.columns()), steps);
}

// The matrix of x -> gx, unless its entries need more than the given number of primes.
std::optional<Matrix> MatrixAlgebra::left_step(Index generator, Int primes) const {
  const Matrix multiples =
      along_words(words_, row_of(generator_coordinates_, generator), right_steps_);
  if (is_identity(word_coordinates_)) return multiples;
  const auto step =
      small_coordinates_in(transposed(word_coordinates_), transposed(multiples), primes);
  return step ? std::optional(transposed(*step)) : std::nullopt;
}

// In the basis of the module the generators may be small from the right, and still large from the
// left. Then so are the structure constants.
bool MatrixAlgebra::prefers_words(Lattice lattice) const {
  const Int bits = most_bits(right_steps_);
  const Int budget = 2 * bits / large_prime_bits + 1;
  const auto is_small_in_words = [&](const Matrix& step) {
    const auto x = small_coordinates_in(word_coordinates_, word_coordinates_ * step, budget);
    return x && total_bits(*x) <= bits;
  };
  const bool is_smaller = std::ranges::all_of(right_steps_, is_small_in_words) ||
                          (!needed_.empty() && !left_step(needed_.back(), 2 * budget + 2));
  return is_smaller == (lattice == Lattice::smaller);
}

// The span of the images is a module, as is checked exactly. It is the regular one if
// multiplication from the left by the generators commutes with their action: then what kills the
// vectors is an ideal, and so kills the module that they generate.
bool MatrixAlgebra::find_steps(const Matrix& vectors, Lattice lattice) {
  const Matrix images = images_under_words(vectors);
  const EchelonForm echelon = echelon_form(images);
  Matrices actions;
  for (const Matrix& generator : generators_) {
    const Matrix moved = times_blocks(echelon.rows, generator);
    actions.push_back(columns_of(moved, echelon.pivots));
    if (actions.back() * echelon.rows != moved) return false;
  }
  const auto take_basis = [&](Matrix words) {
    word_coordinates_ = std::move(words);
    Matrices elements;
    for (const Matrix& action : actions) elements.push_back(row_of(word_coordinates_, 0) * action);
    generator_coordinates_ = stacked(elements);
    right_steps_.clear();
    for (const Index g : needed_) right_steps_.push_back(actions[g]);
  };
  take_basis(columns_of(images, echelon.pivots));
  const Matrix basis = prefers_words(lattice)
                           ? word_coordinates_
                           : closed_lattice(right_steps_, row_of(word_coordinates_, 0));
  if (!is_identity(basis)) {
    const Frame frame(basis);
    for (Matrix& action : actions) action = frame.coordinates(basis * action);
    take_basis(frame.coordinates(word_coordinates_));
  }
  left_steps_.clear();
  for (const Index g : needed_) {
    const Matrix& left = left_steps_.emplace_back(left_step(g, any_number_of_primes).value());
    const auto commutes = [&](const Matrix& action) { return left * action == action * left; };
    if (!std::ranges::all_of(actions, commutes)) return false;
  }
  return true;
}

// The structure constants are integral at a prime if the matrices of some generators are, and some
// words in those are a basis of the lattice there.
BigInt MatrixAlgebra::denominators_of_constants(const WordAlgebra& algebra) const {
  const auto from = [](const Matrices& steps, const Matrix& words) {
    BigInt number = words.denominator() * volume(words.numerators());
    for (const Matrix& step : steps) number *= step.denominator();
    BigInt radical = 1;
    for (const BigInt& p : remove_small_primes(number, 1000)) radical *= p;
    return number == 1 ? radical : radical * least_root(number);
  };
  BigInt number = from(right_steps_, word_coordinates_);
  if (number.bits() <= bits_of_denominators || is_identity(word_coordinates_)) return number;
  Chance chance(1);
  const auto right = [&](const Matrix& x) { return algebra.right(x); };
  const auto [elements, steps, words] = random_generators(right, algebra.one(), chance);
  return gcd(number, from(steps, along_words(words, algebra.one(), steps)));
}

PlacedOrder MatrixAlgebra::order() const {
  if (words_.size() <= crossovers::dimension_for_words)
    return order_in(table_of(table_along_words(words_, word_coordinates_, right_steps_)));
  const WordAlgebra algebra(row_of(word_coordinates_, 0), right_steps_, left_steps_);
  return order_in(algebra, denominators_of_constants(algebra));
}

// A few vectors at a time, so that their images under all words take little room.
Matrix MatrixAlgebra::images(const Matrix& elements, const Matrix& vectors) const {
  const Index size = vectors.columns();
  const Index batch = entries_under_words / (words_.size() * size) + 1;
  const Matrix coefficients = coordinates_in(word_coordinates_, elements);
  Matrices parts;
  for (Index i = 0; i < vectors.rows(); i += batch) {
    const Matrix some = window(vectors, i, 0, std::min(batch, vectors.rows() - i), size);
    parts.push_back(coefficients * images_under_words(some));
    require_room(static_cast<Int>(elements.rows()) * static_cast<Int>(vectors.rows() * size),
                 parts.back().numerators().bits() + FLINT_BITS);
  }
  return side_by_side(parts);
}

}  // namespace schur
