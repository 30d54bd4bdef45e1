#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "arith/errors.hpp"
#include "arith/irreducible_polynomial.hpp"
#include "arith/limits.hpp"
#include "brauer/rescaling.hpp"
#include "brauer/symbol_group.hpp"
#include "idempotent/central_idempotents.hpp"
#include "idempotent/primitive_idempotents.hpp"
#include "idempotent/simple_components.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_algebra_format.hpp"

namespace schur {
namespace {

// (G, pairs of elements of its algebra, a period of the powers of theta)
Value group_algebra_products(const List& arguments) {
  const MarkedGroup group = read_listed_group(arguments[0]);
  const Classes classes(group.group);
  const Index period = arguments[2].integer("the period", 1, limits::value_conductor);
  return list_of(arguments[1].list("the pairs"), [&](const Value& pair) {
    const List& factors = pair.list("a pair", 2);
    const CoefficientTable left = read_coefficients(factors[0], group);
    const CoefficientTable right = read_coefficients(factors[1], group);
    return write_coefficients(group_algebra_product(classes, left, right, period), group);
  });
}

// The kinds are numbered from 0, for `none`.
PairKind read_kind(const Value& value, PairKind least) {
  return static_cast<PairKind>(value.integer("the kind of pair", static_cast<Int>(least),
                                             static_cast<Int>(PairKind::extremely_strong)));
}

Elements read_marked(const Value& value, const MarkedGroup& group) {
  return map(value.list("the generators"), [&](const Value& position) {
    return group.marked[read_position(position, "a generator", group.marked.size())];
  });
}

// Writes each element once, as the pairs [generator, exponent] of a word.
class WordList {
 public:
  explicit WordList(const Group& group) : group_(&group) {}

  Value positions(const Elements& elements) {
    return list_of(elements, [&](Element x) {
      const auto [entry, is_new] = positions_.try_emplace(x, words_.size());
      if (is_new) words_.push_back(syllables(group_->word(x)));
      return write_position(entry->second);
    });
  }
  Value release() { return std::move(words_); }

 private:
  static Value syllables(const std::vector<Index>& word) {
    List pairs;
    for (auto start = word.begin(); start != word.end();) {
      const auto end =
          std::find_if(start, word.end(), [&](Index letter) { return letter != *start; });
      pairs.push_back(tuple(write_position(*start), Int{end - start}));
      start = end;
    }
    return pairs;
  }

