#include "interface/formats.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"
#include "brauer/local_invariants.hpp"
#include "field/reciprocity.hpp"

namespace schur {

Integers read_integers(const Value& value, const char* what, Int least, Int greatest) {
  return map(value.list(what), [&](const Value& x) { return x.integer(what, least, greatest); });
}

Index read_position(const Value& value, const char* what, Index count) {
  return value.integer(what, 1, static_cast<Int>(count)) - 1;
}

Value write_position(Index position) { return static_cast<Int>(position + 1); }

Int read_conductor(const Value& value, const char* what) {
  return value.integer(what, 1, limits::conductor);
}

Integers read_units(const Value& value, Int modulus) {
  return map(value.list("the units"), [&](const Value& entry) {
    const Int unit = entry.integer_modulo("a unit", modulus);
    require(coprime(unit, modulus), unit, " is not a unit modulo ", modulus);
    return unit;
  });
}

Int read_small_prime(const Value& value) {
  const Int p = read_conductor(value, "the prime");
  require(is_prime(p), p, " is not a prime");
  return p;
}

Int read_prime(const Value& value) {
  return value.is<Infinity>() ? infinite_prime : read_small_prime(value);
}

Value write_prime(Int p) { return p == infinite_prime ? Value(Infinity()) : Value(p); }

AbelianField read_field(const Value& value) {
  const List& parts = value.list("a field", 3);
  const Int conductor = read_conductor(parts[1], "the conductor");
  AbelianField field(UnitSubgroup(conductor, read_units(parts[2], conductor)));
  require(read_conductor(parts[0], "the degree") == field.degree(), "a field has the wrong degree");
  return field;
}

Value write_field(const AbelianField& field) {
  return tuple(field.degree(), field.conductor(),
               list_of(field.conductor() == 1 ? Integers{1} : field.stabiliser().elements()));
}

Cyclotomic read_cyclotomic(const Value& value) {
  return Cyclotomic(map(value.list("a cyclotomic number"),
                        [](const Value& entry) { return entry.big_integer("a coefficient"); }));
}

ValueMatrix read_value_matrix(const Value& value) {
  std::vector<Cyclotomic> values = map(value["values"].list("the values"), read_cyclotomic);
  const Index count = values.size();
  const auto read_entry = [&](const Value& entry) {
    return read_position(entry, "an entry", count);
  };
  return {std::move(values), map(value["entries"].list("the entries"), [&](const Value& row) {
            return map(row.list("a row"), read_entry);
          })};
}

namespace {

Presentation read_relations(const Value& value) {
  const Int n = read_conductor(value["n"], "n");
  const List& generators = value["generators"].list("the generators");
  const Index rank = generators.size();
  require(rank <= limits::generators, rank, " generators are past the limit of ",
          limits::generators);
  const auto read_generator = [&](const Value& generator) {
    const List& triple = generator.list("a generator [a, b, c]", 3);
    return Presentation::Generator{read_conductor(triple[0], "the order a of a generator"),
                                   triple[1].integer_modulo("the exponent b of a generator", n),
                                   triple[2].integer_modulo("the exponent c of a generator", n)};
  };
  Presentation presentation{n, map(generators, read_generator), Integers(rank * (rank - 1) / 2)};
  const List& rows = value["commutators"].list("the list of commutators", rank == 0 ? 0 : rank - 1);
  for (Index i = 0; i < rows.size(); ++i) {
    const List& row = rows[i].list("a row of commutators", rank - 1 - i);
    for (Index j = i + 1; j < rank; ++j) {
      presentation.commutator(i, j) = row[j - i - 1].integer_modulo("a commutator's exponent d", n);
    }
  }
  return presentation;
}

}  // namespace

CyclotomicAlgebra read_algebra(const Value& value) {
  return about("<A> is not a valid cyclotomic algebra", [&] {
    return CyclotomicAlgebra::checked(read_field(value["center"]), read_relations(value));
  });
}

Value write_algebra(const CyclotomicAlgebra& algebra) {
  const Presentation& presentation = algebra.presentation;
  List rows;
  for (Index i = 0; i + 1 < presentation.rank(); ++i) {
    List row;
    for (Index j = i + 1; j < presentation.rank(); ++j)
      row.emplace_back(presentation.commutator(i, j));
    rows.emplace_back(std::move(row));
  }
  const auto write_generator = [](const Presentation::Generator& generator) {
    return tuple(generator.order, generator.action, generator.power);
  };
  return record({{"center", write_field(algebra.centre)},
                 {"n", presentation.n},
                 {"generators", list_of(presentation.generators, write_generator)},
                 {"commutators", std::move(rows)}});
}

std::vector<Component> read_components(const Value& value) {
  return map(value.list("the components"), [](const Value& component) {
    Component own{component["degree"].big_integer("a degree"),
                  component["count"].big_integer("a count"), read_algebra(component["algebra"])};
    require(own.degree > 0 && own.count > 0, "a degree and a count must be positive");
    return own;
  });
}

Value write_local_indices(const CyclotomicAlgebra& algebra) {
  if (algebra.presentation.has_trivial_factor_set()) return List();
  return list_of(brauer_class(algebra).local_indices(),
                 [](const auto& entry) { return tuple(write_prime(entry.first), entry.second); });
}

Value write_components(const std::vector<Component>& components) {
  Int done = 0;
  return list_of(components, [&](const Component& component) {
    if (++done % 16 == 0) {
      poll_interrupt();
      report_progress("components with known local indices", done, std::ssize(components));
    }
    return record({{"degree", component.degree},
                   {"count", component.count},
                   {"algebra", write_algebra(component.algebra)},
                   {"localIndices", write_local_indices(component.algebra)}});
  });
}

}  // namespace schur
