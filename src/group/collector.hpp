// Arithmetic in a pc group that has no table, by collection from the left. Elements are the words
// of pc_relations.hpp. Powers and conjugates go by binary digits, so that the cost follows the
// logarithms of the relative orders.
#pragma once

#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "group/pc_relations.hpp"

namespace schur {

class Collector {
 public:
  explicit Collector(PcRelations relations);

  // Throws InputError unless the relations define a group of the order that they claim.
  void check_consistency() const;

  const PcRelations& relations() const { return relations_; }
  Index rank() const { return relations_.rank(); }
  Int relative_order(Index i) const { return relations_.relative_orders()[i]; }

  Word identity() const { return Word(rank()); }
  Word generator(Index i) const;
  Word root() const { return generator(rank() - 1); }

  void multiply(Word& x, const Word& y) const;
  void multiply_by_power(Word& x, const Word& base, Int exponent) const;
  Word product(Word x, const Word& y) const;
  Word power(const Word& base, Int exponent) const;

  // The product of the powers of some elements.
  Word evaluate(const Words& bases, const Integers& exponents) const;

  // x^-1 y.
  Word left_quotient(Word x, const Word& y) const;
  Word inverse(const Word& x) const { return left_quotient(x, identity()); }
  Word conjugate(const Word& x, const Word& by) const { return left_quotient(by, product(x, by)); }
  Word commutator(const Word& x, const Word& y) const {
    return left_quotient(product(y, x), product(x, y));
  }
  bool commute(const Word& x, const Word& y) const { return product(x, y) == product(y, x); }

  // The same group on more generators: those with prime relative orders, and then a trivial root.
  // The given words are rewritten in these generators.
  PcRelations refined(Words& words) const;

 private:
  // The conjugate of g_j by g_i^(2^b).
  struct Image {
    Int multiplier;  // If it is a power of g_j whose exponents simply multiply; else 0.
    Index squares;   // Else where its repeated squares begin among the stored words.
  };

  const Image& image(Index i, Index bit, Index j) const {
    return images_[(first_bits_[i] + bit) * rank() + j];
  }
  void store_image(Index i, Index bit, Index j, Word conjugate);
  bool moves_tail(const Word& x, Index i) const;
  void raise(Word& x, Index i, Int exponent) const;
  void append(Word& x, Index i, Int exponent) const;
  void append(Word& x, std::span<const Letter> letters) const;
  void append_image(Word& x, const Image& image, Letter letter) const;

  PcRelations relations_;
  std::vector<Index> first_bits_;
  std::vector<Image> images_;
  std::vector<std::vector<Index>> moved_;  // The later generators with which each does not commute.
  std::vector<Letter> letters_;
  std::vector<Index> starts_{0};
  mutable std::vector<Letter> stack_;
};

}  // namespace schur
