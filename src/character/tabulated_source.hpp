// A SubgroupSource for a tabulated group, or for an extension of a cyclic group by one.
#pragma once

#include <vector>

#include "character/subgroup_source.hpp"
#include "group/classes.hpp"
#include "group/twisted_classes.hpp"

namespace schur {

// The terms of its monomial characters refer to twisted_classes().
class TabulatedSource : public SubgroupSource {
 public:
  explicit TabulatedSource(Extension extension);

  const Classes& top_classes() const { return top_classes_; }
  const TwistedClasses& twisted_classes() const { return twisted_; }

  const ClassTable& classes() const override { return table_; }
  Int root_order() const override { return extension_.root_order(); }
  std::vector<Monomial> own_monomials(const PrimeField& field) override;

 private:
  std::vector<Monomial> split(const Candidate& candidate, const PrimeField& field) override;
  std::vector<Monomial> split_by_table(const Subgroup& subgroup, const PrimeField& field);
  std::vector<Monomial> split_by_collection(const Subgroup& subgroup, Element x,
                                            const PrimeField& field);

  Extension extension_;
  Classes top_classes_;
  TwistedClasses twisted_;
  ClassTable table_;
  Elements positions_;  // Of the members of the subgroup at hand.
};

}  // namespace schur
