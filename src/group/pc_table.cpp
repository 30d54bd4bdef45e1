// The table of a pc group, built from the last generator upwards with no collection.
#include <algorithm>
#include <bit>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "group/pc_relations.hpp"

namespace schur {
namespace {

class Tabulation {
 public:
  // A last generator of relative order 1 is left out.
  explicit Tabulation(const PcRelations& relations)
      : relations_(&relations), strides_(relations.rank()) {
    if (rank() > 0 && relations.root_order() == 1) strides_.pop_back();
    for (Index i = rank(); i-- > 0;) {
      require(relative_order(i) <= limits::group_order / static_cast<Int>(order_),
              "the order of the group is past the limit of ", limits::group_order, " for a table");
      strides_[i] = static_cast<Element>(order_);
      order_ *= relative_order(i);
    }
  }

  Group group() const;

 private:
  // Right multiplication by g_j^(2^b), for each j and b, on the subgroup built so far.
  using Letters = std::vector<std::vector<Elements>>;

  Index rank() const { return strides_.size(); }
  Int relative_order(Index i) const { return relations_->relative_orders()[i]; }
  Elements conjugates_times(Element left, Index i, const Letters& letters) const;

  const PcRelations* relations_;
  Elements strides_;  // The number of g_i, which is the order of <g_(i+1), ...>.
  Index order_ = 1;
};

// left * y^g_i for each y in <g_(i+1), ...>, from the same for y without its last letter.
Elements Tabulation::conjugates_times(Element left, Index i, const Letters& letters) const {
  Elements images(strides_[i]);
  images[0] = left;
  std::vector<const Element*> word;
  for (Index j = i + 1; j < rank(); ++j) {
    word.clear();
    for (const auto [k, exponent] : relations_->relation(j, i)) {
      for (auto bits = static_cast<Element>(exponent); bits != 0; bits &= bits - 1) {
        word.push_back(letters[k][std::countr_zero(bits)].data());
      }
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

Group Tabulation::group() const {
  Letters letters(rank());
  for (Index i = rank(); i-- > 0;) {
    poll_interrupt();
    const Element below = strides_[i];
    const auto size = static_cast<Element>(below * relative_order(i));
    // (g^e y) g = g^(e+1) y^g.
    const Elements conjugates = conjugates_times(0, i, letters);
    Element power = 0;
    for (const auto [k, exponent] : relations_->relation(i, i))
      power += static_cast<Element>(exponent) * strides_[k];
    const Elements wrapped = conjugates_times(power, i, letters);
    Elements right(size);
    for (Element start = below; start < size; start += below) {
      for (Element y = 0; y < below; ++y) right[start - below + y] = start + conjugates[y];
    }
    std::ranges::copy(wrapped, right.end() - below);
    letters[i].push_back(std::move(right));
    for (Int exponent = 2; i > 0 && exponent < relative_order(i); exponent *= 2) {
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

}  // namespace

Group PcRelations::tabulated() const { return Tabulation(*this).group(); }

}  // namespace schur
