// The orbits of a group of automorphisms on the linear characters of an abelian group B, up to
// Galois conjugacy. In Clifford descent (step.hpp), each gives one piece.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "arith/integer.hpp"

namespace schur {

// An abelian group B with generators b_0, b_1, ..., where b_0 generates the cyclic subgroup A, and
// b_i has the order m_i modulo those before it. The element b_0^d_0 b_1^d_1 ... is known by its
// coordinate d_0 + m_0 (d_1 + m_1 (...)).
struct AbelianSection {
  Integers relative_orders;  // The m_i.
  Integers powers;           // The coordinate of b_i^m_i, a word in the generators before b_i.

  // For each automorphism, the coordinates of the images of the b_i. Each one fixes A as a set.
  std::vector<Integers> automorphisms;
};

// Runs through the linear characters of B that are faithful on A, up to the automorphisms and the
// Galois group; that is, through the orbits on their kernels.
class CharacterOrbits {
 public:
  explicit CharacterOrbits(const AbelianSection& section);

  // Moves to the next orbit, or to the first. False if there is none.
  bool next();

  // The points of the orbit are kernels, numbered in the order in which a breadth-first search
  // meets them.
  Index length() const { return points_.size(); }
  Index image(Index point, Index automorphism) const {
    return edges_[point * automorphism_count_ + automorphism];
  }

  // The character at point 0 has this order n, and sends an element to zeta_n^value.
  Int order() const { return order_; }
  Int value(Int coordinate) const;
  const Integers& generator_values() const { return generator_values_; }

  // The exponents d_i of an element that it sends to zeta_n.
  const Integers& root() const { return root_; }

 private:
  void choose_cyclic_extensions();
  void append_digits(Int coordinate, Int multiple, Integers& to) const;
  Int pairing(const Int* digits, const Integers& values, Index terms) const;
  void decode(Index extension, Integers& values) const;
  Index encode(const Integers& values, Int multiple) const;
  void add_point(Index extension, const Integers& values);
  void normalise(const Integers& values);

  Integers relative_orders_;
  Index rank_;
  Index automorphism_count_;
  Int size_ = 1;    // Characters take their values in Z/size.
  Integers steps_;  // size / m_i.
  Integers power_digits_;
  Integers matrices_;

  // For each extension of one faithful character of A: 1 + its point, once its orbit is found.
  std::vector<std::uint32_t> marks_;
  Index unmarked_ = 0;
  Integers chosen_;  // In place of those marks, an extension from each orbit still to come.
  std::vector<Index> points_;
  std::vector<Index> edges_;
  Int order_ = 1;
  Integers generator_values_;
  Integers root_;
  Integers values_;
  Integers moved_values_;
};

}  // namespace schur
