// Counts the steps of the search for Shoda pairs, and ends one that would take hours with an error.
#pragma once

#include "arith/errors.hpp"
#include "arith/integer.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {

class SearchBudget {
 public:
  // A step is about one product in the group.
  void spend(Index steps) {
    poll_interrupt();
    spent_ += steps;
    require(spent_ <= limits::search_steps, "the search for Shoda pairs is past the limit of ",
            limits::search_steps, " steps");
  }

 private:
  Index spent_ = 0;
};

}  // namespace schur
