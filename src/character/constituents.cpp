#include "character/constituents.hpp"

#include <numeric>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "brauer/local_invariants.hpp"
#include "character/components.hpp"
#include "character/induction.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// The coordinates of a value in a basis of the integers of its field are far below the prime. So
// the images of all its conjugates tell them.
Numbers exact_values(const GaloisOrbit& orbit, Int unit, const PrimeField& residues) {
  const NumberField field(orbit.field);
  const Integers zeta = residues.roots_of_unity(field.level());
  ModularMatrices bases;
  ModularMatrices values;
  for (const Conjugate& member : orbit.members) {
    Integers basis;
    for (const Number& x : field.basis())
      basis.push_back(CyclotomicField::image(x, residues, zeta, member.unit % field.level()));
    bases.push_back(ModularMatrix::row(basis, residues.prime()));
    values.push_back(ModularMatrix::row(member.values, residues.prime()));
  }
  const ModularMatrix coordinates = solution(stacked(bases), stacked(values)).value();
  Numbers numbers = field.numbers(Matrix(least_residues(transposed(coordinates))));
  for (Number& x : numbers) x = field.conjugate(x, unit % field.level());
  return numbers;
}

}  // namespace

template <class Source>
std::vector<CharacterConstituent> constituents_of(Source& source, const Numbers& values,
                                                  const AbelianField& field,
                                                  const AbelianField& larger) {
  const ClassTable& classes = source.classes();
  const PrimeField residues =
      induction_field(classes, std::lcm(classes.exponent(), field.conductor()));
  const Integers zeta = residues.roots_of_unity(field.conductor());
  LinearForm product;
  for (Index c = 0; c < classes.count(); ++c) {
    const Int share = residues.inverse(residue(classes.centraliser_order(c), residues.prime()));
    product.emplace_back(
        c, residues.times(share, CyclotomicField::image(values[c], residues, zeta, -1)));
  }
  std::vector<CharacterConstituent> found;
  std::vector<GaloisOrbit> orbits;
  for (const GaloisOrbit& orbit : irreducible_characters(source, residues)) {
    const UnitSubgroup alike = orbit.field.intersection(larger).stabiliser(classes.exponent());
    std::set<Int> seen;
    for (const auto& [unit, own] : orbit.members) {
      const Int multiplicity = evaluate(product, own, residues);
      if (multiplicity == 0 || !seen.insert(alike.coset_representative(unit)).second) continue;
      require(multiplicity <= limits::group_order, "the values must be those of a character");
      found.push_back({{orbit.field, {}}, exact_values(orbit, unit, residues), multiplicity});
      orbits.push_back(orbit);
    }
  }
  Index i = 0;
  for (const Component& component : components_of_orbits(source, residues, std::move(orbits)))
    found[i++].algebra.indices = brauer_class(component.algebra).local_indices();
  return found;
}

template std::vector<CharacterConstituent> constituents_of(SubgroupSource&, const Numbers&,
                                                           const AbelianField&,
                                                           const AbelianField&);
template std::vector<CharacterConstituent> constituents_of(WholeCover&, const Numbers&,
                                                           const AbelianField&,
                                                           const AbelianField&);

}  // namespace schur
