// Ends a search that would take hours with an error.
#pragma once

#include "arith/errors.hpp"
#include "arith/integer.hpp"
#include "arith/interrupt.hpp"

namespace schur {

class SearchBudget {
 public:
  // A step is about one product in the group.
  static constexpr Index limit = Index{1} << 30;

  void spend(Index steps) {
    poll_interrupt();
    spent_ += steps;
    require(spent_ <= limit, "the search for Shoda pairs is past the limit of ", limit, " steps");
  }

 private:
  Index spent_ = 0;
};

}  // namespace schur
