// The hyperelementary subgroups of a pc group that is too large for a table.
#pragma once

#include <functional>
#include <vector>

#include "character/subgroup_source.hpp"
#include "group/pc_classes.hpp"

namespace schur {

// Of a subgroup with a trivial root, by elements from its classes. `identify` gives the class of
// one in a group that contains it.
std::vector<Monomial> monomials(const PcSubgroup& subgroup, const ClassTable& larger,
                                const std::function<Index(const Word&)>& identify,
                                const PrimeField& field);

class PcSource : public SubgroupSource {
 public:
  // The relative orders must be primes, and the root trivial.
  explicit PcSource(PcRelations relations);

  Index class_of(const Word& x) const { return classes_.class_of(series_.exponents(x)); }

  const ClassTable& classes() const override { return table_; }
  std::vector<Monomial> own_monomials(const PrimeField& field) override;

 private:
  std::vector<Monomial> split(const Candidate& candidate, const PrimeField& field) override;

  Collector group_;
  PcSeries series_;
  PcClasses classes_;
  ClassTable table_;
};

}  // namespace schur
