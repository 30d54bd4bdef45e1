// A module over an abelian or finite field, given by the matrices of some generators. They may
// generate a group or an algebra: nothing here asks which.
#pragma once

#include <vector>

#include "module/linear_map.hpp"

namespace schur {

class Module {
 public:
  // There must be a generator.
  Module(const Scalars& scalars, std::vector<LinearMap> generators);
  Module(const Scalars& scalars, const Matrices& generators);

  // Their primes divide no denominator of the generators.
  const Scalars& scalars() const { return scalars_; }
  const SharedField& field() const { return scalars_.number_field(); }
  const std::vector<LinearMap>& generators() const { return generators_; }
  Index dimension() const { return generators_.front().size(); }

  // Whether the generators permute the lines of the basis, and do so transitively.
  bool is_monomial() const;

  Module transposed() const;

  // The matrices over Z/p. A generator of the scalars comes last, if they have a width above 1.
  Operators at(const ScalarImage& image) const;

  // For abelian scalars.
  std::vector<Action> actions() const;

 private:
  Scalars scalars_;
  std::vector<LinearMap> generators_;
};

// The reverse of Module::at for a finite field, from matrices in any basis.
Module module_over(const Scalars& scalars, const Operators& operators);

// The scalars of the first, with primes that serve both.
Scalars common_scalars(const Module& first, const Module& second);

// Whether A X = X B for the matrices of each generator, and each of the maps X. The test is exact.
bool are_homomorphisms(const Module& source, const Module& target, const Matrices& maps);

}  // namespace schur
