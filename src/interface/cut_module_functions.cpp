// Representations of a permutation group with no table. The host gets a handle on each module,
// which gives the matrix of any element.
#include <algorithm>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/random_permutations.hpp"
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

// By its images of the base.
StabiliserChain::Letters read_member(const Value& value, const StabiliserChain& group) {
  const Points images = read_points(value);
  require(images.size() == group.base().size() &&
              std::ranges::all_of(images, [&](Index point) { return point < group.degree(); }),
          "an element needs an image for each point of the base");
  const auto word = group.word(images);
  require(word.has_value(), "no element has the given base images");
  return *word;
}

using Members = std::vector<StabiliserChain::Letters>;

Members read_members(const Value& value, const StabiliserChain& group) {
  return map(value.list("the elements"), [&](const Value& x) { return read_member(x, group); });
}

SharedCharacter read_character(const Value& value, const SharedChain& group,
                               const Members& representatives, const Value& class_sizes,
                               const IrreducibleCharacter::ClassOf& class_of) {
  const List& sizes = class_sizes.list("the sizes of the classes", representatives.size());
  auto [algebra, values] = read_character_values(value);
  require(values.size() == sizes.size(), "each class needs a value");
  std::vector<IrreducibleCharacter::Class> all;
  for (Index c = 0; c < values.size(); ++c)
    all.push_back({representatives[c], sizes[c].big_integer("a size"), std::move(values[c])});
  return std::make_shared<IrreducibleCharacter>(group, std::move(all), std::move(algebra),
                                                class_of);
}

// rec(basis, matrices, module).
Value write_module(const SharedChain& group, const Members& wanted, ChainModule module) {
  const auto write_wanted = [&](const StabiliserChain::Letters& word) {
    const auto known = std::ranges::find(group->generators(), group->product(word));
    return write_matrix(known == group->generators().end()
                            ? module.matrix(word)
                            : module.generators[known - group->generators().begin()]);
  };
  const auto image = [group, matrix = module.matrix](const List& element) {
    return write_matrix(matrix(read_member(element.front(), *group)));
  };
  const Index entries = module.dimension() * module.generators.front().columns();
  return record({{"basis", write_basis(*module.field)},
                 {"matrices", list_of(wanted, write_wanted)},
                 {"module", Callback{image, 64 * entries * sizeof(Int)}}});
}

// (G with `elements` that represent its classes, their `sizes` and the function `subgroup` of
// cover_format.hpp, characters, F, the option normEffort, elements): a module for each character.
Value cut_matrices(const List& arguments) {
  const SharedChain group = std::make_shared<StabiliserChain>(read_chain(arguments[0]));
  const Members representatives = read_members(arguments[0]["elements"], *group);
  const Members wanted = read_members(arguments[4], *group);
  const Helpers helpers{read_effort(arguments[3]), read_finder(arguments[0])};
  const IrreducibleCharacter::ClassOf class_of = class_finder(group, representatives);
  return for_each_character(arguments[1], [&](const Value& value) {
    const SharedCharacter character =
        read_character(value, group, representatives, arguments[0]["sizes"], class_of);
    return write_module(group, wanted, cut_module(character, read_field(arguments[2]), helpers));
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
