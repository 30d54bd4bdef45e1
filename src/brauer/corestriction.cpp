#include "brauer/corestriction.hpp"

#include <map>
#include <vector>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "brauer/operations.hpp"
#include "brauer/symbol_group.hpp"

namespace schur {
namespace {

// A unit b of the larger Galois group, with a symbol for each coset representative t of the smaller
// one. That symbol acts as t b / t', where t' represents the coset of t b. These multiply as
// monomial matrices do.
class InducedSymbols {
 public:
  struct Member {
    Int unit;
    std::vector<Symbol> symbols;
  };

  InducedSymbols(const Presentation& presentation, const UnitSubgroup& larger)
      : n_(presentation.n),
        group_(presentation),
        smaller_(presentation.galois_group()),
        transversal_(larger.transversal(smaller_)) {
    for (Index i = 0; i < transversal_.size(); ++i)
      positions_[smaller_.coset_representative(transversal_[i])] = i;
  }

  Member acting_as(Int unit) const {
    Member x{unit, {}};
    for (Index i = 0; i < transversal_.size(); ++i) {
      const Int back = inverse_mod(transversal_[moved(i, unit)], n_);
      x.symbols.push_back(group_.acting_as(mul_mod(mul_mod(transversal_[i], unit, n_), back, n_)));
    }
    return x;
  }

  Member product(Member x, const Member& y) const {
    poll_interrupt();
    for (Index i = 0; i < transversal_.size(); ++i)
      x.symbols[i] = group_.product(x.symbols[i], y.symbols[moved(i, x.unit)]);
    x.unit = mul_mod(x.unit, y.unit, n_);
    return x;
  }

  Member power(const Member& x, Int exponent) const {
    if (exponent == 1) return x;
    const Member half = power(product(x, x), exponent / 2);
    return exponent % 2 == 0 ? half : product(half, x);
  }

  Member commutator(const Member& x, const Member& y) const {
    return product(inverse(product(y, x)), product(x, y));
  }

  // Conjugation by b takes zeta^j at t to zeta^(j t b / t') at t', so the weights t make the sum
  // equivariant.
  Int root_exponent(const Member& x) const {
    Int sum = 0;
    for (Index i = 0; i < transversal_.size(); ++i)
      sum += mul_mod(SymbolGroup::root_exponent(x.symbols[i]), transversal_[i], n_);
    return sum % n_;
  }

 private:
  Index moved(Index i, Int unit) const {
    return positions_.at(smaller_.coset_representative(mul_mod(transversal_[i], unit, n_)));
  }

  Member inverse(const Member& x) const {
    Member result{inverse_mod(x.unit, n_), x.symbols};
    for (Index i = 0; i < transversal_.size(); ++i)
      result.symbols[moved(i, x.unit)] = group_.inverse(x.symbols[i]);
    return result;
  }

  Int n_;
  SymbolGroup group_;
  UnitSubgroup smaller_;
  Integers transversal_;
  std::map<Int, Index> positions_;
};

}  // namespace

CyclotomicAlgebra corestriction(const CyclotomicAlgebra& algebra, const AbelianField& subfield) {
  ensure(algebra.centre.contains(subfield), "a corestriction goes to a subfield");
  if (algebra.centre == subfield) return algebra;
  const Presentation inflated = inflate(algebra, algebra.centre.conductor()).presentation;
  const UnitSubgroup larger = subfield.galois_group_of_adjoining(inflated.n);
  const InducedSymbols group(inflated, larger);
  const std::vector<CyclicFactor> basis = larger.basis();
  std::vector<InducedSymbols::Member> symbols;
  symbols.reserve(basis.size());
  for (const CyclicFactor& factor : basis) symbols.push_back(group.acting_as(factor.generator));
  return {subfield, read_presentation(
                        inflated.n, basis, group, symbols,
                        [&](const InducedSymbols::Member& x) { return group.root_exponent(x); })};
}

}  // namespace schur
