#include "interface/class_format.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "character/pc_source.hpp"
#include "character/permutation_source.hpp"
#include "character/tabulated_source.hpp"
#include "interface/formats.hpp"
#include "interface/group_format.hpp"

namespace schur {
namespace {

ClassedGroup read_permutation_source(const Value& value) {
  BigIntegers centralisers = map(value["centralizers"].list("the centralisers"),
                                 [](const Value& order) { return order.big_integer("an order"); });
  std::vector<Index> classes(centralisers.size());
  std::iota(classes.begin(), classes.end(), 0);
  const auto representative = [&](Index c) {
    return read_points(value["representative"]({write_position(c)}));
  };
  const auto test = [&value, count = classes.size()](const Permutation& x,
                                                     const std::vector<Index>& among) {
    return read_position(
        value["classOf"]({list_of(x, write_position), list_of(among, write_position)}), "a class",
        count);
  };
  const auto find = [&value](const Candidate& candidate, const Integers& powers) {
    const Value found =
        value["subgroup"]({write_position(candidate.c), candidate.q, list_of(powers)});
    PermutationSubgroup subgroup{read_permutations(found["permutations"]), std::nullopt};
    if (auto large = read_large_pc_group(found, 1))
      subgroup.relations = std::move(large->relations);
    return subgroup;
  };
  std::vector<Permutation> generators = read_permutations(value["permutations"]);
  Points base = read_points(value["base"]);
  std::vector<Permutation> representatives = map(classes, representative);
  PermutationClasses finder(std::move(generators), std::move(base), std::move(representatives),
                            std::move(centralisers), test);
  return {std::make_unique<PermutationSource>(std::move(finder), find), std::move(classes)};
}

ClassedGroup read_source(const Value& value) {
  if (value.has("centralizers")) return read_permutation_source(value);
  if (std::optional<MarkedPcGroup> large =
          read_large_pc_group(value, crossovers::table_for_pc_classes)) {
    auto source = std::make_unique<PcSource>(std::move(large->relations));
    std::vector<Index> classes =
        map(large->marked, [&](const Word& x) { return source->class_of(x); });
    return {std::move(source), std::move(classes)};
  }
  MarkedGroup group = read_group(value);
  auto source = std::make_unique<TabulatedSource>(Extension(std::move(group.group)));
  std::vector<Index> classes =
      map(group.marked, [&](Element x) { return source->top_classes().class_of(x); });
  return {std::move(source), std::move(classes)};
}

}  // namespace

ClassedGroup read_classed_group(const Value& value) {
  ClassedGroup group = read_source(value);
  std::vector<Index> sorted = group.classes;
  std::ranges::sort(sorted);
  require(sorted.size() == group.source->classes().count() &&
              std::ranges::adjacent_find(sorted) == sorted.end(),
          "each class needs one marked element");
  return group;
}

}  // namespace schur
