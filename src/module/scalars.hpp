// An abelian or finite field K, whose linear algebra is done over prime fields. An abelian field is
// taken modulo primes that split completely. A finite one is a space over its own prime field.
//
// An exact matrix over K is held as a rational one. Each entry becomes a run: its coordinates in
// the basis of K, side by side.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "field/number_field.hpp"
#include "linear/lifting.hpp"

namespace schur {

// A ring homomorphism to the square matrices over Z/p of some size, the width. It is defined on the
// elements of K that have no p in their denominators.
class ScalarImage {
 public:
  // For an abelian K, from the column of the residues of its basis. For a finite K, from the matrix
  // of the generator whose powers are its basis.
  explicit ScalarImage(ModularMatrix description) : description_(std::move(description)) {}

  // From such columns for all images of an abelian K modulo one prime.
  ScalarImage(std::shared_ptr<const ModularMatrix> all, Index position)
      : description_(columns_of(*all, {position})), all_(std::move(all)), position_(position) {}

  const BigInt& prime() const { return description_.modulus(); }
  Index width() const { return description_.columns(); }

  // The matrix of that generator, for a width above 1.
  const ModularMatrix& generator() const { return description_; }

  // The images of exact vectors over K, with width() residues for each entry.
  ModularMatrix vectors(const Matrix& exact) const;

  // Each of such vectors in turn, times each power of the generator. For the rows of a matrix over
  // K, this is the matrix of the same map over Z/p.
  ModularMatrix multiples(ModularMatrix vectors) const;

 private:
  friend class Conjugates;

  ModularMatrix description_;
  std::shared_ptr<const ModularMatrix> all_;
  Index position_ = 0;
};

// An exact matrix over a subfield of an abelian K, for a computation that visits each image of K.
// One product takes it to all of those at a prime.
class Conjugates {
 public:
  Conjugates(Matrix exact, const NumberField& subfield, const NumberField& field);
  Conjugates(Matrix exact, const NumberField& field)
      : exact_(std::move(exact)), inclusion_(identity_matrix(field.degree())) {}

  const Matrix& exact() const { return exact_; }
  ModularMatrix at(const ScalarImage& image) const;

 private:
  Matrix exact_;
  Matrix inclusion_;
  mutable std::optional<ModularMatrix> images_;  // A row for each, at the latest prime.
};

class Scalars {
 public:
  // A computation in one image of K. It may fail at finitely many primes.
  using Computation = std::function<std::optional<ModularMatrix>(const ScalarImage&)>;

  explicit Scalars(SharedField field) : field_(std::move(field)) {}

  // A finite field, whose basis is the powers of a root of the modulus.
  Scalars(const BigInt& prime, const BigIntegers& modulus);

  // The same field, but never taken modulo a prime divisor of the number.
  Scalars avoiding(const BigInt& number) const;

  // Null for a finite field.
  const SharedField& number_field() const { return field_; }
  Index degree() const { return field_ ? field_->degree() : finite_->width(); }

  // The one image of a finite field. Throws InputError for any other.
  const ScalarImage& finite() const;

  // The exact matrix whose images under vectors() are the results of a computation. A candidate is
  // taken once `confirmations` further primes agree, so the caller must check what rests on it.
  // There is none if the computation keeps failing.
  // The size of the matrices in the computation chooses the primes.
  std::optional<Matrix> lift(const Computation& compute, Int confirmations, Index size) const;

  // The same for an abelian K, until a candidate is accepted.
  std::optional<Matrix> lift(const Computation& compute,
                             const std::function<bool(const Matrix&)>& is_right, Index size) const;

  // The first image that anywhere() tries.
  const ScalarImage& some_image() const;

  // The result at one image.
  std::optional<ModularMatrix> anywhere(const Computation& compute) const;

  // The same as lift, for a column of algebraic integers whose conjugates are far below the primes.
  // The field must be abelian.
  std::optional<Matrix> lift_integers(const Computation& compute) const;

  // The number of bits of a bound on all complex conjugates of the numerators of the entries.
  Int bits(const Matrix& exact) const;

  // Whether an equation holds between algebraic integers whose conjugates have at most `bits` bits.
  // Their difference is zero if it is divisible by a larger integer, as its norm shows.
  bool holds(Int bits, const std::function<bool(const ScalarImage&)>& holds_at) const;

 private:
  struct SplitPrime {
    std::vector<ScalarImage> images;
    ModularMatrix basis;                // A row for each member, with its residue at each image.
    std::optional<ModularMatrix> back;  // Its inverse, once that was needed.
  };

  Primes primes(Index size) const;
  SplitPrime& split(Int prime) const;

  // A row for each image, with all entries of its result, whose number of columns is noted.
  std::optional<ModularMatrix> at_all_images(const Computation& compute, Int prime,
                                             Index& columns) const;

  SharedField field_;
  BigInt avoided_ = 1;
  std::optional<ScalarImage> finite_;
  std::shared_ptr<std::map<Int, SplitPrime>> primes_ =
      std::make_shared<std::map<Int, SplitPrime>>();
};

}  // namespace schur
