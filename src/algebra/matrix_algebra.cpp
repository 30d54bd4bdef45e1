#include "algebra/matrix_algebra.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "linear/solving.hpp"
#include "module/commutant.hpp"

namespace schur {
namespace {

// Each row holds some vectors side by side, and the matrix acts on each.
Matrix each_times(const Matrix& rows, const Matrix& matrix) {
  return reshaped(reshaped(rows, matrix.rows()) * matrix, rows.columns());
}

Int height_of(const Matrices& matrices) {
  Int bits = 0;
  for (const Matrix& matrix : matrices)
    bits = std::max(bits, matrix.numerators().bits() + matrix.denominator().bits());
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

}  // namespace

bool reaches_dimension(const Matrices& generators, Index dimension, Index vectors) {
  Chance chance(1);
  Primes primes = good_primes(generators);
  primes.small = 1;
  const Int prime = primes.next();
  const Index length = vectors * generators.front().rows();
  Spinning words(length, prime);
  words.add_seed(ModularMatrix::random(1, length, prime, chance));
  words.close(operators_modulo(generators, prime), dimension);
  return words.dimension() >= dimension;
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
    if (find_words(vectors, prime, chance) && find_table(vectors, lattice)) return;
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
  Spinning images(one.columns(), prime);
  images.add_seed(one);
  needed_.clear();
  Operators actions;
  for (Index g = 0; g < generators_.size(); ++g) {
    Operator action(modulo(generators_[g], prime));
    if (images.span().contains(one * action)) continue;
    needed_.push_back(g);
    actions.push_back(std::move(action));
    images.close(actions, limits::examined_dimension + 1);
    require_table_fits(images.dimension());
  }
  words_ = images.origins();
  return images.span().pivots().back() < vectors.rows() * vectors.columns();
}

Matrix MatrixAlgebra::images_under_words(const Matrix& vectors) const {
  Matrices images{reshaped(vectors, vectors.rows() * vectors.columns())};
  for (Index i = 1; i < words_.size(); ++i) {
    report_progress("words in the generators", static_cast<Int>(i), std::ssize(words_));
    images.push_back(
        each_times(images[words_[i].parent], generators_[needed_[words_[i].generator]]));
  }
  return stacked(images);
}

// In the basis of the module the generators may be small from the right, and still large from the
// left. Then so is the table.
bool MatrixAlgebra::has_small_left_action(const Matrices& steps, Int primes) const {
  Matrices multiples{row_of(generator_coordinates_, needed_.back())};
  for (Index i = 1; i < words_.size(); ++i)
    multiples.push_back(multiples[words_[i].parent] * steps[words_[i].generator]);
  return small_coordinates_in(transposed(word_coordinates_), transposed(stacked(multiples)), primes)
      .has_value();
}

// The list ends before the first matrix whose entries need more than the given number of primes.
Matrices MatrixAlgebra::in_basis_of_words(const Matrices& steps, Int primes) const {
  Matrices found;
  for (const Matrix& step : steps) {
    std::optional<Matrix> x =
        small_coordinates_in(word_coordinates_, word_coordinates_ * step, primes);
    if (!x) break;
    found.push_back(std::move(*x));
  }
  return found;
}

// The matrix of each word, from those of the generators that are needed.
Matrices MatrixAlgebra::products_along_words(const Matrices& steps) const {
  const auto d = std::ssize(words_);
  Matrices products{identity_matrix(d)};
  for (Int i = 1; i < d; ++i) {
    report_progress("rows of a multiplication table", i, d);
    products.push_back(products[words_[i].parent] * steps[words_[i].generator]);
    require_room(d * d * d, products.back().numerators().bits());
  }
  return products;
}

// The span of the images is a module, as is checked exactly. It is the regular one if
// multiplication from the left by the generators commutes with their action: then what kills the
// vectors is an ideal, and so kills the module that they generate.
bool MatrixAlgebra::find_table(const Matrix& vectors, Lattice lattice) {
  const Index d = words_.size();
  const Matrix images = images_under_words(vectors);
  const EchelonForm echelon = echelon_form(images);
  Matrices actions;
  for (const Matrix& generator : generators_) {
    const Matrix moved = each_times(echelon.rows, generator);
    actions.push_back(columns_of(moved, echelon.pivots));
    if (actions.back() * echelon.rows != moved) return false;
  }
  word_coordinates_ = columns_of(images, echelon.pivots);
  const Matrix one = row_of(word_coordinates_, 0);
  Matrices elements;
  for (const Matrix& action : actions) elements.push_back(one * action);
  generator_coordinates_ = stacked(elements);

  Matrices steps;
  for (const Index g : needed_) steps.push_back(actions[g]);

  const Int budget = 2 * height_of(steps) / large_prime_bits + 1;
  Matrices in_words = in_basis_of_words(steps, budget);
  bool by_words = in_words.size() == steps.size() && height_of(in_words) <= height_of(steps);
  if (!by_words) by_words = !has_small_left_action(steps, 2 * budget + 2);
  if (lattice == Lattice::larger) by_words = !by_words;
  if (by_words && in_words.size() < steps.size()) in_words = in_basis_of_words(steps, Int{1} << 30);
  if (by_words) steps = std::move(in_words);

  Matrices right = products_along_words(steps);
  const Matrix in_module = word_coordinates_;
  if (by_words) {
    generator_coordinates_ = coordinates_in(in_module, generator_coordinates_);
    word_coordinates_ = identity_matrix(d);
  } else {
    for (Matrix& matrix : right) matrix = reshaped(matrix, d * d);
    const Matrix rows = coordinates_in(transposed(in_module), transposed(stacked(right)));
    for (Index j = 0; j < d; ++j) right[j] = reshaped(transposed(columns_of(rows, {j})), d);
  }
  table_ = table_of(std::move(right));

  for (Index g = 0; g < generators_.size(); ++g) {
    const Matrix element = row_of(generator_coordinates_, g);
    if (std::ranges::binary_search(needed_, g)) {
      const Matrix left = table_->left(element);
      const auto commutes = [&](const Matrix& step) { return left * step == step * left; };
      if (!std::ranges::all_of(steps, commutes)) return false;
    } else if (const Matrix action = table_->right(element);
               by_words ? action * in_module != in_module * actions[g] : action != actions[g]) {
      return false;
    }
  }
  return true;
}

Matrix MatrixAlgebra::images(const Matrix& elements, const Matrix& vectors) const {
  return coordinates_in(word_coordinates_, elements) * images_under_words(vectors);
}

}  // namespace schur
