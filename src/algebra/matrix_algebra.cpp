#include "algebra/matrix_algebra.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"
#include "linear/echelon.hpp"
#include "linear/solving.hpp"
#include "module/commutant.hpp"

namespace schur {
namespace {

// The entries, row by row.
Integers flattened(const ModularMatrix& matrix) {
  Integers entries;
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < matrix.columns(); ++j) entries.push_back(matrix.get(i, j));
  }
  return entries;
}

Matrix sparse_times(const Matrix& left, const Matrix& right) {
  return Matrix(product(left.numerators(), right.numerators()),
                left.denominator() * right.denominator());
}

// Each row holds some vectors side by side, and the matrix acts on each.
Matrix each_times(const Matrix& rows, const Matrix& matrix) {
  return reshaped(sparse_times(reshaped(rows, matrix.rows()), matrix), rows.columns());
}

Int height_of(const Matrices& matrices) {
  Int bits = 0;
  for (const Matrix& matrix : matrices)
    bits = std::max(bits, matrix.numerators().bits() + matrix.denominator().bits());
  return bits;
}

// The X with X square = rows, if so many primes find it.
std::optional<Matrix> small_coordinates(const Matrix& square, const Matrix& rows, Int primes) {
  const Matrix left(transposed(square.numerators()));
  const Matrix right = scaled(transposed(rows), square.denominator());
  const std::optional<Matrix> x = lifted_within(
      [&](Int prime) -> std::optional<ModularMatrix> {
        ModularMatrix solution(right.rows(), right.columns(), prime);
        if (residue(right.denominator(), prime) == 0 ||
            nmod_mat_solve(solution.raw(), modulo(left, prime).raw(), modulo(right, prime).raw()) ==
                0)
          return std::nullopt;
        return solution;
      },
      [&](const Matrix& candidate) { return sparse_times(left, candidate) == right; }, primes);
  return x ? std::optional(transposed(*x)) : std::nullopt;
}

}  // namespace

bool reaches_dimension(const Matrices& generators, Index dimension, Index vectors) {
  Chance chance(1);
  Echelon span(next_good_prime(generators));
  std::vector<ModularMatrix> actions;
  for (const Matrix& g : generators) actions.push_back(modulo(g, span.prime()));
  const Index size = generators.front().rows();
  std::vector words{
      modulo(Matrix(small_random_matrix(vectors, size, 1 << 20, chance)), span.prime())};
  span.add(flattened(words.front()));
  spin(
      words, actions.size(), [&](const ModularMatrix& word, Index g) { return word * actions[g]; },
      [&](const ModularMatrix& word) {
        report_progress("independent words", static_cast<Int>(span.rank()),
                        static_cast<Int>(dimension));
        return span.add(flattened(word));
      },
      dimension);
  return words.size() >= dimension;
}

// An element is known by the images of a few unit vectors. They generate the module, and more join
// them until they tell the elements apart.
MatrixAlgebra::MatrixAlgebra(Matrices generators, Lattice lattice)
    : generators_(std::move(generators)) {
  Chance chance(1);
  const Index size = generators_.front().rows();
  Int prime = next_good_prime(generators_);
  std::vector<Index> rows = generating_rows(generators_, prime);
  for (;; prime = next_good_prime(generators_, prime)) {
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
  Echelon span(prime);
  std::vector images{modulo(stacked({vectors, spare}), prime)};
  span.add(flattened(images.front()));
  words_ = {{0, 0}};
  needed_.clear();
  std::vector<ModularMatrix> actions;
  const auto try_word = [&](Index parent, Index g) {
    ModularMatrix image = images[parent] * actions[g];
    if (!span.add(flattened(image))) return false;
    images.push_back(std::move(image));
    words_.push_back({parent, g});
    require_table_fits(words_.size());
    return true;
  };
  for (Index g = 0; g < generators_.size(); ++g) {
    actions.push_back(modulo(generators_[g], prime));
    const Index old = words_.size();
    if (!try_word(0, g)) continue;
    needed_.push_back(g);
    for (Index i = 1; i < words_.size(); ++i) {
      for (const Index h : needed_) {
        if (i >= old || h == g) try_word(i, h);
      }
    }
  }
  return std::ranges::max(span.pivots()) < vectors.rows() * vectors.columns();
}

Matrix MatrixAlgebra::images_under_words(const Matrix& vectors) const {
  Matrices images{reshaped(vectors, vectors.rows() * vectors.columns())};
  for (Index i = 1; i < words_.size(); ++i) {
    report_progress("words in the generators", static_cast<Int>(i), std::ssize(words_));
    images.push_back(each_times(images[words_[i].parent], generators_[words_[i].generator]));
  }
  return stacked(images);
}

// In the basis of the module the generators may be small from the right, and still large from the
// left. Then so is the table.
bool MatrixAlgebra::has_small_left_action(const Matrices& steps, Int primes) const {
  Matrices multiples{row_of(generator_coordinates_, needed_.back())};
  for (Index i = 1; i < words_.size(); ++i)
    multiples.push_back(sparse_times(multiples[words_[i].parent], steps[step_of(i)]));
  return small_coordinates(transposed(word_coordinates_), transposed(stacked(multiples)), primes)
      .has_value();
}

Index MatrixAlgebra::step_of(Index word) const {
  return std::ranges::find(needed_, words_[word].generator) - needed_.begin();
}

// The list ends before the first matrix whose entries need more than the given number of primes.
Matrices MatrixAlgebra::in_basis_of_words(const Matrices& steps, Int primes) const {
  Matrices found;
  for (const Matrix& step : steps) {
    std::optional<Matrix> x =
        small_coordinates(word_coordinates_, sparse_times(word_coordinates_, step), primes);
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
    products.push_back(sparse_times(products[words_[i].parent], steps[step_of(i)]));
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
    if (sparse_times(actions.back(), echelon.rows) != moved) return false;
  }
  word_coordinates_ = columns_of(images, echelon.pivots);
  const Matrix one = row_of(word_coordinates_, 0);
  Matrices elements;
  for (const Matrix& action : actions) elements.push_back(one * action);
  generator_coordinates_ = stacked(elements);

  Matrices steps;
  for (const Index g : needed_) steps.push_back(actions[g]);

  const Int budget = height_of(steps) / 29 + 1;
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
      const auto commutes = [&](const Matrix& step) {
        return sparse_times(left, step) == sparse_times(step, left);
      };
      if (!std::ranges::all_of(steps, commutes)) return false;
    } else if (const Matrix action = table_->right(element);
               by_words ? sparse_times(action, in_module) != sparse_times(in_module, actions[g])
                        : action != actions[g]) {
      return false;
    }
  }
  return true;
}

Matrix MatrixAlgebra::images(const Matrix& elements, const Matrix& vectors) const {
  return sparse_times(coordinates_in(word_coordinates_, elements), images_under_words(vectors));
}

}  // namespace schur
