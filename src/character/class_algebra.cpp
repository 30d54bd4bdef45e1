#include "character/class_algebra.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/polynomials.hpp"
#include "character/modular_class_function.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// Builds a linear form: the sum of the values at some elements.
class Tally {
 public:
  Tally(const TwistedClasses& classes, const PrimeField& field)
      : classes_(&classes),
        field_(&field),
        zeta_(field, classes.extension().root_order(), classes.order()),
        coefficients_(classes.count()) {}

  // Over the products of a class with an element.
  void add(Index c, Extension::Member x) {
    poll_interrupt();
    for (const Element y : classes_->members(c)) {
      const auto [product, shift] =
          classes_->position(classes_->extension().product(classes_->conjugate_lift(y), x));
      if (product == no_element) continue;
      Int& coefficient = coefficients_[product];
      coefficient += shift == 0 ? 1 : zeta_[shift];
      if (coefficient >= field_->prime()) coefficient -= field_->prime();
    }
  }

  // The tally starts again.
  LinearForm take() {
    LinearForm terms;
    for (Index c = 0; c < coefficients_.size(); ++c) {
      if (coefficients_[c] != 0) terms.emplace_back(c, std::exchange(coefficients_[c], 0));
    }
    return terms;
  }

 private:
  const TwistedClasses* classes_;
  const PrimeField* field_;
  RootsOfUnity zeta_;
  Integers coefficients_;
};

// Convolution with a class sum. The characters are its eigenvectors.
using ClassMatrix = std::vector<LinearForm>;

// The parts of an idempotent in the eigenspaces of z, by Lagrange interpolation.
std::vector<Integers> split(Integers idempotent, const ClassMatrix& z, const PrimeField& field) {
  std::vector<Integers> krylov{std::move(idempotent)};
  const auto times_z = [&](const ModularMatrix& /*the last vector*/) {
    Integers image(z.size());
    for (Index c = 0; c < z.size(); ++c) image[c] = evaluate(z[c], krylov.back(), field);
    return ModularMatrix::row(krylov.emplace_back(std::move(image)), field.prime());
  };
  Integers polynomial;
  for (const BigInt& c :
       schur::krylov(ModularMatrix::row(krylov[0], field.prime()), times_z).polynomial)
    polynomial.push_back(c.to_int());
  const Index degree = polynomial.size() - 1;
  if (degree == 1) return {std::move(krylov[0])};
  std::vector<Integers> parts;
  for (const Int eigenvalue : ModularPolynomial(field.prime(), polynomial).roots()) {
    poll_interrupt();
    Integers cofactor(degree, 1);
    Int at_eigenvalue = 1;
    for (Index i = degree - 1; i > 0; --i) {
      cofactor[i - 1] = field.reduce(field.times(cofactor[i], eigenvalue) + polynomial[i]);
      at_eigenvalue = field.reduce(field.times(at_eigenvalue, eigenvalue) + cofactor[i - 1]);
    }
    const Int scale = field.inverse(at_eigenvalue);
    Integers& part = parts.emplace_back(krylov[0].size());
    for (Index i = 0; i < degree; ++i) {
      add_multiple(part, field.times(cofactor[i], scale), krylov[i], field);
    }
  }
  ensure(parts.size() == degree, "the centre splits over the prime field");
  return parts;
}

}  // namespace

std::vector<Integers> primitive_idempotents(const TwistedClasses& classes,
                                            const PrimeField& field) {
  // The sum over the commutators of the representatives counts the characters in an idempotent.
  Tally tally(classes, field);
  for (Index c = 0; c < classes.count(); ++c) {
    tally.add(c, classes.extension().left_quotient(classes.representative(c), {0}));
  }
  const LinearForm trace = tally.take();
  std::vector<Integers> primitive;
  std::vector<Integers> open;
  const auto file = [&](Integers part) {
    (evaluate(trace, part, field) == 1 ? primitive : open).push_back(std::move(part));
  };
  Integers one(classes.count());
  one[0] = 1;
  file(std::move(one));

  std::vector<Index> by_size(classes.count());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::ranges::stable_sort(by_size, {}, [&](Index c) { return classes.members(c).size(); });
  for (Index i = 1; i < by_size.size() && !open.empty(); ++i) {
    ClassMatrix z;
    for (Index row = 0; row < classes.count(); ++row) {
      report_progress("characters found", std::ssize(primitive), std::ssize(by_size));
      tally.add(by_size[i], classes.representative(row));
      z.push_back(tally.take());
    }
    for (Integers& whole : std::exchange(open, {})) {
      for (Integers& part : split(std::move(whole), z, field)) file(std::move(part));
    }
  }
  ensure(open.empty(), "the class sums separate the characters");
  return primitive;
}

}  // namespace schur
