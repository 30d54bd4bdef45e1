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
#include "interface/matrix_reader.hpp"
#include "interface/module_format.hpp"
#include "representation/block_submodule.hpp"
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

IrreducibleCharacter read_character(const Value& value, const StabiliserChain& group,
                                    const Members& representatives, const Value& class_sizes) {
  const List& sizes = class_sizes.list("the sizes of the classes", representatives.size());
  auto [algebra, values] = read_character_values(value);
  require(values.size() == sizes.size(), "each class needs a value");
  std::vector<IrreducibleCharacter::Class> all;
  for (Index c = 0; c < values.size(); ++c)
    all.push_back({representatives[c], sizes[c].big_integer("a size"), std::move(values[c])});
  return {group, std::move(all), std::move(algebra)};
}

// rec(scalars, factors), with one factor to be induced, or two for their tensor product. A factor
// is rec(generators, module, form). The last two are as a MatrixReader takes them.
BlockRepresentation read_blocks(const Value& value, const StabiliserChain& group) {
  require(value["scalars"].is<List>(), "the field must be abelian");
  MatrixReader reader(value["scalars"]);
  const SharedField field = reader.scalars().number_field();
  std::vector<DenseRepresentation> factors =
      map(value["factors"].list("the factors"), [&](const Value& factor) {
        const auto generators = map(read_members(factor["generators"], group),
                                    [&](const auto& word) { return group.product(word); });
        const Index degree = factor["form"]["matrices"].list("a form", 1)[0].list("a form").size();
        const Matrices matrices = reader.maps(factor["module"], degree);
        require(
            degree > 0 && matrices.size() == generators.size() &&
                std::ranges::all_of(matrices, [&](const Matrix& x) { return x.rows() == degree; }),
            "each generator needs a matrix of the size of the form");
        return DenseRepresentation(group, generators, matrices,
                                   reader.maps(factor["form"], degree)[0], field);
      });
  if (factors.size() == 1)
    return induced_representation(group, reader.scalars(), std::move(factors[0]));
  require(factors.size() == 2, "there must be one factor, or two");
  return tensor_product(group, reader.scalars(), std::move(factors[0]), std::move(factors[1]));
}

using SharedChain = std::shared_ptr<const StabiliserChain>;

// rec(basis, matrices, module). The matrices of the generators() of the group are known. The
// function must own all that it uses, but for the group.
Value write_module(const SharedChain& group, const Members& wanted, const SubmoduleBasis& basis,
                   const Matrices& generators,
                   const std::function<Matrix(const StabiliserChain::Letters&)>& matrix) {
  const auto write_wanted = [&](const StabiliserChain::Letters& word) {
    const auto known = std::ranges::find(group->generators(), group->product(word));
    return write_matrix(known == group->generators().end()
                            ? matrix(word)
                            : generators[known - group->generators().begin()]);
  };
  const auto image = [group, matrix](const List& element) {
    return write_matrix(matrix(read_member(element.front(), *group)));
  };
  const Matrix& rows = basis.over_rationals();
  return record({{"basis", write_basis(*basis.field())},
                 {"matrices", list_of(wanted, write_wanted)},
                 {"module", Callback{image, 4 * rows.rows() * rows.columns() * sizeof(Int)}}});
}

// (G with `elements` that represent its classes and their `sizes`, characters, F, a solver of norm
// equations, elements). For each character: rec(basis, matrices, module). If no monomial module
// holds it: rec(field, subgroups), with the subfield of F that is needed, and generators for each
// of some large subgroups.
Value cut_matrices(const List& arguments) {
  const SharedChain shared = std::make_shared<StabiliserChain>(read_chain(arguments[0]));
  const StabiliserChain& group = *shared;
  const Members representatives = read_members(arguments[0]["elements"], group);
  const Members wanted = read_members(arguments[4], group);
  return for_each_character(arguments[1], [&](const Value& value) {
    const IrreducibleCharacter character =
        read_character(value, group, representatives, arguments[0]["sizes"]);
    const CutModule cut(character, read_field(arguments[2]), read_effort(arguments[3]));
    if (!cut.is_found()) {
      const auto write_subgroup = [](const StabiliserChain& subgroup) {
        return write_permutations(subgroup.generators());
      };
      return record({{"field", write_field(cut.field())},
                     {"subgroups", list_of(cut.large_subgroups(), write_subgroup)}});
    }
    ProvedSubmodule result = cut.over(std::make_shared<NumberField>(cut.field()));
    const auto module = std::make_shared<MonomialSubmodule>(std::move(result.module));
    return write_module(shared, wanted, module->basis, result.generators,
                        [module](const auto& word) { return module->matrix(word); });
  });
}

// (G with its classes, a character, that subfield, normEffort, elements, a representation by its
// factors): rec(basis, matrices, module).
Value cut_from_blocks(const List& arguments) {
  const SharedChain group = std::make_shared<StabiliserChain>(read_chain(arguments[0]));
  const Members representatives = read_members(arguments[0]["elements"], *group);
  const Members wanted = read_members(arguments[4], *group);
  const auto blocks = std::make_shared<BlockRepresentation>(read_blocks(arguments[5], *group));
  ShortSubmodule result = block_submodule(
      read_character(arguments[1], *group, representatives, arguments[0]["sizes"]), *blocks,
      std::make_shared<NumberField>(read_field(arguments[2])), read_effort(arguments[3]));
  const auto basis = std::make_shared<SubmoduleBasis>(std::move(result.basis));
  return write_module(group, wanted, *basis, result.generators, [basis, blocks](const auto& word) {
    return basis->matrix(blocks->action(word));
  });
}

// (a handle, its argument). Fail for a handle from a saved workspace, which reaches the kernel as
// fail.
Value call_handle(const List& arguments) {
  return arguments[0].is<Fail>() ? Value() : arguments[0]({arguments[1]});
}

}  // namespace

Functions cut_module_functions() {
  return {{"CutMatrices", 5, cut_matrices},
          {"CutFromBlocks", 6, cut_from_blocks},
          {"CallHandle", 2, call_handle}};
}

}  // namespace schur
