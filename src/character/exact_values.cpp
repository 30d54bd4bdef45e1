#include "character/exact_values.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"

namespace schur {
namespace {

// Cooley and Tukey: the sums of values[j] w^(ij), where w is zeta[stride] and has their number as
// its order.
Integers fourier_transform(const Integers& values, const Integers& zeta, Index stride,
                           const PrimeField& field) {
  const Index n = values.size();
  if (n == 1) return values;
  const auto p = static_cast<Index>(prime_divisors(static_cast<Int>(n)).front());
  std::vector<Integers> parts(p);
  for (Index j = 0; j < n; ++j) parts[j % p].push_back(values[j]);
  for (Integers& part : parts) part = fourier_transform(part, zeta, stride * p, field);
  Integers sums(n);
  for (Index i = 0; i < n; ++i) {
    if (i % 64 == 63) poll_interrupt();
    ProductSum sum;
    const Index inner = i % (n / p);
    for (Index r = 0, power = 0; r < p; ++r, power = power + i < n ? power + i : power + i - n) {
      sum.add(parts[r][inner], zeta[power * stride]);
    }
    sums[i] = sum.value(field);
  }
  return sums;
}

// The eigenvalues of an element, from the values at its powers. A value that is the same at all
// generators is an integer: it differs from one by a multiple of the prime, and by less than it.
EigenvalueSum value_at(const Integers& character, Index c, const ClassTable& classes,
                       const Integers& zeta, const PrimeField& field) {
  const Int order = classes.element_order(c);
  Integers at_inverse_powers(order);
  bool is_rational = true;
  for (Int j = 0; j < order; ++j) {
    const Index power = classes.power(c, -j);
    at_inverse_powers[j] = character[power];
    if (classes.leader(power) == c && character[power] != character[c]) is_rational = false;
  }
  if (is_rational) return {1, {{0, field.lift(character[c])}}};

  const Integers sums = fourier_transform(at_inverse_powers, zeta, 1, field);
  const Int mean = field.inverse(order);
  Int common = order;
  for (Int j = 0; j < order; ++j) {
    if (sums[j] != 0) common = std::gcd(common, j);
  }
  EigenvalueSum value{order / common, {}};
  for (Int j = 0; j < order; ++j) {
    if (sums[j] == 0) continue;
    const Int multiplicity = field.times(sums[j], mean);
    ensure(multiplicity <= character[0], "an eigenvalue has a multiplicity");
    value.multiples.emplace(j / common, multiplicity);
  }
  return value;
}

}  // namespace

ExactTable exact_table(const std::vector<GaloisOrbit>& orbits, const ClassTable& classes,
                       const PrimeField& field) {
  std::map<Int, Integers> roots;
  for (const Index c : classes.rational_classes()) {
    const Int order = classes.element_order(c);
    if (!roots.contains(order)) roots.emplace(order, field.roots_of_unity(order));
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
    EigenvalueSum conjugate{n, {}};
    for (const auto& [j, multiple] : table.values[own].multiples)
      conjugate.multiples.emplace(mul_mod(j, unit, n), multiple);
    return entry->second = position(std::move(conjugate));
  };

  for (const GaloisOrbit& orbit : orbits) {
    report_progress("characters written out", std::ssize(table.entries),
                    static_cast<Int>(classes.count()));
    Elements at_leaders(classes.count());
    for (const Index c : classes.rational_classes()) {
      at_leaders[c] = position(
          value_at(orbit.members[0].values, c, classes, roots[classes.element_order(c)], field));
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
