#include "algebra/words.hpp"

#include <algorithm>
#include <utility>

#include "algebra/order.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// They divide no denominator.
Primes primes_for(const Matrix& row, const Matrices& steps, const BigInt& avoided = 1) {
  Primes primes = Primes::for_size(row.columns());
  primes.avoided = row.denominator() * avoided;
  for (const Matrix& step : steps) primes.avoided *= step.denominator();
  return primes;
}

// The steps generate the algebra, and so they do modulo all but finitely many primes.
Spinning spun_from_one(const Matrix& one, const Matrices& steps) {
  for (Primes primes = primes_for(one, steps);;) {
    const Int prime = primes.next();
    Spinning words = spun(operators_modulo(steps, prime), modulo(one, prime));
    if (words.is_whole()) return words;
  }
}

// The bits of a bound on the sums of absolute values in the rows of the numerators of all words.
Int bits_of_words(const WordTree& words, const Matrices& steps) {
  BigIntegers norms(steps.size());
  for (Index g = 0; g < steps.size(); ++g) {
    for (Index i = 0; i < steps[g].rows(); ++i) {
      BigInt sum;
      for (Index j = 0; j < steps[g].columns(); ++j) sum += abs(steps[g].numerators().get(i, j));
      norms[g] = std::max(norms[g], sum);
    }
  }
  BigIntegers bounds{1};
  for (Index i = 1; i < words.size(); ++i)
    bounds.push_back(bounds[words[i].parent] * norms[words[i].generator]);
  return std::ranges::max(bounds).bits();
}

Matrices transposes(Matrices steps) {
  for (Matrix& step : steps) step = transposed(step);
  return steps;
}

class OrderOfWords final : public Multiplication {
 public:
  explicit OrderOfWords(WordAlgebra algebra) : algebra_(std::move(algebra)) {}

  IntegerMatrix right(const IntegerMatrix& x, const BigInt& /*modulus*/) const override {
    return integers(algebra_.right(Matrix(x)));
  }
  IntegerMatrix left(const IntegerMatrix& x, const BigInt& /*modulus*/) const override {
    return integers(algebra_.left(Matrix(x)));
  }
  IntegerMatrix form(const IntegerMatrix& f, const BigInt& /*modulus*/) const override {
    return integers(algebra_.form(Matrix(f)));
  }
  IntegerMatrix regular_trace() const override { return integers(algebra_.regular_trace()); }

 private:
  static IntegerMatrix integers(const Matrix& x) {
    return exact_quotient(x.numerators(), x.denominator());
  }

  WordAlgebra algebra_;
};

}  // namespace

Matrix along_words(const WordTree& words, const Matrix& row, const Matrices& steps) {
  Matrices images{row};
  for (Index i = 1; i < words.size(); ++i) {
    report_progress("words in the generators", static_cast<Int>(i), std::ssize(words));
    images.push_back(times_blocks(images[words[i].parent], steps[words[i].generator]));
    require_room(std::ssize(words) * static_cast<Int>(row.columns()),
                 images.back().numerators().bits());
  }
  return stacked(images);
}

Matrices table_along_words(const WordTree& words, const Matrix& coordinates,
                           const Matrices& steps) {
  const Index d = words.size();
  Matrix rows = along_words(words, reshaped(identity_matrix(d), d * d), steps);
  if (!is_identity(coordinates))
    rows = transposed(coordinates_in(transposed(coordinates), transposed(rows)));
  Matrices right;
  for (Index j = 0; j < d; ++j) right.push_back(reshaped(row_of(rows, j), d));
  return right;
}

Generation random_generators(const Times& right, const Matrix& one, Chance& chance) {
  Generation found;
  for (Int size = 1; found.words.size() < one.columns(); ++size) {
    found.elements.emplace_back(small_random_matrix(1, one.columns(), size, chance));
    found.steps.push_back(right(found.elements.back()));
    if (size == 1) continue;
    const Int prime = primes_for(one, found.steps).next();
    found.words = spun(operators_modulo(found.steps, prime), modulo(one, prime)).origins();
  }
  return found;
}

