#include "idempotent/group_algebra.hpp"

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

struct Term {
  Index exponent;
  BigInt coefficient;
};

using Terms = std::vector<Term>;

std::vector<Terms> sparse_values(const CoefficientTable& table, Index period) {
  std::vector<Terms> sparse;
  for (const BigIntegers& value : table.values) {
    Terms& terms = sparse.emplace_back();
    for (Index k = 0; k < value.size(); ++k) {
      if (value[k] != 0) terms.push_back({k % period, value[k]});
    }
  }
  return sparse;
}

bool is_central(const Classes& classes, const CoefficientTable& table) {
  for (Element x = 0; x < table.entries.size(); ++x) {
    if (table.entries[x] != table.entries[classes.representative(classes.class_of(x))])
      return false;
  }
  return true;
}

// The coefficients of a product, one at a time.
class Convolution {
 public:
  Convolution(const Group& group, const CoefficientTable& left, const CoefficientTable& right,
              Index period)
      : group_(&group),
        right_entries_(&right.entries),
        left_(sparse_values(left, period)),
        right_(sparse_values(right, period)),
        period_(period),
        inverse_support_(left_.size()),
        counts_(right_.size()) {
    for (Element x = 0; x < group.order(); ++x) {
      if (!left_[left.entries[x]].empty()) {
        inverse_support_[left.entries[x]].push_back(group.inverse(x));
      }
    }
  }

  // Each pair of values is counted first, and multiplied once.
  BigIntegers at(Element target) {
    poll_interrupt();
    BigIntegers sum(period_);
    for (Index i = 0; i < left_.size(); ++i) {
      for (const Element inverse : inverse_support_[i]) {
        const Index j = (*right_entries_)[group_->product(inverse, target)];
        if (counts_[j]++ == 0) met_.push_back(j);
      }
      for (const Index j : met_)
        add_product(sum, left_[i], right_[j], std::exchange(counts_[j], 0));
      met_.clear();
    }
    return sum;
  }

 private:
  void add_product(BigIntegers& sum, const Terms& left, const Terms& right, Int count) const {
    if (right.empty()) return;
    for (const Term& x : left) {
      const BigInt multiple = x.coefficient * count;
      for (const Term& y : right) {
        const Index k = x.exponent + y.exponent;
        sum[k < period_ ? k : k - period_] += multiple * y.coefficient;
      }
    }
  }

  const Group* group_;
  const std::vector<Index>* right_entries_;
  std::vector<Terms> left_;
  std::vector<Terms> right_;
  Index period_;
  std::vector<Elements> inverse_support_;  // For each value on the left.
  Integers counts_;
  std::vector<Index> met_;
};

}  // namespace

CoefficientTable group_algebra_product(const Classes& classes, const CoefficientTable& left,
                                       const CoefficientTable& right, Index period) {
  const bool central = is_central(classes, left) && is_central(classes, right);
  Convolution convolution(classes.group(), left, right, period);
  ValuePool pool;
  std::vector<Index> entries(classes.group().order());
  for (Index c = 0; c < classes.count(); ++c) {
    const Element first = classes.representative(c);
    for (const Element x : classes.members(c)) {
      entries[x] = central && x != first ? entries[first] : pool.position(convolution.at(x));
    }
  }
  return {pool.release(), std::move(entries)};
}

}  // namespace schur
