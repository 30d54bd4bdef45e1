// A tabulated group: a finite group whose elements are the numbers below its order, with 0 the
// identity, and whose products are looked up. Conjugation is x^y = y^-1 x y.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "arith/integer.hpp"

namespace schur {

using Element = std::uint32_t;
using Elements = std::vector<Element>;

inline constexpr Element no_element = std::numeric_limits<Element>::max();

// A full multiplication table would cost the square of the order. Instead each element is a product
// of one factor from each of a few short lists, and only those factors have rows.
class Group {
 public:
  // right[i][x] is x times the i-th generator. Throws InputError unless that describes a group.
  Group(Index order, const std::vector<Elements>& right);

  Index order() const { return inverses_.size(); }

  // Those of the given generators that the ones before them do not generate.
  const Elements& generators() const { return generators_; }

  Element product(Element x, Element y) const {
    const Element* row = &factor_rows_[x * levels_];
    for (Index level = 0; level < levels_; ++level) y = rows_[row[level] + y];
    return y;
  }

  // x times each of some elements, in their place.
  void multiply_left(Element x, std::span<Element> elements) const;

  Element inverse(Element x) const { return inverses_[x]; }
  Element conjugate(Element x, Element by) const { return product(inverse(by), product(x, by)); }
  Element commutator(Element x, Element y) const { return product(inverse(x), conjugate(x, y)); }
  Element power(Element base, Int exponent) const;

  // 1, x, x^2, ..., each once.
  Elements powers(Element x) const;

  // Positions in the list of given generators, whose product is x.
  std::vector<Index> word(Element x) const;

 private:
  // An edge of a spanning tree: element = parent * generator.
  struct Edge {
    Element element;
    Element parent;
    Element generator;
  };

  std::vector<Index> span(const std::vector<Elements>& right);
  void fill_row(Element* row, Element factor, const std::vector<Elements>& right) const;
  bool compose_row(Element row, Element factor, Element first_row);
  void check_regular(const std::vector<Index>& used, const std::vector<Elements>& right) const;
  void choose_factors(const std::vector<Elements>& right);

  Elements generators_;
  std::vector<Edge> tree_;  // Parents come before their children.
  Elements edge_into_;
  Index levels_ = 0;
  Elements rows_;         // Left multiplication by each factor.
  Elements factor_rows_;  // For each element, where the rows of its factors begin, rightmost first.
  Elements inverses_;
};

}  // namespace schur
