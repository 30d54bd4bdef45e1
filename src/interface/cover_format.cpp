#include "interface/cover_format.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "interface/formats.hpp"
#include "interface/group_format.hpp"

namespace schur {
namespace {

Value write_permutation(const Permutation& x) { return list_of(x, write_position); }

ModularMatrix read_residues(const Value& value, Int prime) {
  const List& rows = value.list("a matrix");
  require(!rows.empty(), "a matrix needs a row");
  const Index columns = rows.front().list("a row").size();
  for (const Value& row : rows) row.list("a row", columns);
  ModularMatrix matrix(rows.size(), columns, prime);
  for (Index i = 0; i < rows.size(); ++i) {
    for (Index j = 0; j < columns; ++j)
      matrix.set(i, j, rows[i].list("a row")[j].integer("an entry", 0, prime - 1));
  }
  return matrix;
}

}  // namespace

StabiliserChain read_large_group(const Value& value) {
  const std::vector<Permutation> generators = read_permutations(value["permutations"]);
  require(!generators.empty(), "a group needs generators");
  Points base = read_points(value["base"]);
  require(base.size() * generators.front().size() <= limits::entries,
          "the base images are past the limit of ", limits::entries, " entries");
  StabiliserChain chain(generators.front().size(), std::move(base));
  chain.extend(generators, value["order"].big_integer("the order"));
  return chain;
}

Permutation read_permutation_in(const Value& value, const StabiliserChain& group) {
  Permutation x = read_points(value);
  check_permutation(x, group.degree());
  const auto word = group.word(group.base_images(x));
  require(word && group.product(*word) == x, "an element lies outside the group");
  return x;
}

Cover read_cover(const Value& value) {
  StabiliserChain quotient = read_large_group(value);
  if (!value.has("cover")) return Cover(std::move(quotient));
  const std::vector<Permutation> images = read_permutations(value["permutations"]);
  const Value& cover = value["cover"];
  if (cover.has("permutations")) {
    return Cover::of_permutations(std::move(quotient), images,
                                  read_permutations(cover["permutations"]),
                                  read_points(cover["base"]), read_points(cover["root"]));
  }
  const Int prime = read_small_prime(cover["prime"]);
  const auto read = [&](const Value& matrix) { return read_residues(matrix, prime); };
  return Cover::of_matrices(std::move(quotient), images,
                            map(cover["matrices"].list("the matrices"), read),
                            read(cover["vectors"]), read(cover["root"]));
}

HyperelementaryFinder read_finder(const Value& value) {
  return [&value](const Permutation& x, const GeneratedSubgroup& normalising, Int q,
                  bool needs_relations) {
    const Value found =
        value["subgroup"]({write_permutation(x), write_permutations(normalising.generators),
                           normalising.order, q, needs_relations});
    PermutationSubgroup subgroup{read_permutations(found["permutations"]), std::nullopt};
    if (auto large = read_large_pc_group(found, 0))
      subgroup.relations = std::move(large->relations);
    return subgroup;
  };
}

Value write_permutations(const std::vector<Permutation>& permutations) {
  return list_of(permutations, write_permutation);
}

Value write_classes(const PermutationSource& source) {
  const PermutationClasses& classes = source.permutation_classes();
  const ClassTable& table = source.classes();
  std::vector<Integers> units(table.count());
  for (Index c = 0; c < table.count(); ++c) units[table.leader(c)].push_back(table.unit(c));
  return list_of(table.rational_classes(), [&](Index c) {
    const GeneratedSubgroup& centraliser = classes.normaliser(c).centraliser;
    return record({{"representative", write_permutation(classes.representative(c))},
                   {"powers", list_of(units[c])},
                   {"centralizer", write_permutations(centraliser.generators)},
                   {"order", centraliser.order},
                   {"period", source.lifts().period(c)}});
  });
}

}  // namespace schur
