#include "group/quotient.hpp"

#include <vector>

#include "arith/interrupt.hpp"

namespace schur {

Quotient::Quotient(const Group& parent, const Elements& generators, const Elements& kernel)
    : cosets_(parent, kernel), group_(tabulate(generators)) {}

Group Quotient::tabulate(const Elements& generators) {
  poll_interrupt();
  std::vector<Elements> right(generators.size());
  for (Element coset = 0; coset < cosets_.count(); ++coset) {
    for (Index i = 0; i < generators.size(); ++i) {
      const Element x = parent().product(lift(coset), generators[i]);
      cosets_.add(x);
      right[i].push_back(image(x));
    }
  }
  return {cosets_.count(), right};
}

}  // namespace schur
