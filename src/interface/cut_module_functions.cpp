// Representations of a permutation group with no table. The host keeps each module as plain data,
// and hands it back for the matrix of an element.
#include <algorithm>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/random_permutations.hpp"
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

// rec(scalars, field, rootOrder, generators, basis, pivots). Each generator has two rows, of images
// and of exponents.
Value write_submodule(const MonomialSubmodule& module, const StabiliserChain& group) {
  const MonomialRepresentation& representation = module.space().representation();
  IntegerMatrix generators(2 * group.generators().size(), representation.degree());
  for (Index i = 0; i < group.generators().size(); ++i) {
    const auto [images, exponents] = representation.matrix(group.word_of(group.generators()[i]));
    for (Index x = 0; x < images.size(); ++x) {
      generators.set(2 * i, x, images[x]);
      generators.set(2 * i + 1, x, exponents[x]);
    }
  }
  return record({{"scalars", write_field(module.space().scalars()->abelian())},
                 {"field", write_field(module.field()->abelian())},
                 {"rootOrder", representation.root_order()},
                 {"generators", write_packed(generators)},
                 {"basis", write_packed(module.basis())},
                 {"pivots", list_of(module.pivots(), write_position)}});
}

MonomialSubmodule read_submodule(const Value& value, const StabiliserChain& group) {
  const auto scalars = std::make_shared<NumberField>(read_field(value["scalars"]));
  const auto field = std::make_shared<NumberField>(read_field(value["field"]));
  const Int order = value["rootOrder"].integer("the order of a root", 1, limits::value_conductor);
  const IntegerMatrix rows = read_packed(value["generators"]);
  IntegerMatrix basis = read_packed(value["basis"]);
  require(scalars->abelian().contains(field->abelian()) &&
              scalars->abelian().contains_root_of_unity(order) &&
              rows.rows() == 2 * group.generators().size() &&
              basis.columns() == rows.columns() * scalars->degree(),
          "the parts of a module must fit each other");
  const auto read_row = [&](Index i, Int modulus) {
    const Integers row = residues(rows, i, modulus);
    return Points(row.begin(), row.end());
  };
  std::vector<MonomialMatrix> generators;
  for (Index i = 0; i < rows.rows(); i += 2) {
    generators.push_back({read_row(i, static_cast<Int>(rows.columns())), read_row(i + 1, order)});
    check_permutation(generators.back().images, rows.columns());
  }
  std::vector<Index> pivots =
      map(value["pivots"].list("the pivots", basis.rows() * field->degree()),
          [&](const Value& pivot) { return read_position(pivot, "a pivot", basis.columns()); });
  return {{{group, order, generators}, scalars}, field, std::move(basis), std::move(pivots)};
}

// (G with `elements` that represent the classes and their `sizes`, characters, F, a solver of norm
// equations, elements). For each character: rec(basis, matrices, module).
Value cut_matrices(const List& arguments) {
  const StabiliserChain group = read_chain(arguments[0]);
  const auto read_members = [&](const Value& list) {
    return map(list.list("the elements"), [&](const Value& x) { return read_member(x, group); });
  };
  const auto representatives = read_members(arguments[0]["elements"]);
  const auto wanted = read_members(arguments[4]);
  const List& sizes =
      arguments[0]["sizes"].list("the sizes of the classes", representatives.size());
  return for_each_character(arguments[1], [&](const Value& value) {
    auto [algebra, values] = read_character_values(value);
    require(values.size() == sizes.size(), "each class needs a value");
    std::vector<IrreducibleCharacter::Class> classes;
    for (Index c = 0; c < values.size(); ++c)
      classes.push_back({representatives[c], sizes[c].big_integer("a size"), std::move(values[c])});
    const IrreducibleCharacter character(group, std::move(classes), std::move(algebra));
    const CutModule cut(character, read_field(arguments[2]), read_oracle(arguments[3]));
    const ProvedSubmodule result = cut.over(std::make_shared<NumberField>(cut.field()));
    const auto write = [&](const StabiliserChain::Letters& word) {
      const auto known = std::ranges::find(group.generators(), group.product(word));
      if (known == group.generators().end()) return write_matrix(result.module.matrix(word));
      return write_matrix(result.generators[known - group.generators().begin()]);
    };
    return record({{"basis", write_basis(*result.module.field())},
                   {"matrices", list_of(wanted, write)},
                   {"module", write_submodule(result.module, group)}});
  });
}

// (G, a module, an element)
Value cut_image(const List& arguments) {
  const StabiliserChain group = read_chain(arguments[0]);
  return write_matrix(read_submodule(arguments[1], group).matrix(read_member(arguments[2], group)));
}

}  // namespace

Functions cut_module_functions() {
  return {{"CutMatrices", 5, cut_matrices}, {"CutImage", 3, cut_image}};
}

}  // namespace schur
