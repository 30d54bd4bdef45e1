// The component is a matrix ring over the crossed product of L = F(xi) by E/A, where E acts on the
// root by powers of |F|. That Galois group is cyclic, of an order m prime to the characteristic.
// Norms are onto, so a generator has a symbol v with v^m = 1, and the crossed product is the ring
// of endomorphisms of L over its centre Z. In it 1 + v + ... + v^(m-1) is the trace, so a basis b_i
// of L with the dual basis d_i gives the projections b_i (1 + v + ... + v^(m-1)) d_i.
#include "idempotent/primitive_idempotents.hpp"

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "arith/unit_subgroup.hpp"

namespace schur {
namespace {

using Numbers = std::vector<FieldPolynomial>;

// A generator u of E/A, with root^u = root^action and u^order = root^power modulo K.
struct Twisting {
  Element symbol;
  Int order;
  Int action;
  Int power;
};

// The power is 0 if it can be.
Twisting twisting_of(const CyclicSection& pair, const FiniteCyclotomicField& field) {
  const Group& group = pair.group();
  const Int n = pair.order();
  const UnitSubgroup galois_group(n, {residue(field.base().size(), n)});
  Twisting twisting{0, 1, mod(1, n), 0};
  for (const auto [symbol, action] : pair.symmetries()) {
    if (!galois_group.contains(action)) continue;
    const Int order = multiplicative_order(action, n);
    if (order > twisting.order)
      twisting = {symbol, order, action, pair.exponent(group.power(symbol, order))};
  }
  const Int norm = geometric_sum(twisting.action, twisting.order, n);
  for (Int j = 0; j < n; ++j) {
    if ((twisting.power + j * norm) % n != 0) continue;
    return {group.product(twisting.symbol, pair.coset(j)[0]), twisting.order, twisting.action, 0};
  }
  return twisting;
}

// The x_k with (u x)^k = u^k x_k, for k up to m. The last is the norm of x.
Numbers partial_norms(const FieldPolynomial& x, const Twisting& twisting,
                      const FiniteCyclotomicField& field) {
  Numbers norms{field.integer(1)};
  for (Int k = 0; k < twisting.order; ++k) {
    norms.push_back(field.product(field.conjugate(norms.back(), twisting.action), x));
  }
  return norms;
}

// An x with (u x)^m = 1. For u^m of order d, the norm of y^((|Z| - 1)/d) is a random d-th root of
// unity, and soon one has the inverse of u^m among its powers.
FieldPolynomial rescaling(const Twisting& twisting, Int n, const FiniteCyclotomicField& field) {
  if (twisting.power == 0) return field.integer(1);
  const FiniteField& base = field.base();
  const Int order = additive_order(twisting.power, n);
  const BigInt exponent = big_power(base.size(), field.degree() / twisting.order) / order;
  const FieldPolynomial target = field.root_of_unity(-twisting.power);
  std::mt19937_64 source(1);
  while (true) {
    std::vector<BigIntegers> coefficients(field.degree());
    for (BigIntegers& coefficient : coefficients) coefficient = base.random_element(source);
    const FieldPolynomial x = field.power(FieldPolynomial(base, coefficients), exponent);
    const FieldPolynomial norm = partial_norms(x, twisting, field).back();
    FieldPolynomial power = norm;
    for (Int j = 1; j < order; ++j, power = field.product(power, norm)) {
      if (power == target) return field.power(x, j);
    }
  }
}

struct DualBases {
  Numbers basis;
  Numbers dual;
};

// By Euler, the powers of xi are dual to the coefficients of g(X)/(X - xi), divided by g'(xi), for
// the minimal polynomial g over Z. Taking the trace out of those after 1 makes 1/m the dual of 1.
DualBases dual_bases(const Twisting& twisting, Int n, const FiniteCyclotomicField& field) {
  const Int m = twisting.order;
  Numbers cofactor{field.integer(1)};
  FieldPolynomial derivative = field.integer(1);
  for (Int k = 1; k < m; ++k) {
    const FieldPolynomial conjugate = field.root_of_unity(pow_mod(twisting.action, k, n));
    cofactor.insert(cofactor.begin(), field.integer(0));
    for (Int i = 0; i < k; ++i)
      cofactor[i] = cofactor[i] - field.product(conjugate, cofactor[i + 1]);
    derivative = field.product(derivative, field.root_of_unity(1) - conjugate);
  }
  const FieldPolynomial scale = field.inverse(derivative);
  DualBases bases{{field.integer(1)}, {field.inverse(field.integer(m))}};
  for (Int i = 1; i < m; ++i) {
    FieldPolynomial trace = field.integer(0);
    for (Int k = 0; k < m; ++k)
      trace = trace + field.root_of_unity(i * pow_mod(twisting.action, k, n));
    bases.basis.push_back(field.root_of_unity(i) - field.product(trace, bases.dual[0]));
    bases.dual.push_back(field.product(cofactor[i], scale));
  }
  return bases;
}

// The sum of the u^k y_k, as an element of FE on which K acts trivially.
CoefficientTable in_group_algebra(const Numbers& terms, Element symbol, const CyclicSection& pair,
                                  const FiniteCyclotomicField& field) {
  const Group& group = pair.group();
  const FieldPolynomial average = field.inverse(field.integer(pair.kernel_order()));
  ValuePool pool;
  std::vector<Index> entries(group.order(), pool.position(field.integer(0).coefficient(0)));
  Element power = 0;
  for (const FieldPolynomial& term : terms) {
    const FieldPolynomial lift = field.in_cyclic_group_algebra(term * average);
    for (Int j = 0; j < pair.order(); ++j) {
      const Index position = pool.position(lift.coefficient(j));
      for (const Element x : pair.coset(j)) entries[group.product(power, x)] = position;
    }
    power = group.product(power, symbol);
  }
  return {pool.release(), std::move(entries)};
}

}  // namespace

std::vector<CoefficientTable> component_idempotents(const CyclicSection& pair,
                                                    const FiniteCyclotomicField& field) {
  const Group& group = pair.group();
  const Twisting twisting = twisting_of(pair, field);
  const Numbers scalars = partial_norms(rescaling(twisting, pair.order(), field), twisting, field);
  const DualBases bases = dual_bases(twisting, pair.order(), field);

  Closure stabiliser(group, pair.generators());
  stabiliser.add(twisting.symbol);
  const Elements& members = stabiliser.subgroup().elements;
  const Elements transversal = right_transversal(group, members);

  std::vector<CoefficientTable> idempotents;
  for (Int i = 0; i < twisting.order; ++i) {
    Numbers terms;
    FieldPolynomial conjugate = bases.basis[i];
    for (Int k = 0; k < twisting.order; ++k) {
      terms.push_back(field.product(field.product(scalars[k], conjugate), bases.dual[i]));
      conjugate = field.conjugate(conjugate, twisting.action);
    }
    const CoefficientTable first = in_group_algebra(terms, twisting.symbol, pair, field);
    for (const Element by : transversal) {
      poll_interrupt();
      CoefficientTable& moved = idempotents.emplace_back(first);
      std::ranges::fill(moved.entries, 0);
      for (const Element x : members) moved.entries[group.conjugate(x, by)] = first.entries[x];
    }
  }
  return idempotents;
}

}  // namespace schur
