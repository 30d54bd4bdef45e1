// The commutant of a module over an abelian field, as an order. If it is the sum of the algebras
// M_r(D), the module is the sum of r copies of one module with the endomorphisms D, for each.
#pragma once

#include <functional>
#include <vector>

#include "algebra/minimal_ideal.hpp"
#include "splitting/orbitals.hpp"
#include "splitting/submodules.hpp"

namespace schur {

struct NotSemisimple : InputError {
  NotSemisimple() : InputError("the module is not semisimple, so it is no sum of irreducibles") {}
};

struct Endomorphisms {
  Order order;
  IntegerMatrix trace;  // A column: the character on the module, over Q.

  // The image of the first unit vector under some elements.
  std::function<Matrix(const Matrix&)> first_rows;

  // The image of an element, whose dimension over the field is known.
  std::function<Submodule(const IntegerMatrix&, Index)> image;
};

// Their number over the field is found first. It is an upper bound, and nearly always exact.
class CommutantSearch {
 public:
  // The module must outlive the search and its result.
  explicit CommutantSearch(const Module& module);

  Index dimension() const { return dimension_; }

  // Whether smaller submodules should be sought first.
  bool is_large() const;

  // Whether the module is monomial, and the group finite.
  bool has_orbitals() const { return orbitals_ != nullptr; }

  // Throws NotSemisimple if they have a radical.
  Endomorphisms result() const;

 private:
  const Module* module_;
  std::shared_ptr<const Orbitals> orbitals_;
  Index dimension_;
};

// One simple component M_r(D), with an element of the least rank in it.
struct Corner {
  IntegerMatrix element;
  Index size;       // r.
  Index dimension;  // Of D over Q.
  Index rank;       // Over Q, on the module.
};

std::vector<Corner> corners(const Endomorphisms& algebra, const Means& means);

}  // namespace schur
