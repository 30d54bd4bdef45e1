// The kernel's functions that split modules over a finite field. Fields and modules are as a
// MatrixReader takes them.
#include <algorithm>

#include "algebra/table.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/matrix_format.hpp"
#include "interface/matrix_reader.hpp"
#include "module/cyclic_maps.hpp"
#include "module/meataxe.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

// A row of coordinates for each entry.
Value write_entries(const ModularMatrix& matrix, Index width) {
  return write_matrix(Matrix(reshaped(matrix, width).residues()))["numerators"];
}

// (a field, a module): for each composition factor rec(dimension, multiplicity, endomorphisms).
Value factors_of_module(const List& arguments) {
  MatrixReader reader(arguments[0]);
  const Module module = reader.module(arguments[1]);
  const ScalarImage field = reader.scalars().finite();
  return list_of(composition_factors(module.at(field)), [&](const CompositionFactor& factor) {
    return record({{"dimension", static_cast<Int>(factor.dimension() / field.width())},
                   {"multiplicity", static_cast<Int>(factor.multiplicity)},
                   {"endomorphisms", static_cast<Int>(factor.endomorphisms / field.width())}});
  });
}

// (a field, a module, the same space with other generators): fail unless each endomorphism of the
// second is one of the first. Otherwise rec(vectors, factor): generators of the first module, and
// its smallest composition factor over the prime field. In that, a generator of the scalars comes
// last.
Value module_with_same_commutant(const List& arguments) {
  MatrixReader reader(arguments[0]);
  const ScalarImage field = reader.scalars().finite();
  const Operators module = reader.module(arguments[1]).at(field);
  const Operators other = reader.module(arguments[2]).at(field);
  const Index size = module.front().size();
  require(other.front().size() == size, "the modules must have one dimension");
  const ModularMatrix commutant = transposed(all_homomorphisms(other, other), size);
  if (!std::ranges::all_of(
          module, [&](const Operator& g) { return intertwines(commutant, g.transposed(), g); }))
    return Fail();
  const auto write_vector = [&](const ModularMatrix& v) { return write_entries(v, field.width()); };
  const auto write_operator = [](const Operator& g) { return write_entries(g.dense(), g.size()); };
  return record(
      {{"vectors", list_of(random_seeds(module), write_vector)},
       {"factor", list_of(composition_factors(module).front().generators, write_operator)}});
}

}  // namespace

Functions finite_module_functions() {
  return {{"CompositionFactors", 2, factors_of_module},
          {"ModuleWithSameCommutant", 3, module_with_same_commutant}};
}

}  // namespace schur
