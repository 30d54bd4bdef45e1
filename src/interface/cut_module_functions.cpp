// Representations of a permutation group with no table. The host keeps each module as plain data,
// and hands it back for the matrix of an element.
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

// rec(field, rows, pivots)
Value write_submodule_basis(const SubmoduleBasis& basis) {
  return record({{"field", write_field(basis.field()->abelian())},
                 {"rows", write_packed(basis.rows().numerators())},
                 {"pivots", list_of(basis.pivots(), write_position)}});
}

SubmoduleBasis read_submodule_basis(const Value& value, const SharedField& scalars, Index degree) {
  const auto field = std::make_shared<NumberField>(read_field(value["field"]));
  IntegerMatrix rows = read_packed(value["rows"]);
  require(
      scalars->abelian().contains(field->abelian()) && rows.columns() == degree * scalars->degree(),
      "the parts of a module must fit each other");
  std::vector<Index> pivots =
      map(value["pivots"].list("the pivots", rows.rows() * field->degree()),
          [&](const Value& pivot) { return read_position(pivot, "a pivot", rows.columns()); });
  return {scalars, field, std::move(rows), std::move(pivots)};
}

// rec(scalars, rootOrder, generators, basis). Each generator has two rows, of images and of
// exponents.
Value write_submodule(const MonomialSubmodule& module, const StabiliserChain& group) {
  const MonomialRepresentation& representation = module.space.representation();
  IntegerMatrix generators(2 * group.generators().size(), representation.degree());
  for (Index i = 0; i < group.generators().size(); ++i) {
    const auto [images, exponents] = representation.matrix(group.word_of(group.generators()[i]));
    for (Index x = 0; x < images.size(); ++x) {
      generators.set(2 * i, x, images[x]);
      generators.set(2 * i + 1, x, exponents[x]);
    }
  }
  return record({{"scalars", write_field(module.space.scalars()->abelian())},
                 {"rootOrder", representation.root_order()},
                 {"generators", write_packed(generators)},
                 {"basis", write_submodule_basis(module.basis)}});
}

MonomialSubmodule read_submodule(const Value& value, const StabiliserChain& group) {
  const auto scalars = std::make_shared<NumberField>(read_field(value["scalars"]));
  const Int order = value["rootOrder"].integer("the order of a root", 1, limits::value_conductor);
  const IntegerMatrix rows = read_packed(value["generators"]);
  require(scalars->abelian().contains_root_of_unity(order) &&
              rows.rows() == 2 * group.generators().size(),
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
  return {{{group, order, generators}, scalars},
          read_submodule_basis(value["basis"], scalars, rows.columns())};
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

// Those of the generators() of the group are known.
Value write_matrices(const Members& elements, const StabiliserChain& group,
                     const Matrices& generators,
                     const std::function<Matrix(const StabiliserChain::Letters&)>& matrix) {
  return list_of(elements, [&](const StabiliserChain::Letters& word) {
    const auto known = std::ranges::find(group.generators(), group.product(word));
    return write_matrix(known == group.generators().end()
                            ? matrix(word)
                            : generators[known - group.generators().begin()]);
  });
}

// (G with `elements` that represent its classes and their `sizes`, characters, F, a solver of norm
// equations, elements). For each character: rec(basis, matrices, module). If no monomial module
// holds it: rec(field, subgroups), with the subfield of F that is needed, and generators for each
// of some large subgroups.
Value cut_matrices(const List& arguments) {
  const StabiliserChain group = read_chain(arguments[0]);
  const Members representatives = read_members(arguments[0]["elements"], group);
  const Members wanted = read_members(arguments[4], group);
  return for_each_character(arguments[1], [&](const Value& value) {
    const IrreducibleCharacter character =
        read_character(value, group, representatives, arguments[0]["sizes"]);
    const CutModule cut(character, read_field(arguments[2]), read_oracle(arguments[3]));
    if (!cut.is_found()) {
      const auto write_subgroup = [](const StabiliserChain& subgroup) {
        return write_permutations(subgroup.generators());
      };
      return record({{"field", write_field(cut.field())},
                     {"subgroups", list_of(cut.large_subgroups(), write_subgroup)}});
    }
    const ProvedSubmodule result = cut.over(std::make_shared<NumberField>(cut.field()));
    const auto matrix = [&](const auto& word) { return result.module.matrix(word); };
    return record({{"basis", write_basis(*result.module.basis.field())},
                   {"matrices", write_matrices(wanted, group, result.generators, matrix)},
                   {"module", write_submodule(result.module, group)}});
  });
}

// (G with its classes, a character, that subfield, a solver, elements, a representation by its
// factors): rec(basis, matrices, module). The host adds the factors to the module.
Value cut_from_blocks(const List& arguments) {
  const StabiliserChain group = read_chain(arguments[0]);
  const Members representatives = read_members(arguments[0]["elements"], group);
  const Members wanted = read_members(arguments[4], group);
  const BlockRepresentation blocks = read_blocks(arguments[5], group);
  const ShortSubmodule result = block_submodule(
      read_character(arguments[1], group, representatives, arguments[0]["sizes"]), blocks,
      std::make_shared<NumberField>(read_field(arguments[2])), read_oracle(arguments[3]));
  const auto matrix = [&](const auto& word) { return result.basis.matrix(blocks.action(word)); };
  return record({{"basis", write_basis(*result.basis.field())},
                 {"matrices", write_matrices(wanted, group, result.generators, matrix)},
                 {"module", record({{"basis", write_submodule_basis(result.basis)}})}});
}

// (G, a module of either kind, an element)
Value cut_image(const List& arguments) {
  const StabiliserChain group = read_chain(arguments[0]);
  const StabiliserChain::Letters word = read_member(arguments[2], group);
  if (!arguments[1].has("blocks"))
    return write_matrix(read_submodule(arguments[1], group).matrix(word));
  const BlockRepresentation blocks = read_blocks(arguments[1]["blocks"], group);
  return write_matrix(read_submodule_basis(arguments[1]["basis"], blocks.field(), blocks.degree())
                          .matrix(blocks.action(word)));
}

}  // namespace

Functions cut_module_functions() {
  return {{"CutMatrices", 5, cut_matrices},
          {"CutFromBlocks", 6, cut_from_blocks},
          {"CutImage", 3, cut_image}};
}

}  // namespace schur
