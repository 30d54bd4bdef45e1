#include "interface/class_format.hpp"

#include <algorithm>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "character/pc_source.hpp"
#include "character/permutation_source.hpp"
#include "character/tabulated_source.hpp"
#include "interface/cover_format.hpp"
#include "interface/formats.hpp"
#include "interface/group_format.hpp"

namespace schur {
namespace {

ClassedGroup read_permutation_source(const Value& value) {
  StabiliserChain group = read_large_group(value);
  std::vector<Permutation> marked;
  for (Int c = 1; c <= value["classes"].integer("the number of classes", 1, limits::entries); ++c)
    marked.push_back(read_permutation_in(value["representative"]({c}), group));
  auto source = std::make_unique<PermutationSource>(Cover(std::move(group)), read_finder(value),
                                                    marked, marked.size());
  std::vector<Index> classes =
      map(marked, [&](const Permutation& x) { return source->class_of(x); });
  return {std::move(source), std::move(classes)};
}

ClassedGroup read_cover_source(const Value& value) {
  Cover given = read_cover(value);
  const std::vector<Cover::Member> marked =
      map(value["elements"].list("the elements"),
          [&](const Value& x) { return given.member_named(read_points(x)); });
  auto source = std::make_shared<PermutationSource>(
      std::move(given), read_finder(value),
      map(marked, [](const Cover::Member& x) { return x.image; }), limits::classes);
  auto cover = std::make_shared<WholeCover>(source);
  std::vector<Index> classes =
      map(marked, [&](const Cover::Member& x) { return cover->class_of(x); });
  return {std::move(source), std::move(classes), std::move(cover)};
}

ClassedGroup read_source(const Value& value) {
  if (value.has("cover")) return read_cover_source(value);
  if (value.has("representative")) return read_permutation_source(value);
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
  require(
      sorted.size() == group.table().count() && std::ranges::adjacent_find(sorted) == sorted.end(),
      "each class needs one marked element");
  return group;
}

}  // namespace schur