  const Group* group_;
  std::map<Element, Index> positions_;
  List words_;
};

// (G, kind). Each pair is rec(index, order, kernel, subgroup), with [G:A], [A:K] and generators.
Value shoda_pairs(const List& arguments) {
  const Group group = read_group(arguments[0]).group;
  const PairKind kind = read_kind(arguments[1], PairKind::shoda);
  const Classes classes(group);
  const Index components =
      classes.power_orbits(UnitSubgroup::all(classes.exponent())).leaders().size();
  require(components * group.order() <= limits::components_times_order, "the ", components,
          " components times the order of <G> are past the limit of ",
          limits::components_times_order, " for Shoda pairs");
  WordList words(group);
  List pairs;
  for_each_simple_component(classes, [&](const SimpleComponent& component) {
    const std::optional<CyclicSection> pair = component.pair(kind);
    if (!pair) return;
    pairs.push_back(record({{"index", pair->index()},
                            {"order", pair->order()},
                            {"kernel", words.positions(pair->kernel_generators())},
                            {"subgroup", words.positions(pair->generators())}}));
  });
  return record({{"pairs", std::move(pairs)},
                 {"words", words.release()},
                 {"components", static_cast<Int>(components)}});
}

// (G with elements marked, the positions of generators of A, and of K). A strong pair also gets its
// algebra, and whether A/K has a complement in N/K.
Value examine_pair(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  const std::optional<CyclicSection> pair = CyclicSection::between(
      group.group, read_marked(arguments[1], group), read_marked(arguments[2], group));
  const PairKind kind = pair ? pair->kind() : PairKind::none;
  if (kind < PairKind::strong) {
    return record({{"kind", static_cast<Int>(kind)}, {"isCyclic", pair.has_value()}});
  }
  const Presentation relations = pair->presentation();
  const bool splits = split_off(relations, relations.galois_basis(), {}, 1).has_value();
  return record({{"kind", static_cast<Int>(kind)},
                 {"degree", pair->index()},
                 {"hasComplement", splits},
                 {"algebra", write_algebra(CyclotomicAlgebra::over_fixed_field(relations))}});
}

// rec(prime, modulus)
std::unique_ptr<FiniteField> read_finite_field(const Value& value, const Group& group) {
  auto field = std::make_unique<FiniteField>(value["prime"].big_integer("the characteristic"),
                                             read_polynomial(value["modulus"]));
  require(big_mod(group.order(), field->prime()) != 0,
          "the characteristic must not divide the order of the group");
  return field;
}

void check_coefficient_count(Index idempotents, const Group& group) {
  require(idempotents * group.order() <= limits::entries, "the ", idempotents, " idempotents with ",
          group.order(), " coefficients each are past the limit of ", limits::entries,
          " coefficients");
}

Value write_central_idempotents(const MarkedGroup& group, CoefficientField& field, PairKind kind) {
  const Classes classes(group.group);
  const Index count = classes.power_orbits(field.galois_group(classes.exponent())).leaders().size();
  check_coefficient_count(count, group.group);
  const auto write_row = [](const std::vector<Index>& row) { return list_of(row, write_position); };
  List pieces;
  for_each_simple_component(classes, [&](const SimpleComponent& component) {
    if (kind != PairKind::none && !component.pair(kind)) return;
    const ExactCharacter character = component.character();
    const CentralIdempotents idempotents = central_idempotents(classes, character, field);
    pieces.push_back(record({{"degree", character.degree},
                             {"fieldDegree", character.field.degree()},
                             {"values", write_polynomials(idempotents.values)},
                             {"rows", list_of(idempotents.rows, write_row)}}));
  });
  const auto write_class = [&](Element x) { return write_position(classes.class_of(x)); };
  return record({{"pieces", std::move(pieces)},
                 {"classes", list_of(group.marked, write_class)},
                 {"components", static_cast<Int>(count)}});
}

// (G with elements marked, an abelian or a finite field, the kind of pair that a component must
// have)
Value primitive_central_idempotents(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  const PairKind kind = read_kind(arguments[2], PairKind::none);
  if (arguments[1].is<List>()) {
    AbelianCoefficients abelian(read_field(arguments[1]));
    return write_central_idempotents(group, abelian, kind);
  }
  const std::unique_ptr<FiniteField> field = read_finite_field(arguments[1], group.group);
  FiniteCoefficients finite(*field);
  return write_central_idempotents(group, finite, kind);
}

// (G, a finite field, positions of generators of K, that of the root, a polynomial that is 0 at xi)
Value idempotents_of_pair(const List& arguments) {
  const MarkedGroup group = read_listed_group(arguments[0]);
  const std::unique_ptr<FiniteField> field = read_finite_field(arguments[1], group.group);
  const Elements kernel = read_marked(arguments[2], group);
  const Element root = group.marked[read_position(arguments[3], "the root", group.marked.size())];
  require(Closure(group.group, kernel).is_normalised_by(root),
          "the root must normalise the kernel");
  const CyclicSection pair(group.group, kernel, root);
  require(pair.kind() >= PairKind::strong, "the subgroups must be a strong Shoda pair");
  check_coefficient_count(pair.index(), group.group);
  const FieldPolynomial vanishing(*field, map(arguments[4].list("a polynomial"), read_polynomial));
  return list_of(
      component_idempotents(pair, FiniteCyclotomicField(*field, pair.order(), vanishing)),
      [&](const CoefficientTable& table) { return write_coefficients(table, group); });
}

// (A, a, b): the exponent t in u_a u_b = u_ab zeta^t, and a unit that acts on K(zeta) as u_a does.
Value factor_set(const List& arguments) {
  const CyclotomicAlgebra algebra = read_algebra(arguments[0]);
  const Int n = algebra.presentation.n;
  const Integers units = read_units(tuple(arguments[1], arguments[2]), n);
  require(algebra.presentation.galois_group().contains_all(units), "the units must fix the centre");
  const SymbolGroup symbols(algebra.presentation);
  const UnitSubgroup fixing =
      algebra.centre.stabiliser(common_conductor(algebra.centre.conductor(), n));
  return record(
      {{"exponent", symbols.product(symbols.acting_as(units[0]), symbols.acting_as(units[1])).root},
       {"automorphism", fixing.lift(units[0], n).value()}});
}

// (p, degree): the coefficients, from the constant one upwards.
Value defining_polynomial(const List& arguments) {
  const Int degree = arguments[1].integer("the degree of a finite field with no Conway polynomial",
                                          1, limits::finite_field_degree);
  const ModularPolynomial f = irreducible_polynomial(read_small_prime(arguments[0]), degree);
  List coefficients;
  for (Int i = 0; i <= degree; ++i) coefficients.emplace_back(f.coefficient(i));
  return coefficients;
}

// (rec(prime, modulus), a polynomial over that field): one of its roots there.
Value root_in_field(const List& arguments) {
  const FiniteField field(arguments[0]["prime"].big_integer("the characteristic"),
                          read_polynomial(arguments[0]["modulus"]));
  const FieldPolynomial f(field, map(arguments[1].list("a polynomial"), read_polynomial));
  require(f.degree() > 0, "the polynomial must not be constant");
  const std::vector<FieldPolynomial> factors = f.linear_factors();
  require(!factors.empty(), "the polynomial must have a root");
  return list_of((FieldPolynomial(field) - factors.front()).coefficient(0));
}

}  // namespace

Functions idempotent_functions() {
  return {{"GroupAlgebraProducts", 3, group_algebra_products},
          {"ShodaPairs", 2, shoda_pairs},
          {"ExaminePair", 3, examine_pair},
          {"CentralIdempotents", 3, primitive_central_idempotents},
          {"PrimitiveIdempotents", 5, idempotents_of_pair},
          {"FactorSet", 3, factor_set},
          {"IrreduciblePolynomial", 2, defining_polynomial},
          {"RootInField", 2, root_in_field}};
}

}  // namespace schur
