#include "character/exact_values.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"

namespace schur {
namespace {

// A value that is the same at all generators of a cyclic group is an integer: it differs from one
// by a multiple of the prime, and each conjugate of that difference is smaller than the prime.
EigenvalueSum value_at(const Integers& character, Index c, const ClassTable& classes,
                       const Integers& zeta, const PrimeField& field) {
  const Int order = classes.element_order(c);
  Integers traces(order);
  bool is_rational = true;
  for (Int j = 0; j < order; ++j) {
    const Index power = classes.power(c, j);
    traces[j] = character[power];
    if (classes.leader(power) == c && character[power] != character[c]) is_rational = false;
  }
  if (is_rational) return {1, {{0, field.lift(character[c])}}};

  ZetaSum terms = eigenvalues(traces, zeta, field);
  Int common = order;
  for (const ZetaMultiple& term : terms) common = std::gcd(common, term.exponent);
  for (ZetaMultiple& term : terms) term.exponent /= common;
  return {order / common, std::move(terms)};
}

}  // namespace

// The multiplicity of zeta^j is the mean of traces[k] zeta^(-jk). As in Bluestein's Fourier
// transform, one product of polynomials gives all of them, since -jk = T(j) + T(k) - T(j + k) for
// T(m) = m(m-1)/2.
ZetaSum eigenvalues(const Integers& traces, const Integers& zeta, const PrimeField& field) {
  poll_interrupt();
  const Int n = std::ssize(traces);
  const auto triangle = [](Int m) { return m * (m - 1) / 2; };
  Integers chirp(2 * n - 1);
  for (Int m = 0; m < 2 * n - 1; ++m) chirp[m] = zeta[mod(-triangle(m), n)];
  Integers reversed(n);
  for (Int k = 0; k < n; ++k) reversed[n - 1 - k] = field.times(traces[k], zeta[triangle(k) % n]);
  const Integers sums = convolution(chirp, reversed, field);

  const Int mean = field.inverse(n);
  ZetaSum terms;
  Int missing = traces[0];
  for (Int j = 0; j < n; ++j) {
    if (sums[n - 1 + j] == 0) continue;
    terms.push_back({j, field.times(field.times(sums[n - 1 + j], zeta[triangle(j) % n]), mean)});
    missing -= terms.back().count;
    ensure(missing >= 0, "the multiplicities of the eigenvalues add up to the dimension");
  }
  return terms;
}

ExactTable exact_table(const std::vector<GaloisOrbit>& orbits, const ClassTable& classes,
                       const PrimeField& field) {
  std::map<Int, Integers> zeta;
  for (const Index c : classes.rational_classes()) {
    const Int order = classes.element_order(c);
    if (!zeta.contains(order)) zeta.emplace(order, field.roots_of_unity(order));
  }
  ExactTable table;
  std::map<EigenvalueSum, Element> positions;
  const auto position = [&](EigenvalueSum value) {
    const auto [entry, is_new] =
        positions.emplace(std::move(value), static_cast<Element>(positions.size()));
    if (is_new) table.values.push_back(entry->first);
    return entry->second;
  };
  std::map<std::pair<Element, Int>, Element> conjugates;
  const auto conjugate_position = [&](Element own, Int unit) {
    const Int n = table.values[own].n;
    if (n == 1) return own;
    const auto [entry, is_new] = conjugates.try_emplace({own, unit % n});
    if (!is_new) return entry->second;
    EigenvalueSum conjugate = table.values[own];
    for (ZetaMultiple& term : conjugate.terms) term.exponent = mul_mod(term.exponent, unit, n);
    std::ranges::sort(conjugate.terms);
    return entry->second = position(std::move(conjugate));
  };

  for (const GaloisOrbit& orbit : orbits) {
    report_progress("characters written out", std::ssize(table.entries),
                    static_cast<Int>(classes.count()));
    Elements at_leaders(classes.count());
    for (const Index c : classes.rational_classes()) {
      at_leaders[c] = position(
          value_at(orbit.members[0].values, c, classes, zeta[classes.element_order(c)], field));
    }
    Elements first(classes.count());
    for (Index c = 0; c < classes.count(); ++c)
      first[c] = conjugate_position(at_leaders[classes.leader(c)], classes.unit(c));
    for (const Conjugate& member : orbit.members) {
      poll_interrupt();
      Elements& row = table.entries.emplace_back(classes.count());
      for (Index c = 0; c < classes.count(); ++c) row[c] = first[classes.power(c, member.unit)];
    }
  }
  return table;
}

}  // namespace schur
