// A SubgroupSource for a pc group that is too large for a table.
#pragma once

#include <functional>
#include <vector>

#include "character/subgroup_source.hpp"
#include "group/pc_classes.hpp"

namespace schur {

// The monomial characters (monomial.hpp) of a pc subgroup U with a trivial root, as they meet the
// classes of a larger group. `identify` gives the class there of an element of U.
std::vector<Monomial> monomials(const PcSubgroup& subgroup, const ClassTable& larger,
                                const std::function<Index(const Word&)>& identify,
                                const PrimeField& field, Coverage coverage);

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
