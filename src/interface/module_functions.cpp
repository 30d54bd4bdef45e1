#include <algorithm>
#include <map>
#include <numeric>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "field/reciprocity.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"
#include "interface/matrix_format.hpp"
#include "linear/echelon.hpp"
#include "representation/matrix_units.hpp"
#include "representation/rank_one.hpp"
#include "representation/representation.hpp"

namespace schur {
namespace {

Elements read_marked(const Value& positions, const Elements& marked) {
  return map(positions.list("a list of marked elements"), [&](const Value& position) {
    return marked[read_position(position, "a marked element", marked.size())];
  });
}

// From the pairs [p, m_p].
LocalData read_local_data(const AbelianField& centre, const Value& indices) {
  LocalData algebra{centre, {}};
  for (const Value& entry : indices.list("the local indices")) {
    const List& pair = entry.list("a local index", 2);
    const Int p = read_prime(pair[0]);
    const Int index = pair[1].integer("a local index", 2, limits::group_order);
    require(algebra.centre.contains_root_of_unity(index), "the centre must contain E(", index, ")");
    require(p == infinite_prime ? algebra.centre.is_real() : index == 2 || p % index == 1,
            "no cyclotomic algebra has such a local index");
    algebra.indices[p] = index;
  }
  return algebra;
}

Number read_number(const Cyclotomic& x, const CyclotomicField& field) {
  require(field.level() % x.level() == 0, "a value must be written over its conductor");
  return field.evaluated(x.coefficients(), x.level());
}

// rec(field, localIndices, representatives, values): the positions of one marked element from each
// class, and one row of values there.
TabulatedCharacter read_character(const Value& value, const Elements& marked,
                                  const Classes& classes) {
  const Elements representatives = read_marked(value["representatives"], marked);
  const ValueMatrix row = read_value_matrix(value["values"]);
  require(row.rows() == 1 && row.columns() == representatives.size(),
          "each representative needs a value");
  const AbelianField field = read_field(value["field"]);
  require(field.contains(row.field(0)), "the field must contain the values");
  const CyclotomicField level(field.conductor());
  Numbers values(classes.count());
  std::vector<bool> is_given(classes.count());
  for (Index column = 0; column < row.columns(); ++column) {
    const Index c = classes.class_of(representatives[column]);
    values[c] = read_number(row.value(0, column), level);
    is_given[c] = true;
  }
  require(std::ranges::count(is_given, false) == 0, "each class needs a value");
  return {classes, read_local_data(field, value["localIndices"]), std::move(values)};
}

// The host's function takes rec(conductor, roots, orders, targets, polynomials).
NormOracle read_oracle(const Value& function) {
  return [&function](const NormEquations& equations, const Matrix& polynomials) {
    const auto write_order = [](const CyclicFactor& factor) { return factor.order; };
    return read_matrix(function({record({{"conductor", equations.field.conductor()},
                                         {"roots", equations.field.roots_of_unity()},
                                         {"orders", list_of(equations.automorphisms, write_order)},
                                         {"targets", list_of(equations.targets)},
                                         {"polynomials", write_matrix(polynomials)}})}));
  };
}

// The arguments begin (G with elements marked, a character, F, a solver of norm equations).
template <std::invocable<const IrreducibleModule&, const Elements&> Use>
Value with_module(const List& arguments, Use use) {
  const MarkedGroup group = read_group(arguments[0]);
  const Classes classes(group.group);
  const TabulatedCharacter character = read_character(arguments[1], group.marked, classes);
  require(read_value_matrix(arguments[1]["values"]).field(0) == character.field(),
          "the values must generate the field");
  return use(IrreducibleModule(character, read_field(arguments[2]), read_oracle(arguments[3])),
             group.marked);
}

// (..., the positions of generators)
Value irreducible_matrices(const List& arguments) {
  return with_module(arguments, [&](const IrreducibleModule& module, const Elements& marked) {
    const Group& group = module.character().group();
    const Elements generators = read_marked(arguments[4], marked);
    require(!generators.empty() && Closure(group, generators).subgroup().order() == group.order(),
            "the generators must generate the group");
    const Representation result = representation(module, generators);
    const auto write_places = [](const std::vector<Representation::Place>& places) {
      return list_of(places, [](const Representation::Place& place) {
        return tuple(write_position(place.column), write_position(place.block));
      });
    };
    return record({{"basis", write_basis(*result.field)},
                   {"blocks", list_of(result.blocks, write_matrix)},
                   {"places", list_of(result.places, write_places)}});
  });
}

// The distinct coefficients, and for each marked element the position of its own.
Value write_unit(const Matrix& unit, const Elements& marked) {
  const IntegerMatrix& numerators = unit.numerators();
  std::map<BigIntegers, Index> positions;
  Matrices values;
  Value entries = list_of(marked, [&](Element x) {
    BigIntegers key;
    for (Index a = 0; a < unit.columns(); ++a) key.push_back(numerators.get(x, a));
    const auto [entry, is_new] = positions.try_emplace(std::move(key), values.size());
    if (is_new) values.push_back(row_of(unit, x));
    return write_position(entry->second);
  });
  return record({{"values", write_matrix(stacked(values))}, {"entries", std::move(entries)}});
}

// (..., whether only the diagonal is wanted)
Value units(const List& arguments) {
  return with_module(arguments, [&](const IrreducibleModule& module, const Elements& marked) {
    const MatrixUnits result = matrix_units(module, arguments[4].boolean("the choice of units"));
    const auto write = [&](const Matrix& unit) { return write_unit(unit, marked); };
    return record({{"basis", write_basis(*result.field)}, {"units", list_of(result.units, write)}});
  });
}

// (a subgroup with all its elements marked, the restriction of a character, F). The result is fail,
// or has a subfield of F that will do, the centre over it, and the projector.
Value rank_one_projector(const List& arguments) {
  const MarkedGroup subgroup = read_group(arguments[0]);
  const Classes classes(subgroup.group);
  const TabulatedCharacter restricted = read_character(arguments[1], subgroup.marked, classes);
  const AbelianField field =
      restricted.algebra().least_subfield(read_field(arguments[2]), restricted.field());
  const LocalData algebra = restricted.algebra().over(field);
  const std::optional<Projector> projector = projector_of_rank_one(restricted, algebra);
  if (!projector) return Fail();
  const NumberField centre(algebra.centre);
  Matrices coefficients(subgroup.group.order(), Matrix(1, centre.degree()));
  for (const auto& [coefficient, elements] : projector->terms()) {
    const Matrix row = centre.coordinates({coefficient});
    for (const Element x : elements) coefficients[x] = row;
  }
  return record({{"field", write_field(field)},
                 {"center", write_field(algebra.centre)},
                 {"basis", write_basis(centre)},
                 {"projector", write_unit(stacked(coefficients), subgroup.marked)}});
}

// (K, a matrix over it): the positions of independent rows, from the first on.
Value independent_rows(const List& arguments) {
  const CyclotomicField level(read_field(arguments[0]).conductor());
  const ValueMatrix matrix = read_value_matrix(arguments[1]);
  const PrimeField field(level.level(), Int{1} << 30);
  const Integers zeta = field.roots_of_unity(level.level());
  const Integers images = map(matrix.values(), [&](const Cyclotomic& x) {
    return CyclotomicField::image(read_number(x, level), field, zeta);
  });
  Echelon span(field.prime());
  List positions;
  for (Index row = 0; row < matrix.rows(); ++row) {
    Integers vector;
    for (Index j = 0; j < matrix.columns(); ++j) vector.push_back(images[matrix.entry(row, j)]);
    if (span.add(vector)) positions.push_back(write_position(row));
  }
  return positions;
}

// (K, F, the inner products over K of a basis with itself, and then of its images under each
// generator with it, one below the other): the matrices of the generators over F.
Value matrices_from_inner_products(const List& arguments) {
  const auto centre = std::make_shared<NumberField>(read_field(arguments[0]));
  const auto field = std::make_shared<NumberField>(read_field(arguments[1]));
  const ValueMatrix matrix = read_value_matrix(arguments[2]);
  const Index copies = matrix.columns();
  require(copies > 0 && matrix.rows() % copies == 0 &&
              copies * centre->degree() <= limits::dense_dimension,
          "the inner products must form square matrices within the limit");
  require(centre->abelian().contains(field->abelian()), "the centre must contain the field");
  const Numbers values = map(matrix.values(), [&](const Cyclotomic& x) {
    require(centre->abelian().contains(x.field()), "the centre must contain the inner products");
    return read_number(x, *centre);
  });
  const InnerProduct product = [&](Index i, Element x, Index j) {
    return values[matrix.entry(x * copies + i, j)];
  };
  const Matrix form =
      times_blocks(over_rationals(*centre, copies, product, 0), centre->trace_form());
  require(is_positive_definite(form), "the inner product must be positive definite");
  const SharedModule spanned = spanned_module(centre, copies, product);
  Elements generators(matrix.rows() / copies - 1);
  std::iota(generators.begin(), generators.end(), 1);
  for (const Matrix& generator : spanned->matrices(generators))
    require(generator * form * transposed(generator) == form,
            "the inner product must be invariant");
  const SharedModule module = in_small_basis(spanned, generators, field);
  const auto write = [&](Element x) {
    return write_matrix(module->act(basis_over_scalars(*field, module->dimension()), x));
  };
  return record({{"basis", write_basis(*field)}, {"matrices", list_of(generators, write)}});
}

// (K, pairs [p, m_p], n, how many are wanted)
Value splitting_fields(const List& arguments) {
  const LocalData algebra = read_local_data(read_field(arguments[0]), arguments[1]);
  return list_of(minimal_splitting_fields(algebra, read_conductor(arguments[2], "n"),
                                          arguments[3].integer("the number of fields", 1, 64)),
                 write_field);
}

}  // namespace

Functions module_functions() {
  return {{"IrreducibleMatrices", 5, irreducible_matrices},
          {"MatrixUnits", 5, units},
          {"RankOneProjector", 3, rank_one_projector},
          {"IndependentRows", 2, independent_rows},
          {"MatricesFromInnerProducts", 3, matrices_from_inner_products},
          {"MinimalSplittingFields", 4, splitting_fields}};
}

}  // namespace schur
