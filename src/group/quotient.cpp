#include "group/quotient.hpp"

#include <utility>

#include "arith/interrupt.hpp"

namespace schur {

Quotient::Quotient(const Group& parent, const Elements& generators, Elements kernel)
    : parent_(&parent),
      kernel_(std::move(kernel)),
      images_(parent.order(), no_element),
      group_(number_cosets(generators)) {}

Group Quotient::number_cosets(const Elements& generators) {
  poll_interrupt();
  const auto number = [&](Element x) {
    if (images_[x] == no_element) {
      const auto coset = static_cast<Element>(lifts_.size());
      for (const Element k : kernel_) images_[parent_->product(x, k)] = coset;
      lifts_.push_back(x);
    }
    return images_[x];
  };
  std::vector<Elements> right(generators.size());
  for (Index coset = number(0); coset < lifts_.size(); ++coset) {
    for (Index i = 0; i < generators.size(); ++i) {
      right[i].push_back(number(parent_->product(lifts_[coset], generators[i])));
    }
  }
  return {lifts_.size(), right};
}

}  // namespace schur
