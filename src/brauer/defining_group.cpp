#include "brauer/defining_group.hpp"

#include "arith/primes.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {

DefiningGroup defining_group(const Presentation& presentation) {
  const SymbolGroup group(presentation);
  const Index rank = presentation.rank();
  DefiningGroup result;
  std::vector<Symbol> generators;
  std::vector<Index> sources;  // Which symbol each generator is a power of; `rank` for zeta.
  for (Index i = 0; i <= rank; ++i) {
    Symbol symbol = group.root_of_unity(0);
    (i < rank ? symbol.exponents[i] : symbol.root) = 1;
    const Int order = i < rank ? presentation.generators[i].order : presentation.n;
    for (const PrimePower& factor : factorise(order)) {
      for (Int step = 0; step < factor.exponent; ++step) {
        generators.push_back(symbol);
        sources.push_back(i);
        result.relative_orders.push_back(factor.prime);
        symbol = group.power(symbol, factor.prime);
      }
    }
  }

  const auto exponents = [&](Symbol symbol) {
    symbol.exponents.push_back(symbol.root);
    Integers digits;
    for (Index k = 0; k < generators.size(); ++k) {
      digits.push_back(symbol.exponents[sources[k]] % result.relative_orders[k]);
      symbol.exponents[sources[k]] /= result.relative_orders[k];
    }
    return digits;
  };
  for (Index j = 0; j < generators.size(); ++j) {
    result.powers.push_back(exponents(group.power(generators[j], result.relative_orders[j])));
    std::vector<Integers>& conjugates = result.conjugates.emplace_back();
    for (Index i = 0; i < j; ++i) {
      conjugates.push_back(
          exponents(group.product(generators[j], group.commutator(generators[j], generators[i]))));
    }
  }
  return result;
}

}  // namespace schur
