#include "group/pc_group.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {

PcPresentation::PcPresentation(Integers relative_orders)
    : relative_orders_(std::move(relative_orders)), strides_(rank()), powers_(rank()) {
  for (Index i = rank(); i-- > 0;) {
    require(relative_orders_[i] >= 2, "a relative order must be at least 2");
    require(relative_orders_[i] <= limits::group_order / static_cast<Int>(order_),
            "the order of the group is past the limit of ", limits::group_order, " for a table");
    strides_[i] = static_cast<Element>(order_);
    order_ *= relative_orders_[i];
  }
  for (Index i = 0; i < rank(); ++i) {
    conjugates_.insert(conjugates_.end(), strides_.begin(), strides_.end());
  }
}

Element PcPresentation::element(std::span<const Int> exponents) const {
  require(exponents.size() == rank(), "an element needs ", rank(), " exponents");
  Element number = 0;
  for (Index i = 0; i < rank(); ++i) {
    require(exponents[i] >= 0 && exponents[i] < relative_orders_[i],
            "an exponent must lie below its relative order");
    number += static_cast<Element>(exponents[i]) * strides_[i];
  }
  return number;
}

void PcPresentation::check_below(Index i, Element value) const {
  require(value < strides_[i], "a relation of generator ", i + 1, " must use only later ones");
}

void PcPresentation::set_power(Index i, Element value) {
  check_below(i, value);
  powers_[i] = value;
}

void PcPresentation::set_conjugate(Index j, Index i, Element value) {
  check_below(i, value);
  conjugates_[i * rank() + j] = value;
}

// left * y^g_i for each y in <g_(i+1), ...>, from the same for y without its last letter.
Elements PcPresentation::conjugates_times(Element left, Index i, const Letters& letters) const {
  Elements images(strides_[i]);
  images[0] = left;
  std::vector<const Element*> word;
  for (Index j = i + 1; j < rank(); ++j) {
    word.clear();
    Element rest = conjugates_[i * rank() + j];
    for (Index k = i + 1; rest != 0; ++k) {
      if (rest < strides_[k]) continue;
      for (Element bits = rest / strides_[k]; bits != 0; bits &= bits - 1) {
        word.push_back(letters[k][std::countr_zero(bits)].data());
      }
      rest %= strides_[k];
    }
    for (Element prefix = 0; prefix < strides_[i]; prefix += strides_[j - 1]) {
      Element image = images[prefix];
      for (Element y = prefix + strides_[j]; y < prefix + strides_[j - 1]; y += strides_[j]) {
        for (const Element* letter : word) image = letter[image];
        images[y] = image;
      }
    }
  }
  return images;
}

Group PcPresentation::group() const {
  Letters letters(rank());
  for (Index i = rank(); i-- > 0;) {
    poll_interrupt();
    const Element below = strides_[i];
    const auto size = static_cast<Element>(below * relative_orders_[i]);
    // (g^e y) g = g^(e+1) y^g.
    const Elements conjugates = conjugates_times(0, i, letters);
    const Elements wrapped = conjugates_times(powers_[i], i, letters);
    Elements right(size);
    for (Element start = below; start < size; start += below) {
      for (Element y = 0; y < below; ++y) right[start - below + y] = start + conjugates[y];
    }
    std::ranges::copy(wrapped, right.end() - below);
    letters[i].push_back(std::move(right));
    for (Int exponent = 2; i > 0 && exponent < relative_orders_[i]; exponent *= 2) {
      Elements square = letters[i].back();
      for (Element& image : square) image = letters[i].back()[image];
      letters[i].push_back(std::move(square));
    }

    for (Index j = i + 1; j < rank(); ++j) {
      for (Elements& letter : letters[j]) {
        letter.resize(size);
        for (Element x = below; x < size; ++x) letter[x] = letter[x - below] + below;
      }
    }
    for (Elements& letter : letters[i]) letter.reserve(order_);
  }
  std::vector<Elements> right;
  right.reserve(rank());
  for (std::vector<Elements>& powers : letters) right.push_back(std::move(powers.front()));
  return {order_, right};
}

}  // namespace schur
