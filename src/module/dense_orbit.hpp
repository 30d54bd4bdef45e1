// The orbits of some vectors in a module over a field L, each vector written out. With their
// multiples by the integers of L, they span a lattice over those of a subfield F.
#pragma once

#include <set>
#include <vector>

#include "module/short_submodule.hpp"

namespace schur {

class DenseOrbit : public PartialOrbit {
 public:
  // `form` multiplies by an invariant Hermitian form, which is positive definite in each embedding.
  DenseOrbit(const Matrix& starts, std::vector<Action> generators, Action form, SharedField scalars,
             SharedField field);

  void grow(Index count) override;
  Index first_count(Index dimension) const override;
  SpanningVectors lattice(Index dimension) const override;
  IntegerMatrix vectors(Index i) const override;

 private:
  void add_new_rows(const Matrix& rows);

  std::vector<Action> generators_;
  Action form_;
  SharedField scalars_;
  SharedField field_;
  Matrices members_;
  std::set<Int> hashes_;
  Index expanded_ = 0;
  IntegerMatrix multiples_{0, 0};  // Of all members, over one denominator.
  IntegerMatrix products_{0, 0};
};

}  // namespace schur
