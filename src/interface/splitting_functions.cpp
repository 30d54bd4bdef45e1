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
#include "module/submodule_basis.hpp"
#include "module/traces.hpp"
#include "splitting/irreducibility.hpp"
#include "splitting/maps_and_forms.hpp"

namespace schur {
namespace {

struct ModulePair {
  Module source;
  Module target;
};

ModulePair read_modules(const List& arguments) {
  MatrixReader reader(arguments[0]);
  ModulePair pair{reader.module(arguments[1]), reader.module(arguments[2])};
  require(pair.source.generators().size() == pair.target.generators().size(),
          "the modules must have the same generators");
  return pair;
}

Module read_module(const List& arguments) {
  return MatrixReader(arguments[0]).module(arguments[1]);
}

// rec(isFinite, mayGiveUp, effort).
SplittingTask read_task(const Value& value) {
  return {value["isFinite"].boolean("isFinite"), value["mayGiveUp"].boolean("mayGiveUp"),
          read_effort(value["effort"])};
}

// An abelian field that contains the scalars.
AbelianField read_larger_field(const Value& value, const Module& module) {
  AbelianField field = read_field(value);
  require(module.field() && field.contains(module.field()->abelian()),
          "the field must contain the entries");
  return field;
}

Value write_parts(const DiagonalParts& parts) {
  const auto positions = [](const std::vector<Index>& list) {
    return list_of(list, write_position);
  };
  return record({{"points", list_of(parts.points, positions)}, {"kinds", positions(parts.kinds)}});
}

// A handle for the submodule on some rows, whose entries stand at some points. It takes a module
// with one generator, and whether only the trace is wanted. It gives the matrix of that generator
// on the submodule, or fail if there is none.
Value write_restriction(const Scalars& scalars, Matrix rows, std::vector<Index> points,
                        Index size) {
  const Index bytes = 4 * rows.rows() * size * scalars.degree() * sizeof(Int);
  const auto basis = std::make_shared<std::optional<SubmoduleBasis>>();
  const auto restricted = [=, rows = std::move(rows),
                           points = std::move(points)](const List& given) {
    const SharedField& field = scalars.number_field();
    const List& pair = given.front().list("the question", 2);
    const Value description = write_field(field->abelian());
    const Module module = MatrixReader(description).module(pair[0]);
    require(module.dimension() == size, "the matrix must have the size of the module");
    if (!*basis) {
      const Index width = field->degree();
      IntegerMatrix wide(rows.rows(), size * width);
      for (Index j = 0; j < points.size(); ++j)
        set_window(wide, 0, points[j] * width,
                   window(rows.numerators(), 0, j * width, rows.rows(), width));
      basis->emplace(field, field, std::move(wide));
    }
    const Action g = module.actions().front();
    if (pair[1].boolean("the choice")) return write_matrices(scalars, {(*basis)->small_trace(g)});
    const Matrix matrix = (*basis)->matrix(g);
    return (*basis)->is_matrix_of(matrix, g) ? write_matrices(scalars, {matrix}) : Value();
  };
  return Callback{restricted, bytes};
}

Value write_constituent(const Constituent& constituent, const DiagonalParts& parts, Index size) {
  const Module& module = constituent.module;
  const Matrices matrices = map(module.generators(), [](const LinearMap& g) { return g.dense(); });
  Value handle;
  if (module.field() && !constituent.parts.empty())
    handle = write_restriction(module.scalars(), constituent.embeddings[0],
                               parts.points[constituent.parts[0]], size);
  return record({{"matrices", write_matrices(module.scalars(), matrices)},
                 {"handle", std::move(handle)},
                 {"endomorphisms", static_cast<Int>(constituent.endomorphisms)},
                 {"embeddings", write_matrices(module.scalars(), constituent.embeddings)},
                 {"parts", list_of(constituent.parts, write_position)}});
}

Value write_splitting(const std::vector<Constituent>& found, const DiagonalParts& parts,
                      const Module& module) {
  const auto write = [&](const Constituent& c) {
    return write_constituent(c, parts, module.dimension());
  };
  return record({{"parts", write_parts(parts)}, {"constituents", list_of(found, write)}});
}

// (a field, a module, a larger abelian field or fail, a task): rec(parts, constituents), or fail if
// the task allows that.
Value split_module(const List& arguments) {
  const Module module = read_module(arguments);
  std::optional<AbelianField> field;
  if (!arguments[2].is<Fail>()) field = read_larger_field(arguments[2], module);
  const DiagonalParts parts = diagonal_parts(module);
  try {
    return write_splitting(constituents(parts, field, read_task(arguments[3])), parts, module);
  } catch (const CharactersPreferred&) {
    return Fail();
  }
}

// (a field, an irreducible module, any module, the dimension of the endomorphisms of the first, its
// multiplicity): as the last, with that one constituent.
Value find_in_module(const List& arguments) {
  const auto [simple, module] = read_modules(arguments);
  const DiagonalParts parts = diagonal_parts(module);
  const Int endomorphisms = arguments[3].integer("the dimension", 1, limits::given_dimension);
  const Int count = arguments[4].integer("the multiplicity", 1, limits::given_dimension);
  return write_splitting({occurrences(simple, endomorphisms, count, parts)}, parts, module);
}

// (an abelian field, a module, a larger one, a task)
Value is_irreducible_module(const List& arguments) {
  const Module module = read_module(arguments);
  return is_irreducible(module, read_larger_field(arguments[2], module), read_task(arguments[3]));
}

// (a field, a source, a target): rec(source, target, maps), with the parts of the two, and a basis
// of the maps between each two kinds.
Value maps_of_modules(const List& arguments) {
  const auto [source, target] = read_modules(arguments);
  const DiagonalParts from = diagonal_parts(source);
  const DiagonalParts to = diagonal_parts(target);
  Value maps = list_of(from.modules, [&](const Module& first) {
    return list_of(to.modules, [&](const Module& second) {
      return write_matrices(first.scalars(), intertwiners(first, second));
    });
  });
  return record(
      {{"source", write_parts(from)}, {"target", write_parts(to)}, {"maps", std::move(maps)}});
}

// (a field, a source, a target, how many are wanted)
Value embeddings_of_module(const List& arguments) {
  const auto [source, target] = read_modules(arguments);
  const Int count = arguments[3].integer("the number of maps", 1, limits::given_dimension);
  return write_matrices(source.scalars(), disjoint_embeddings(source, target, count));
}

// (an abelian field, a module, a task): rec(parts, forms), with one for each kind.
Value form_of_module(const List& arguments) {
  const Module module = read_module(arguments);
  require(module.field() != nullptr, "a form needs an abelian field");
  const DiagonalParts parts = diagonal_parts(module);
  const Matrices forms = map(parts.modules, [&](const Module& part) {
    std::optional<Matrix> form = invariant_form(part, read_task(arguments[2]));
    require(form.has_value(), "the matrices keep no form whose conjugates are all positive ",
            "definite, so they generate no finite group");
    return std::move(*form);
  });
  return record(
      {{"parts", write_parts(parts)}, {"forms", write_matrices(module.scalars(), forms)}});
}

// (a field, a module, a program): a matrix with the trace of each result, or fail if a generator is
// singular.
Value module_traces(const List& arguments) {
  const Module module = read_module(arguments);
  const std::optional<Matrix> values =
      traces(module, read_program(arguments[2], module.generators().size()));
  if (!values) return Fail();
  return write_matrices(module.scalars(), {reshaped(*values, values->rows() * values->columns())});
}

// The same arguments: whether the results seem to be relators, or fail.
Value obeys_relations(const List& arguments) {
  const Module module = read_module(arguments);
  const std::optional<bool> answer =
      seem_relators(module, read_program(arguments[2], module.generators().size()));
  return answer ? Value(*answer) : Value();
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
  return {{"SplitModule", 4, split_module},
          {"FindInModule", 5, find_in_module},
          {"IsIrreducibleModule", 4, is_irreducible_module},
          {"ModuleMaps", 3, maps_of_modules},
          {"DisjointEmbeddings", 4, embeddings_of_module},
          {"PositiveForm", 3, form_of_module},

          {"ModuleTraces", 3, module_traces},
          {"ObeysRelations", 3, obeys_relations},
          {"WordsInPermutations", 4, words_in_permutations}};
}

}  // namespace schur
