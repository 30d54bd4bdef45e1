#include "character/pc_source.hpp"

#include <numeric>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/limits.hpp"

namespace schur {
namespace {

std::vector<Monomial> fused_monomials(const PcClasses& classes, const std::vector<Index>& fusion,
                                      const PrimeField& field, Coverage coverage) {
  std::vector<Mark> marks;
  for (Index c = 0; c < classes.count(); ++c) {
    const Int share = field.inverse(residue(classes.centraliser_order(c), field.prime()));
    marks.push_back({classes.representative(c), {fusion[c], share}});
  }
  return monomials(classes.group().relations(), marks, field, coverage);
}

}  // namespace

std::vector<Monomial> monomials(const PcSubgroup& subgroup, const ClassTable& larger,
                                const std::function<Index(const Word&)>& identify,
                                const PrimeField& field, Coverage coverage) {
  const Collector& group = subgroup.group();
  if (spanned_order(group, subgroup.generators()) <= crossovers::table_for_subgroup_classes) {
    const PcSeries series({subgroup});
    const PcRelations relations = series.relations();
    return monomials(
        relations.tabulated(), larger,
        [&](Element x) { return identify(group.evaluate(series.generators(), relations.word(x))); },
        field);
  }
  const PcSeries series = PcSeries::elementary(subgroup);
  const PcClasses classes(series, limits::subgroup_classes);
  const auto identify_class = [&](Index c) {
    return identify(group.evaluate(series.generators(), classes.representative(c)));
  };
  return fused_monomials(classes, classes.table().fusion(larger, identify_class), field, coverage);
}

PcSource::PcSource(PcRelations relations)
    : group_(std::move(relations)),
      series_(PcSeries::elementary(PcSubgroup::whole(group_))),
      classes_(series_, limits::classes),
      table_(classes_.table()) {}

std::vector<Monomial> PcSource::own_monomials(const PrimeField& field) {
  std::vector<Index> same(classes_.count());
  std::iota(same.begin(), same.end(), 0);
  return fused_monomials(classes_, same, field, Coverage::all);
}

std::vector<Monomial> PcSource::split(const Candidate& candidate, const PrimeField& field) {
  return schur::monomials(
      classes_.hyperelementary(table_, candidate.c, candidate.q), table_,
      [&](const Word& x) { return classes_.class_of(x); }, field, candidate.coverage);
}

}  // namespace schur