const Operators& Steps::modulo(Int prime) const {
  if (!images_.contains(prime)) images_[prime] = operators_modulo(exact_, prime);
  return images_[prime];
}

RegularModule::RegularModule(Matrix one, Matrices steps)
    : one_(std::move(one)), steps_(std::move(steps)), words_(spun_from_one(one_, steps_.exact())) {}

ModularMatrix RegularModule::replayed(const Steps& generators, const ModularMatrix& row) const {
  ModularMatrix images(row.columns(), row.columns(), row.modulus());
  words_.replay(generators.modulo(row.modulus().to_int()), {row}, words_.dimension(),
                [&](Index first, const ModularMatrix& rows) { images.set_window(first, 0, rows); });
  return images;
}

const std::optional<ModularMatrix>& RegularModule::basis_in_words(Int prime) const {
  if (!inverses_.contains(prime)) inverses_[prime] = inverse(replayed(steps_, modulo(one_, prime)));
  return inverses_[prime];
}

Matrix RegularModule::map_to(const Steps& target, const Matrix& image) const {
  const auto modulo_prime = [&](Int prime) -> std::optional<ModularMatrix> {
    const std::optional<ModularMatrix>& back = basis_in_words(prime);
    if (!back) return std::nullopt;
    return *back * replayed(target, modulo(image, prime));
  };
  const auto is_homomorphism = [&](const Matrix& map) {
    bool is_right = one_ * map == image;
    for (Index g = 0; is_right && g < target.exact().size(); ++g)
      is_right = steps_.exact()[g] * map == map * target.exact()[g];
    return is_right;
  };
  return lifted(modulo_prime, is_homomorphism,
                primes_for(image, target.exact(), primes_for(one_, steps_.exact()).avoided))
      .value();
}

// The trace of y -> xy is the sum of the f_w(xw), for the forms f_w that are dual to the words w.
// Horner's rule sums them. A candidate is right once the primes are too many for it to differ from
// the trace on any word.
Matrix RegularModule::trace_of(const Matrices& opposite) const {
  const WordTree& words = words_.origins();
  BigInt modulus = 1;
  const auto modulo_prime = [&](Int prime) -> std::optional<ModularMatrix> {
    const std::optional<ModularMatrix>& back = basis_in_words(prime);
    if (!back) return std::nullopt;
    const Operators on_forms = transposed(steps_.modulo(prime));
    ModularMatrix sums = transposed(*back);
    for (Index i = words.size() - 1; i > 0; --i) {
      ModularMatrix sum = row_of(sums, i) * on_forms[words[i].generator];
      sum.add(row_of(sums, words[i].parent));
      sums.set_window(words[i].parent, 0, sum);
    }
    modulus *= prime;
    return transposed(row_of(sums, 0));
  };
  const Int known_bits =
      bits_of_words(words, opposite) + BigInt(std::ssize(words)).bits() + total_bits(one_) + 2;
  const auto is_proved = [&](const Matrix& trace) {
    return modulus.bits() > known_bits + total_bits(trace);
  };
  return lifted(modulo_prime, is_proved,
                primes_for(one_, opposite, primes_for(one_, steps_.exact()).avoided))
      .value();
}

WordAlgebra::WordAlgebra(const Matrix& one, Matrices right, const Matrices& left)
    : right_(one, std::move(right)), left_(one, left), dual_(transposes(left)) {}

WordAlgebra WordAlgebra::in_basis(const Matrix& basis) const {
  if (is_identity(basis)) return *this;
  const Matrix back = inverse(basis);
  const auto conjugates = [&](Matrices steps) {
    for (Matrix& step : steps) step = basis * step * back;
    return steps;
  };
  return {one() * back, conjugates(right_.steps().exact()), conjugates(left_.steps().exact())};
}

SharedMultiplication by_words(WordAlgebra algebra) {
  return std::make_shared<OrderOfWords>(std::move(algebra));
}

}  // namespace schur
