// A cover: a group G with a cyclic central subgroup Z, whose generator is called the root, and a
// permutation group as its quotient G/Z. All group theory is done in the quotient, whose degree can
// be far less than that of any faithful action.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "group/letter_action.hpp"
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

  // The product of the lifted letters of the chain, or of those of a restricted cover.
  Member member(const StabiliserChain::Letters& word) const;
  Member member(const StabiliserChain& subgroup, const StabiliserChain::Letters& word) const;

  // The rest of this part needs a cover that has permutations or matrices, or a trivial root.

  // The preimage of a subgroup. Each of its letters is lifted along its word in this chain.
  Cover restricted(StabiliserChain subgroup) const;

  // An element is named by its images of the base, followed by those of the points or vectors that
  // tell the powers of the root. The last function throws InputError if there is none.
  Points name_of_identity() const;
  void move(Points& name, std::uint32_t letter) const;
  Member member_named(const Points& name) const;

  Member product(const Member& x, const Member& y) const;
  Member power(Member base, Int exponent) const;  // For exponent >= 0.
  Member conjugate(const Member& x, const Permutation& by) const;

 private:
  // The powers of the root are known by where they take the start.
  struct Tracked {
    Points start;
    std::uint32_t bound = 0;  // On its entries.
    std::shared_ptr<const PointLists> powers = nullptr;
    std::shared_ptr<const LetterAction> action = nullptr;

    Int tail(Points moved, const StabiliserChain::Letters& word) const;
  };

  Cover(StabiliserChain quotient, const Tracked& tracked,
        std::vector<StabiliserChain::Letters> further_relators);

  template <class Operator>
  static Cover acting_on(Tracked tracked, StabiliserChain quotient,
                         const std::vector<Permutation>& quotient_generators,
                         const std::vector<Operator>& generators, const Operator& root);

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
  Tracked tracked_;
  std::vector<StabiliserChain::Letters> further_relators_;
};

using SharedCover = std::shared_ptr<const Cover>;

// A word in the letters of a subgroup, with each replaced by its word in the group.
StabiliserChain::Letters translated(const StabiliserChain& subgroup, const StabiliserChain& group,
                                    const StabiliserChain::Letters& word);

}  // namespace schur
