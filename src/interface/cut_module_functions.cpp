// Representations of a permutation group with no table. The host gets a handle on each module,
// which gives the matrix of any element.
#include <algorithm>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/random_permutations.hpp"
#include "interface/class_format.hpp"
#include "interface/cover_format.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"
#include "interface/matrix_format.hpp"
#include "interface/module_format.hpp"
#include "representation/cut_module.hpp"

namespace schur {
namespace {

// rec(permutations, base). A few random elements test the base, which the host vouches for.
StabiliserChain read_chain(const Value& value) {
  const std::vector<Permutation> generators = read_permutations(value["permutations"]);
  require(!generators.empty(), "a group needs generators");
  StabiliserChain chain(generators.front().size(), read_points(value["base"]));
  chain.extend(generators);
  RandomPermutations random(generators);
  for (Int i = 0; i < 16; ++i) {
    const Permutation& x = random.next();
    const auto word = chain.word(chain.base_images(x));
    require(word && chain.product(*word) == x, "the base must be one of the group");
  }
  require(chain.order() > 1, "the group must not be trivial");
  return chain;
}

// From its name (group/cover.hpp). The root is written out if the character needs it.
StabiliserChain::Letters read_member(const Value& value, const Cover& cover, bool has_root) {
  const Cover::Member x = cover.member_named(read_points(value));
  StabiliserChain::Letters word = cover.quotient().word_of(x.image);
  if (has_root) word.insert(word.end(), x.shift, root_letter);
  return word;
}

// A group with its classes, and how to read a character from its values there.
struct GroupWithCharacters {
  SharedCover cover;
  std::function<SharedCharacter(Numbers, LocalData)> character;
};

GroupWithCharacters read_plain_group(const Value& value) {
  const SharedCover group = std::make_shared<Cover>(read_chain(value));
  const auto words = map(value["elements"].list("the elements"),
                         [&](const Value& x) { return read_member(x, *group, false); });
  const BigIntegers sizes = map(value["sizes"].list("the sizes of the classes", words.size()),
                                [](const Value& size) { return size.big_integer("a size"); });
  return {group, [=, class_of = class_finder(group, words)](Numbers values, LocalData algebra) {
            require(values.size() == sizes.size(), "each class needs a value");
            std::vector<IrreducibleCharacter::Class> all;
            for (Index c = 0; c < values.size(); ++c)
              all.push_back({words[c], sizes[c], std::move(values[c])});
            return std::make_shared<IrreducibleCharacter>(group, std::move(all), std::move(algebra),
                                                          class_of);
          }};
}

GroupWithCharacters read_covering_group(const Value& value) {
  const ClassedGroup group = read_classed_group(value);
  return {SharedCover(group.cover, &group.cover->source().cover()),
          [group](Numbers values, LocalData algebra) {
            require(values.size() == group.classes.size(), "each class needs a value");
            Numbers sorted(values.size());
            for (Index c = 0; c < values.size(); ++c)
              sorted[group.classes[c]] = std::move(values[c]);
            return character_of(group.cover, sorted, std::move(algebra));
          }};
}

// rec(basis, matrices, module).
Value write_module(const SharedCover& cover, bool has_root, const Value& wanted,
                   ChainModule module) {
  const auto write_wanted = [&](const Value& name) {
    const StabiliserChain::Letters word = read_member(name, *cover, has_root);
    const std::vector<Permutation>& generators = cover->quotient().generators();
    const auto known = std::ranges::find(
        generators, word, [&](const Permutation& g) { return cover->quotient().word_of(g); });
    return write_matrix(known == generators.end() ? module.matrix(word)
                                                  : module.generators[known - generators.begin()]);
  };
  const auto image = [cover, has_root, matrix = module.matrix](const List& element) {
    return write_matrix(matrix(read_member(element.front(), *cover, has_root)));
  };
  const Index entries = module.dimension() * module.generators.front().columns();
  return record({{"basis", write_basis(*module.field)},
                 {"matrices", list_of(wanted.list("the elements"), write_wanted)},
                 {"module", Callback{image, 64 * entries * sizeof(Int)}}});
}

// (G, characters, F, the option normEffort, elements): a module for each character. G is a cover as
// in class_format.hpp. Or it has `elements` that represent its classes, their `sizes` and the
// function `subgroup` of cover_format.hpp.
Value cut_matrices(const List& arguments) {
  const GroupWithCharacters group =
      (arguments[0].has("cover") ? read_covering_group : read_plain_group)(arguments[0]);
  const Helpers helpers{read_effort(arguments[3]), read_finder(arguments[0])};
  return for_each_character(arguments[1], [&](const Value& value) {
    auto [algebra, values] = read_character_values(value);
    const SharedCharacter character = group.character(std::move(values), std::move(algebra));
    return write_module(group.cover, character->is_projective(), arguments[4],
                        cut_module(character, read_field(arguments[2]), helpers));
  });
}

// (a handle, its argument). Fail for a handle from a saved workspace, which reaches the kernel as
// fail.
Value call_handle(const List& arguments) {
  return arguments[0].is<Fail>() ? Value() : arguments[0]({arguments[1]});
}

}  // namespace

Functions cut_module_functions() {
  return {{"CutMatrices", 5, cut_matrices}, {"CallHandle", 2, call_handle}};
}

}  // namespace schur
