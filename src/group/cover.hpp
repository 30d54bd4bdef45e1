// A cover: a group G with a cyclic central subgroup Z, whose generator is called the root, and a
// permutation group as its quotient G/Z. All group theory is done in the quotient, whose degree can
// be far less than that of any faithful action.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "group/stabiliser_chain.hpp"
#include "linear/subspace.hpp"

namespace schur {

class Cover {
 public:
  // For a word in the letters of the chain that is trivial in the quotient: the power of the root
  // that it is in G. The function must not refer to the chain.
  using Tail = std::function<Int(const StabiliserChain::Letters&)>;

  // A class function of G, at the product of the preimages of some letters and root^shift.
  using Hash = std::function<std::uint64_t(const StabiliserChain::Letters&, Int shift)>;

  // The product of the preimages of the letters in the chain's word for the image, and root^shift.
  struct Member {
    Permutation image;
    Int shift = 0;
  };

  // Further relators express other generators of G, which the tail knows as further letters.
  Cover(StabiliserChain quotient, Int root_order, Tail tail,
        std::vector<StabiliserChain::Letters> further_relators = {});

  // The quotient itself.
  explicit Cover(StabiliserChain group) : Cover(std::move(group), 1, nullptr) {}

  // For permutations that generate G, and their images.
  static Cover of_permutations(StabiliserChain quotient, const std::vector<Permutation>& images,
                               const std::vector<Permutation>& generators, const Points& base,
                               const Permutation& root);

  // For matrices that generate G, and their images. The root commutes with them, and no power of it
  // but the identity fixes the rows of `vectors`. It may generate more than Z:
  // divisor_of_tails() tells by how much.
  static Cover of_matrices(StabiliserChain quotient, const std::vector<Permutation>& images,
                           const std::vector<ModularMatrix>& generators,
                           const ModularMatrix& vectors, const ModularMatrix& root);

  const StabiliserChain& quotient() const { return quotient_; }
  Int root_order() const { return root_order_; }

  // Whether the tail of each relator of the quotient is a power of the root, and then the greatest
  // common divisor of those exponents and of the root's order.
  std::optional<Int> divisor_of_tails() const;

  // A cover with small matrices has a class function that mostly tells the lifts of an element
  // apart.
  bool has_hash() const { return hash_ != nullptr; }
  std::uint64_t hash(const Member& x) const { return hash_(quotient_.word_of(x.image), x.shift); }

  // The i-th of the generators of G that the cover was made from, given its image.
  Member generator(Index i, const Permutation& image) const;

  Member product(const Member& x, const Member& y) const;
  Member power(Member base, Int exponent) const;  // For exponent >= 0.
  Member conjugate(const Member& x, const Permutation& by) const;

 private:
  // The shift of a product of lifts and of their inverses, whose image is trivial.
  struct Factor {
    const Permutation* image;
    bool is_inverse;
  };
  Int tail_of(std::initializer_list<Factor> factors) const;

  StabiliserChain quotient_;
  Int root_order_;
  Tail tail_;
  Hash hash_;
  std::vector<StabiliserChain::Letters> further_relators_;
};

}  // namespace schur
