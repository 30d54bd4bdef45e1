// The kernel's functions on modules that a user brings.
#include <algorithm>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/stabiliser_chain.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"
#include "interface/matrix_format.hpp"
#include "interface/matrix_reader.hpp"
#include "interface/module_format.hpp"
#include "module/homomorphisms.hpp"
#include "module/invariant_forms.hpp"
#include "module/traces.hpp"

namespace schur {
namespace {

struct ModulePair {
  Module source;
  Module target;
};

ModulePair read_modules(MatrixReader& reader, const List& arguments) {
  ModulePair pair{reader.module(arguments[1]), reader.module(arguments[2])};
  require(pair.source.generators().size() == pair.target.generators().size(),
          "the modules must have the same generators");
  return pair;
}

// (a field, a source, a target, the dimension of the space of maps, how many are wanted)
Value module_maps(const List& arguments) {
  MatrixReader reader(arguments[0]);
  const auto [source, target] = read_modules(reader, arguments);
  const Int dimension = arguments[3].integer("the dimension", 1, limits::given_dimension);
  const Int count = arguments[4].integer("the number of maps", 1, dimension);
  return reader.written(homomorphisms(source, target, dimension, count));
}

// (a field, a source, a target, pairs of maps to a third module and from it)
Value composed_maps(const List& arguments) {
  MatrixReader reader(arguments[0]);
  const auto [source, target] = read_modules(reader, arguments);
  std::vector<Passage> passages;
  for (const Value& entry : arguments[3].list("the passages")) {
    const List& pair = entry.list("a passage", 2);
    Matrices outward = reader.maps(pair[1], target.dimension());
    const Index middle = outward.empty() ? 0 : outward.front().rows();
    require(middle > 0, "a passage needs a map with a row");
    Matrices inward = reader.maps(pair[0], middle);
    const auto have_rows = [](const Matrices& maps, Index rows) {
      return !maps.empty() &&
             std::ranges::all_of(maps, [&](const Matrix& x) { return x.rows() == rows; });
    };
    require(have_rows(inward, source.dimension()) && have_rows(outward, middle),
            "the maps of a passage must fit");
    passages.push_back({std::move(inward), std::move(outward)});
  }
  require(!passages.empty(), "there must be a passage");
  return reader.written(composed_homomorphisms(source, target, passages));
}

// (an abelian field, an irreducible module, its dual, the dimension of its endomorphisms)
Value form_of_module(const List& arguments) {
  MatrixReader reader(arguments[0]);
  const auto [module, dual] = read_modules(reader, arguments);
  require(arguments[0].is<List>() && module.dimension() == dual.dimension(),
          "a form needs an abelian field, and modules of one dimension");
  const std::optional<Matrix> form =
      positive_form(module, dual, arguments[3].integer("the dimension", 1, limits::dimension));
  return form ? reader.written(Matrices{*form}) : Fail();
}

// (an abelian field, a module, a program): rec(basis, traces), or fail if a matrix is singular.
Value module_traces(const List& arguments) {
  MatrixReader reader(arguments[0]);
  const Module module = reader.module(arguments[1]);
  const Scalars scalars = reader.scalars();
  require(scalars.number_field() != nullptr, "the field must be abelian");
  const std::optional<Matrix> values =
      traces(module, read_program(arguments[2], module.generators().size()));
  if (!values) return Fail();
  return record({{"basis", write_basis(*scalars.number_field())},
                 {"traces", write_matrix(reshaped(*values, values->rows() * values->columns()))}});
}

// (permutations, a base of a group that holds them, its order, base images of some elements): a
// program for those elements, or fail if the permutations generate less.
Value words_in_permutations(const List& arguments) {
  const std::vector<Permutation> generators = read_permutations(arguments[0]);
  require(!generators.empty(), "there must be a permutation");
  const BigInt order = arguments[2].big_integer("the order");
  StabiliserChain chain(generators.front().size(), read_points(arguments[1]));
  chain.extend(generators, order);
  if (chain.order() != order) return Fail();
  const auto write_word = [&](const StabiliserChain::Letters& word) {
    return list_of(word, [&](Index letter) {
      return tuple(write_position(generators.size() + letter / 2), Int{letter % 2 == 0 ? 1 : -1});
    });
  };
  List lines;
  for (Index i = 0; i < chain.strong_generator_count(); ++i) {
    const Index given = std::ranges::find(generators, chain.letter(2 * i)) - generators.begin();
    lines.push_back(given < generators.size() ? tuple(tuple(write_position(given), Int{1}))
                                              : write_word(chain.definition(i)));
  }
  Value results = list_of(arguments[3].list("the elements"), [&](const Value& element) {
    const Points images = read_points(element);
    require(images.size() == chain.base().size() &&
                std::ranges::all_of(images, [&](Index x) { return x < chain.degree(); }),
            "an element needs an image for each point of the base");
    const auto word = chain.word(images);
    require(word.has_value(), "the elements must lie in the group");
    return write_word(*word);
  });
  return record({{"lines", std::move(lines)}, {"results", std::move(results)}});
}

}  // namespace

Functions splitting_functions() {
  return {{"ModuleMaps", 5, module_maps},
          {"ComposedMaps", 4, composed_maps},
          {"PositiveForm", 4, form_of_module},
          {"ModuleTraces", 3, module_traces},
          {"WordsInPermutations", 4, words_in_permutations}};
}

}  // namespace schur
