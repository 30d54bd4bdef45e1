// Groups from power-conjugate presentations.
#pragma once

#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "group/group.hpp"

namespace schur {

// The element g_1^e_1 ... g_k^e_k has the number whose mixed-radix digits are the e_i.
class PcPresentation {
 public:
  // With all powers trivial and all generators commuting, until told otherwise.
  explicit PcPresentation(Integers relative_orders);

  Index rank() const { return relative_orders_.size(); }
  Element element(std::span<const Int> exponents) const;

  // Each value must be a word in the generators after g_i.
  void set_power(Index i, Element value);
  void set_conjugate(Index j, Index i, Element value);  // g_j^g_i, for j > i.

  Group group() const;

 private:
  // Right multiplication by g_j^(2^b), for each j and b, on the subgroup built so far.
  using Letters = std::vector<std::vector<Elements>>;

  void check_below(Index i, Element value) const;
  Elements conjugates_times(Element left, Index i, const Letters& letters) const;

  Integers relative_orders_;
  Elements strides_;  // The number of g_i, which is the order of <g_(i+1), ...>.
  Index order_ = 1;
  Elements powers_;
  Elements conjugates_;
};

}  // namespace schur
