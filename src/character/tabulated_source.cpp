#include "character/tabulated_source.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/primes.hpp"
#include "group/subgroup.hpp"

namespace schur {
namespace {

struct Generator {
  Element element;
  Int relative_order;
};

// For <x>Q, from the bottom: each generates a normal subgroup with those before it.
std::vector<Generator> normal_series(const Group& group, const Subgroup& subgroup, Element x) {
  std::vector<Generator> series;
  Closure below(group);
  const auto add_powers = [&](Element y) {
    Int order = 1;
    for (Element power = y; !below.contains(power); power = group.product(y, power)) ++order;
    for (const Int p : prime_divisors(order)) {
      while (order % p == 0) {
        order /= p;
        series.push_back({group.power(y, order), p});
      }
    }
    below.add(y);
  };
  add_powers(x);
  const Elements& elements = subgroup.elements;
  for (Index i = 0; below.subgroup().order() < subgroup.order(); i = (i + 1) % elements.size()) {
    const auto commutes = [&](Element g) {
      return below.contains(group.commutator(elements[i], g));
    };
    if (std::ranges::all_of(subgroup.generators, commutes)) add_powers(elements[i]);
  }
  return series;
}

// The classes of the members that centralise the root, each as a representative and a size.
std::vector<std::pair<Element, Int>> centralising_classes(const Extension& extension,
                                                          const Subgroup& subgroup) {
  const Group& top = extension.top();
  Closure centraliser(top);
  for (const Element x : subgroup.elements) {
    if (extension.centralises_root(x)) centraliser.add(x);
  }
  std::vector<std::pair<Element, Int>> classes;
  std::vector<bool> seen(top.order());
  for (const Element x : centraliser.subgroup().elements) {
    if (seen[x]) continue;
    poll_interrupt();
    seen[x] = true;
    Elements members{x};
    for (Index i = 0; i < members.size(); ++i) {
      for (const Element g : centraliser.subgroup().generators) {
        const Element conjugate = top.conjugate(members[i], g);
        if (!seen[conjugate]) members.push_back(conjugate);
        seen[conjugate] = true;
      }
    }
    classes.emplace_back(x, std::ssize(members));
  }
  return classes;
}

}  // namespace

TabulatedSource::TabulatedSource(Extension extension)
    : extension_(std::move(extension)),
      top_classes_(extension_.top()),
      twisted_(extension_),
      table_(top_classes_),
      positions_(extension_.top().order()) {}

std::vector<Monomial> TabulatedSource::own_monomials(const PrimeField& field) {
  std::vector<Index> same(top_classes_.count());
  std::iota(same.begin(), same.end(), 0);
  return schur::monomials(LabelledGroup::fused(top_classes_, same), field);
}

std::vector<Monomial> TabulatedSource::split(const Candidate& candidate, const PrimeField& field) {
  const Element x = top_classes_.representative(candidate.c);
  Closure subgroup =
      sylow_subgroup(extension_.top(), top_classes_.normaliser(x).subgroup(), candidate.q);
  subgroup.add(x);
  if (root_order() <= crossovers::root_order_for_preimage ||
      candidate.order * root_order() <= crossovers::table_for_preimage) {
    return split_by_table(subgroup.subgroup(), field);
  }
  return split_by_collection(subgroup.subgroup(), x, field);
}

std::vector<Monomial> TabulatedSource::split_by_table(const Subgroup& subgroup,
                                                      const PrimeField& field) {
  const Int n = root_order();
  for (Element i = 0; i < subgroup.order(); ++i) positions_[subgroup.elements[i]] = i;
  const Group group = extension_.preimage(subgroup, positions_);
  LabelledGroup labelled{
      &group, static_cast<Element>(1 % n), Elements(group.order(), no_element), {}};
  for (const Element t : subgroup.elements) {
    labelled.cells[positions_[t] * n + twisted_.conjugate_lift(t).shift] = twisted_.position({t}).c;
  }
  for (Index c = 0; c < twisted_.count(); ++c) labelled.labels.push_back({{c, n}});
  return schur::monomials(labelled, field);
}

std::vector<Monomial> TabulatedSource::split_by_collection(const Subgroup& subgroup, Element x,
                                                           const PrimeField& field) {
  const Int n = root_order();
  std::vector<Extension::Member> generators{{0, 1}};
  Integers orders{n};
  std::vector<Extension::Member> normal_forms{{0}};
  for (const auto [g, p] : normal_series(extension_.top(), subgroup, x)) {
    generators.insert(generators.begin(), {g});
    orders.insert(orders.begin(), p);
    const Index known = normal_forms.size();
    for (Index i = known; i < known * p; ++i) {
      normal_forms.push_back(extension_.product({g}, normal_forms[i - known]));
    }
  }
  for (Element i = 0; i < normal_forms.size(); ++i) positions_[normal_forms[i].coset] = i;
  const auto word = [&](Extension::Member y) {
    Word exponents(orders.size());
    Int digits = positions_[y.coset];
    exponents.back() = mod(y.shift - normal_forms[digits].shift, n);
    for (Index i = orders.size() - 1; i-- > 0; digits /= orders[i])
      exponents[i] = digits % orders[i];
    return exponents;
  };
  const PcRelations relations(orders, [&](Index j, Index i) {
    return word(i == j ? extension_.power(generators[i], orders[i])
                       : extension_.conjugate(generators[j], generators[i]));
  });

  const auto classes = centralising_classes(extension_, subgroup);
  Int order = 0;
  for (const auto& [t, size] : classes) order += size;
  const Int mean = field.inverse(field.reduce(order));
  std::vector<Mark> marks;
  for (const auto& [t, size] : classes) {
    const Element c = twisted_.position({t}).c;
    if (c != no_element)
      marks.push_back({word(twisted_.conjugate_lift(t)), {c, field.times(size, mean)}});
  }
  return schur::monomials(relations, marks, field);
}

}  // namespace schur
