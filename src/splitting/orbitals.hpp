// The maps between two transitive monomial modules whose entries are roots of unity. They have a
// basis with one member for each orbit on pairs whose phases agree. A map is known by its first
// row, and no other row is stored.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "algebra/order.hpp"
#include "module/module.hpp"

namespace schur {

class Orbitals {
 public:
  // Nothing for other modules. Of the roots of unity in a finite field, only 1 is recognised.
  static std::optional<Orbitals> between(const Module& source, const Module& target);

  Index count() const { return leaders_.size(); }

  // The column in which the first row of a member has its leading 1.
  Index leader(Index k) const { return leaders_[k]; }

  // The points of the source, breadth first.
  const std::vector<std::uint32_t>& points() const { return points_; }

  // A row of the map with the given coefficients. Both have a row of coordinates for each entry.
  IntegerMatrix row(Index x, const IntegerMatrix& coefficients) const;

  // If the two modules are one: the span of the basis over the integers of the field.
  Order order() const;

 private:
  // It takes the unit vector at x to zeta^exponents[x] times the one at images[x].
  struct Monomial {
    std::vector<std::uint32_t> images;
    std::vector<std::uint32_t> exponents;
  };

  Orbitals(const Scalars& scalars, Index source_size);

  bool read(const Module& module, Index offset);
  void multiply(Monomial& left, const Monomial& right) const;
  Monomial inverted(const Monomial& g) const;
  Monomial carrier(Index x) const;
  void grow_tree();
  void find_orbits();
  void number_members(const std::vector<char>& is_void);
  const IntegerMatrix& rotation(Index exponent) const;

  SharedField field_;
  Index degree_;
  std::uint32_t roots_ = 1;  // The order of zeta.

  // They act on the points of the source, followed by those of the target if that is another one.
  std::vector<Monomial> generators_;
  Index source_size_;
  Index offset_ = 0;

  std::vector<std::uint32_t> points_;
  std::vector<Monomial> steps_;
  std::vector<Index> step_at_;  // That which takes a point nearer to the first one.

  // For each column: the member that has an entry in the first row there, or `none`, and its phase.
  static constexpr std::uint32_t none = -1;
  std::vector<std::uint32_t> members_;
  std::vector<std::uint32_t> phases_;
  std::vector<Index> leaders_;

  mutable std::map<Index, IntegerMatrix> rotations_;
};

}  // namespace schur
