#include "group/group.hpp"

#include <algorithm>
#include <numeric>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "group/permutations.hpp"

namespace schur {
namespace {

constexpr Index factors_per_level = 16;

}  // namespace

Group::Group(Index order, const std::vector<Elements>& right)
    : edge_into_(order, no_element), inverses_(order) {
  const std::vector<Index> used = span(right);
  check_regular(used, right);
  choose_factors(right);
  Elements generator_inverses(right.size());
  for (const Index i : used) {
    generator_inverses[i] = static_cast<Element>(std::ranges::find(right[i], 0) - right[i].begin());
  }
  for (const auto [element, parent, generator] : tree_) {
    inverses_[element] = product(generator_inverses[generator], inverses_[parent]);
  }
}

std::vector<Index> Group::span(const std::vector<Elements>& right) {
  const auto reached = [&](Element x) { return x == 0 || edge_into_[x] != no_element; };
  std::vector<Index> used;
  tree_.reserve(order());
  for (Index next = 0; next < right.size(); ++next) {
    require(right[next].size() == order() && right[next][0] < order(),
            "a generator does not permute the elements");
    if (reached(right[next][0])) continue;
    poll_interrupt();
    check_permutation(right[next], order());
    used.push_back(next);
    generators_.push_back(right[next][0]);
    for (Index visited = 0; visited <= tree_.size(); ++visited) {
      const Element parent = visited == 0 ? 0 : tree_[visited - 1].element;
      for (const Index i : used) {
        const Element child = right[i][parent];
        if (reached(child)) continue;
        edge_into_[child] = static_cast<Element>(tree_.size());
        tree_.push_back({child, parent, static_cast<Element>(i)});
      }
    }
  }
  require(tree_.size() + 1 == order(), "the generators do not reach all elements");
  return used;
}

void Group::fill_row(Element* row, Element factor, const std::vector<Elements>& right) const {
  poll_interrupt();
  row[0] = factor;
  for (const auto [element, parent, generator] : tree_)
    row[element] = right[generator][row[parent]];
}

// Most factors are products of two before them, whose rows need no walk along the tree. Tells
// whether this one is, among those from `first_row` on.
bool Group::compose_row(Element row, Element factor, Element first_row) {
  const auto size = static_cast<Element>(order());
  Element* const rows = rows_.data();
  for (Element left = row; left > first_row;) {
    left -= size;
    for (Element right = first_row; right < row; right += size) {
      if (rows[left + rows[right]] != factor) continue;
      for (Index x = 0; x < size; ++x) rows[row + x] = rows[Index{left} + rows[right + x]];
      return true;
    }
  }
  return false;
}

// Light's test: associativity needs checking only against generators on both sides.
void Group::check_regular(const std::vector<Index>& used,
                          const std::vector<Elements>& right) const {
  Elements left(order());
  for (const Element generator : generators_) {
    fill_row(left.data(), generator, right);
    for (const Index i : used) {
      Element difference = 0;
      const Elements& own = right[i];
      for (Index x = 0; x < left.size(); ++x) difference |= left[own[x]] ^ own[left[x]];
      require(difference == 0, "the multiplication is not associative");
    }
  }
}

// Each new factor is the first element not yet covered. For a pc group those are transversals.
void Group::choose_factors(const std::vector<Elements>& right) {
  struct Covered {
    Element element;
    Element rest;
    Element row;
    Element level;
  };
  std::vector<Covered> covers{{0, 0, 0, 0}};
  covers.reserve(order());
  std::vector<char> covered(order());
  covered[0] = 1;
  Index expected_rows = factors_per_level;
  for (Index reach = 1; reach < order(); reach *= factors_per_level) {
    expected_rows += factors_per_level;
  }
  rows_.reserve(expected_rows * order());
  rows_.resize(order());
  std::iota(rows_.begin(), rows_.end(), 0);

  for (Element factor = 0; covers.size() < order(); ++levels_) {
    const Index known = covers.size();
    const auto first_row = static_cast<Element>(rows_.size());
    for (Index count = 1; count < factors_per_level && covers.size() < order(); ++count) {
      while (covered[factor] != 0) ++factor;
      const auto row = static_cast<Element>(rows_.size());
      rows_.resize(row + order());
      if (!compose_row(row, factor, first_row)) fill_row(&rows_[row], factor, right);
      for (Index i = 0; i < known; ++i) {
        const Element element = rows_[row + covers[i].element];
        if (covered[element] != 0) continue;
        covered[element] = 1;
        covers.push_back({element, covers[i].element, row, static_cast<Element>(levels_)});
      }
    }
  }

  factor_rows_.resize(order() * levels_ + 1);
  for (const auto [element, rest, row, level] : covers) {
    for (Index i = 0; i < level; ++i) {
      factor_rows_[element * levels_ + i] = factor_rows_[rest * levels_ + i];
    }
    factor_rows_[element * levels_ + level] = row;
  }
}

void Group::multiply_left(Element x, std::span<Element> elements) const {
  for (const Element start : std::span(factor_rows_).subspan(x * levels_, levels_)) {
    if (start == 0) continue;
    const Element* row = &rows_[start];
    for (Element& y : elements) y = row[y];
  }
}

Element Group::power(Element base, Int exponent) const {
  Element result = 0;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = product(base, result);
    if (exponent > 1) base = product(base, base);
  }
  return result;
}

Elements Group::powers(Element x) const {
  Elements powers{0};
  for (Element power = x; power != 0; power = product(x, power)) powers.push_back(power);
  return powers;
}

std::vector<Index> Group::word(Element x) const {
  std::vector<Index> letters;
  for (; x != 0; x = tree_[edge_into_[x]].parent) letters.push_back(tree_[edge_into_[x]].generator);
  std::ranges::reverse(letters);
  return letters;
}

}  // namespace schur
