#include "group/pc_subgroup.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {

Index depth_of(const Word& x) {
  return std::ranges::find_if(x, [](Int exponent) { return exponent != 0; }) - x.begin();
}

Int spanned_order(const Collector& group, const Words& generators) {
  Int order = 1;
  for (const Word& generator : generators) {
    if (__builtin_mul_overflow(order, group.relative_order(depth_of(generator)), &order)) {
      return std::numeric_limits<Int>::max();
    }
  }
  return order;
}

PcSubgroup::PcSubgroup(const Collector& group, const Words& generators)
    : group_(&group), generators_(group.rank() - 1), inverses_(group.rank() - 1) {
  for (const Word& generator : generators) store(generator);
}

PcSubgroup PcSubgroup::whole(const Collector& group) {
  PcSubgroup whole(group);
  for (Index i = 0; i + 1 < group.rank(); ++i) whole.store(group.generator(i));
  return whole;
}

void PcSubgroup::store(Word generator) {
  const Index depth = depth_of(generator);
  inverses_[depth] = group_->inverse(generator);
  generators_[depth] = std::move(generator);
  ++rank_;
}

Words PcSubgroup::generators() const {
  Words listed;
  listed.reserve(rank_);
  for (const Word& generator : generators_) {
    if (!generator.empty()) listed.push_back(generator);
  }
  return listed;
}

Word PcSubgroup::reduce(Word x) const {
  for (Index depth = 0; depth < generators_.size(); ++depth) {
    if (x[depth] != 0 && has_depth(depth)) group_->multiply_by_power(x, inverses_[depth], x[depth]);
  }
  return x;
}

bool PcSubgroup::close(Words elements, const Words& acting,
                       const std::function<bool(const Word&)>& allows) {
  for (Index next = 0; next < elements.size(); ++next) {
    Word x = reduce(std::move(elements[next]));
    const Index depth = depth_of(x);
    if (depth >= generators_.size()) continue;
    poll_interrupt();
    const Int p = group_->relative_order(depth);
    Word generator = group_->power(x, inverse_mod(x[depth], p));
    if (allows && !allows(generator)) return false;
    if (x[depth] != 1) elements.push_back(std::move(x));
    elements.push_back(group_->power(generator, p));
    for (const Word& h : acting) elements.push_back(group_->conjugate(generator, h));
    for (const Word& known : generators_) {
      if (!known.empty()) elements.push_back(group_->commutator(generator, known));
    }
    store(std::move(generator));
  }
  return true;
}

PcSubgroup PcSubgroup::commutators_with(const Words& others, const Words& acting) const {
  PcSubgroup commutators(*group_);
  for (const Word& x : generators()) {
    Words elements;
    for (const Word& y : others) elements.push_back(group_->commutator(x, y));
    commutators.close(std::move(elements), acting);
  }
  return commutators;
}

PcSubgroup PcSubgroup::next_term(const Words& acting) const {
  const Words own = generators();
  PcSubgroup term = commutators_with(acting, acting);
  if (term.rank() == rank()) term = commutators_with(own, acting);
  Index depth = 0;
  while (has_depth(depth) == term.has_depth(depth)) ++depth;
  Words powers;
  for (const Word& x : own) powers.push_back(group_->power(x, group_->relative_order(depth)));
  term.close(std::move(powers));
  return term;
}

PcSeries::PcSeries(std::vector<PcSubgroup> terms)
    : group_(&terms.front().group()), terms_(std::move(terms)) {
  terms_.emplace_back(*group_);
  for (Index layer = 0; layer + 1 < terms_.size(); ++layer) {
    if (terms_[layer].rank() == 0) break;
    layers_.push_back(generators_.size());
    for (Word& generator : terms_[layer].generators()) {
      const Index depth = depth_of(generator);
      if (terms_[layer + 1].has_depth(depth)) continue;
      depths_.push_back(depth);
      generators_.push_back(std::move(generator));
    }
  }
  layers_.push_back(generators_.size());
  generators_.push_back(group_->root());
}

PcSeries PcSeries::elementary(const PcSubgroup& subgroup) {
  const Words acting = subgroup.generators();
  std::vector<PcSubgroup> terms{subgroup};
  while (terms.back().rank() > 0) terms.push_back(terms.back().next_term(acting));
  return PcSeries(std::move(terms));
}

// Modulo the next term, the least depth of a member is one of the layer's.
Word PcSeries::exponents(Word x) const {
  Word exponents(generators_.size());
  for (Index layer = 0; layer + 1 < layers_.size(); ++layer) {
    const PcSubgroup& below = terms_[layer + 1];
    Word reduced = below.reduce(x);
    for (Index i = layers_[layer]; i < layers_[layer + 1]; ++i) {
      exponents[i] = reduced[depths_[i]];
      if (exponents[i] == 0) continue;
      const Word power = group_->power(generators_[i], exponents[i]);
      x = group_->left_quotient(power, x);
      reduced = below.reduce(group_->left_quotient(power, reduced));
    }
  }
  exponents.back() = x.back();
  return exponents;
}

PcRelations PcSeries::relations() const {
  Integers orders;
  for (const Index depth : depths_) orders.push_back(group_->relative_order(depth));
  orders.push_back(group_->relations().root_order());
  return {orders, [&](Index j, Index i) {
            if (i == j) return exponents(group_->power(generators_[i], orders[i]));
            Word conjugate = group_->conjugate(generators_[j], generators_[i]);
            if (conjugate != generators_[j]) return exponents(std::move(conjugate));
            Word same(orders.size());
            same[j] = 1 % orders[j];
            return same;
          }};
}

}  // namespace schur
