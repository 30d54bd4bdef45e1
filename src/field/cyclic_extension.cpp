#include "field/cyclic_extension.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {

CyclicExtension::CyclicExtension(AbelianField base, AbelianField field,
                                 std::optional<Int> generator)
    : base_(std::move(base)), field_(std::move(field)) {
  require(field_.contains(base_), "the extension field does not contain the centre");
  Int exponent = 1;
  for (const Int unit : base_.stabiliser(field_.conductor()).generators()) {
    exponent = std::lcm(exponent, field_.stabiliser().order_modulo(unit));
  }
  require(exponent == degree(), "the extension is not cyclic");
  if (generator) {
    require(generates(*generator), "E(", field_.conductor(), ") -> E(", field_.conductor(), ")^",
            *generator, " does not generate the Galois group of the extension");
    generator_ = *generator;
  }
  for (; !generates(generator_); ++generator_) poll_interrupt();
}

bool CyclicExtension::generates(Int unit) const {
  return coprime(unit, field_.conductor()) && base_.stabiliser().contains(unit) &&
         field_.stabiliser().order_modulo(unit) == degree();
}

CyclicExtension CyclicExtension::inside(const AbelianField& base, Int n, const Integers& fixing,
                                        Int generator) {
  const UnitSubgroup over_base = base.stabiliser(common_conductor(base.conductor(), n));
  require(coprime(generator, n), generator, " is not a unit modulo ", n);
  // The generator matters only modulo `fixing`. Find a unit in its coset that fixes the base.
  const Int exponent = over_base.units().exponent();
  const Integers units = over_base.generators();
  const UnitSubgroup subgroup(n, fixing);
  std::vector<CyclicFactor> factors;
  for (const Integers& list : {units, subgroup.generators()}) {
    for (const Int unit : list) factors.push_back({unit, exponent});
  }
  const std::optional<Integers> exponents = UnitLogarithm(n, factors)(generator);
  require(exponents.has_value(), "the generator moves the centre");
  AbelianField field = base.fixed_extension(subgroup);
  const Int reduced = product_of_powers(units, *exponents, field.conductor());
  return {base, std::move(field), reduced};
}

Int CyclicExtension::logarithm(Int unit) const {
  const Int exponent = field_.stabiliser().units().exponent();
  std::vector<CyclicFactor> generators{{generator_, exponent}};
  for (const Int fixing : field_.stabiliser().generators())
    generators.push_back({fixing, exponent});
  const std::optional<Integers> exponents = UnitLogarithm(field_.conductor(), generators)(unit);
  ensure(exponents.has_value(), "an automorphism over the base is a power of the generator");
  return exponents->front() % degree();
}

}  // namespace schur
