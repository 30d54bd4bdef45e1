#include "descent/normal_section.hpp"

#include <algorithm>
#include <bit>

#include "arith/interrupt.hpp"
#include "descent/orbit_stabiliser.hpp"

namespace schur {

NormalSection::NormalSection(const CliffordState& state, LeftCosets& cosets)
    : group_(&cosets.group()), cosets_(&cosets) {
  cosets.restart(state.kernel);
  const auto most_generators = static_cast<Index>(std::bit_width(state.top.order()));
  generators_.reserve(most_generators);
  abelian_.relative_orders.reserve(most_generators);
  abelian_.powers.reserve(most_generators);
  add_generator(state.root);
  // An element that fails for one B fails for every larger one, so one pass is enough.
  for (Index i = 1; i < state.top.order(); ++i) {
    if (i % 1024 == 0) poll_interrupt();
    const Element x = state.top.elements[i];
    if (!contains(x) && centralises(x)) try_normal_closure(x, state.top.generators);
  }
  acting_.elements.reserve(state.top.order() * abelian_.relative_orders[0] / section_order_);
  number_cosets(state.top.generators);
  abelian_.automorphisms.reserve(acting_.generators.size());
  for (const Element h : acting_.generators) {
    Integers& images = abelian_.automorphisms.emplace_back();
    images.reserve(generators_.size());
    for (const Element b : generators_) images.push_back(coordinate(group_->conjugate(b, h)));
  }
}

bool NormalSection::centralises(Element x) const {
  return std::all_of(generators_.rbegin(), generators_.rend(),
                     [&](Element b) { return commute(b, x); });
}

void NormalSection::add_generator(Element x) {
  Element relative_order = 1;
  Element power = x;
  for (; !contains(power); power = group_->product(x, power), ++relative_order) {
    for (Index i = 0; i < section_order_; ++i) {
      cosets_->add(group_->product(power, cosets_->transversal()[i]));
    }
  }
  generators_.push_back(x);
  abelian_.relative_orders.push_back(relative_order);
  abelian_.powers.push_back(coordinate(power));
  section_order_ *= relative_order;
}

void NormalSection::try_normal_closure(Element x, const Elements& by) {
  const auto commutes_with_image = [&](Element h) { return commute(x, group_->conjugate(x, h)); };
  if (!std::ranges::all_of(by, commutes_with_image)) return;
  const Index rank = generators_.size();
  const Element order = section_order_;
  add_generator(x);
  for (Index i = rank; i < generators_.size(); ++i) {
    for (const Element h : by) {
      const Element conjugate = group_->conjugate(generators_[i], h);
      if (contains(conjugate)) continue;
      if (!centralises(conjugate)) {
        cosets_->truncate(order);
        section_order_ = order;
        generators_.resize(rank);
        abelian_.relative_orders.resize(rank);
        abelian_.powers.resize(rank);
        return;
      }
      add_generator(conjugate);
    }
  }
}

void NormalSection::number_cosets(const Elements& by) {
  for (const Element h : by) {
    poll_interrupt();
    adjoin(*group_, acting_, h, [&](Element x) { return cosets_->add(x, section_order_); });
  }
}

Element NormalSection::element(const Integers& exponents) const {
  Element product = 0;
  for (Index i = 0; i < exponents.size(); ++i) {
    if (exponents[i] == 0) continue;
    product = group_->product(group_->power(generators_[i], exponents[i]), product);
  }
  return product;
}

Elements NormalSection::kernel(const CharacterOrbits& orbit) const {
  const auto order = static_cast<Element>(orbit.order());
  Elements values(section_order_);
  for (Index i = 0, known = 1; i < generators_.size(); known *= abelian_.relative_orders[i++]) {
    const auto step = static_cast<Element>(orbit.generator_values()[i]);
    for (Index j = known, end = known * abelian_.relative_orders[i]; j < end; ++j)
      values[j] = std::min(values[j - known] + step, values[j - known] + step - order);
  }
  Elements kernel(kernel_order(orbit));
  auto next = kernel.begin();
  for (Index j = 0; j < values.size(); ++j) {
    if (values[j] == 0) next = std::ranges::copy(cosets_->coset(j), next).out;
  }
  return kernel;
}

Subgroup NormalSection::stabiliser(const CharacterOrbits& orbit) const {
  if (orbit.length() == 1) return acting_;
  if (orbit.length() == acting_.order()) return {};
  return orbit_stabiliser(*group_, acting_, orbit, [&](Element x) { return coset(x); });
}

// The element t root^j, for the i-th member t of the transversal, has the number i n + j.
RootedGroup NormalSection::quotient(const CharacterOrbits& orbit,
                                    const Subgroup& stabiliser) const {
  const Int n = orbit.order();
  const Element root = element(orbit.root());
  Integers positions(acting_.order());
  for (Index i = 0; i < stabiliser.order(); ++i)
    positions[coset(stabiliser.elements[i])] = static_cast<Int>(i);
  Elements generators = stabiliser.generators;
  generators.push_back(root);
  std::vector<Elements> right;
  for (const Element g : generators) {
    poll_interrupt();
    const Int action = orbit.value(coordinate(group_->conjugate(root, g)));
    Elements& images = right.emplace_back();
    for (const Element t : stabiliser.elements) {
      const Element moved = group_->product(t, g);
      const Int position = positions[coset(moved)];
      const Int shift = orbit.value(
          coordinate(group_->product(group_->inverse(stabiliser.elements[position]), moved)));
      for (Int j = 0; j < n; ++j)
        images.push_back(static_cast<Element>(position * n + (shift + j * action) % n));
    }
  }
  return {{stabiliser.order() * n, right}, static_cast<Element>(1 % n)};
}

}  // namespace schur
