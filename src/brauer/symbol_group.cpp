#include "brauer/symbol_group.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/modular.hpp"

namespace schur {

SymbolGroup::SymbolGroup(const Presentation& presentation)
    : presentation_(&presentation), logarithm_(presentation.n, presentation.galois_basis()) {}

Symbol SymbolGroup::acting_as(Int b) const {
  std::optional<Integers> exponents = logarithm_(b);
  ensure(exponents.has_value(), "each automorphism over the centre has a symbol");
  return {std::move(*exponents), 0};
}

// u_j^e u_i^f = u_i^f u_j^e zeta^(d_ij N_i(f) N_j(e)), where N_i(e) = 1 + b + ... + b^(e-1) for the
// action b of u_i.
void SymbolGroup::multiply_by_generator(Symbol& symbol, Index i, Int exponent) const {
  const Int n = presentation_->n;
  const std::vector<Presentation::Generator>& u = presentation_->generators;
  const auto act = [&](Int root, Index j, Int sum) {  // b^e = 1 + (b - 1) N(e).
    return mul_mod(root, 1 + mul_mod(u[j].action - 1, sum, n), n);
  };
  const Int own_sum = geometric_sum(u[i].action, exponent, n);
  Int carried = 0;
  symbol.exponents[i] += exponent;
  if (symbol.exponents[i] >= u[i].order) {
    symbol.exponents[i] -= u[i].order;
    carried = u[i].power;
  }
  for (Index j = i + 1; j < u.size(); ++j) {
    if (symbol.exponents[j] == 0) continue;
    const Int sum = geometric_sum(u[j].action, symbol.exponents[j], n);
    carried = act(carried, j, sum) +
              mul_mod(mul_mod(presentation_->commutator(i, j), own_sum, n), sum, n);
  }
  symbol.root = mod(carried + act(symbol.root, i, own_sum), n);
}

Symbol SymbolGroup::product(Symbol left, const Symbol& right) const {
  for (Index i = 0; i < right.exponents.size(); ++i) {
    if (right.exponents[i] != 0) multiply_by_generator(left, i, right.exponents[i]);
  }
  left.root = mod(left.root + right.root, presentation_->n);
  return left;
}

Symbol SymbolGroup::inverse(const Symbol& symbol) const {
  Symbol result = root_of_unity(0);
  for (Index i = 0; i < result.exponents.size(); ++i) {
    result.exponents[i] = mod(-symbol.exponents[i], presentation_->generators[i].order);
  }
  result.root = mod(-product(symbol, result).root, presentation_->n);
  return result;
}

Symbol SymbolGroup::power(Symbol base, Int exponent) const {
  Symbol result = root_of_unity(0);
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = product(std::move(result), base);
    if (exponent > 1) base = product(base, base);
  }
  return result;
}

Symbol SymbolGroup::commutator(const Symbol& x, const Symbol& y) const {
  // The Galois group is abelian, so xy and yx differ by a root of unity.
  return root_of_unity(mod(product(x, y).root - product(y, x).root, presentation_->n));
}

Int SymbolGroup::root_exponent(const Symbol& symbol) {
  ensure(std::ranges::all_of(symbol.exponents, [](Int e) { return e == 0; }),
         "a relation of the Galois group gives a root of unity");
  return symbol.root;
}

}  // namespace schur
