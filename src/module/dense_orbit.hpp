// The orbits of some vectors in a module over a field L, each vector written out. They span a
// lattice over the integers of a subfield F.
#pragma once

#include <set>
#include <vector>

#include "module/short_submodule.hpp"

namespace schur {

class DenseOrbit : public PartialOrbit {
 public:
  // The scalar product of x and y is dual(x) y^T, for an invariant positive definite form over Q.
  // If the starts are known to span the whole lattice, the orbit grows only as a last resort.
  DenseOrbit(SpannedSubmodule module, const Matrix& starts, Action dual, bool is_spanned);

  void grow(Index count) override;
  Index first_count(Index dimension) const override;
  SpanningVectors lattice(Index dimension) const override;
  IntegerMatrix vectors(Index i) const override;

 private:
  void add_new_rows(const Matrix& rows);

  SpannedSubmodule module_;
  Action dual_;
  bool is_spanned_;
  Matrices members_;
  std::set<Int> hashes_;
  Index expanded_ = 0;
  IntegerMatrix multiples_{0, 0};  // Of all members, over one denominator.
  IntegerMatrix products_{0, 0};
};

}  // namespace schur
