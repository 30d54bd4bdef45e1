#include "representation/block_representation.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"

namespace schur {
namespace {

void check_block_dimension(const BigInt& degree, const Scalars& scalars) {
  require(degree * scalars.degree() <= limits::block_dimension, "a dimension of ",
          degree * scalars.degree(), " over Q is past the limit of ", limits::block_dimension);
}

// The least member t of each right coset of a subgroup, which is known by its base images.
class LeastMembers {
 public:
  LeastMembers(const StabiliserChain& group, const StabiliserChain& subgroup)
      : names_(group.base().size()) {
    StabiliserChain::Letters word;
    const auto add = [&](const Permutation& x) {
      if (names_.insert(subgroup.coset_name(x, word)) == members_.size())
        members_.push_back(SymmetricGroup::product(subgroup.product(word), x));
    };
    add(identity_permutation(group.degree()));
    for (Index x = 0; x < members_.size(); ++x) {  // NOLINT(*-loop-convert): the list grows.
      poll_interrupt();
      for (const Permutation& g : group.generators()) add(SymmetricGroup::product(members_[x], g));
      require(subgroup.order() * members_.size() <= group.order(),
              "the base must be one of the group");
    }
  }

  Index count() const { return members_.size(); }

  // The y with t_x g = h t_y, and a word for h.
  std::pair<Index, StabiliserChain::Letters> step(const StabiliserChain& subgroup, Index x,
                                                  const Permutation& g) const {
    StabiliserChain::Letters word;
    const Element y =
        names_.find(subgroup.coset_name(SymmetricGroup::product(members_[x], g), word));
    require(y != no_element, "the base must be one of the group");
    return {y, inverse_word(word)};
  }

 private:
  PointLists names_;
  std::vector<Permutation> members_;
};

}  // namespace

BlockRepresentation tensor_product(const StabiliserChain& group, Scalars scalars,
                                   DenseRepresentation left, DenseRepresentation right) {
  check_block_dimension(left.degree() * right.degree(), scalars);
  require(left.group().order() == group.order() && right.group().order() == group.order(),
          "the factors must be representations of the whole group");
  BlockMatrix form{left.form(), {right.form()}};
  return {std::move(scalars), std::move(form),
          [&group, left = std::move(left), right = std::move(right)](const auto& word) {
            const Permutation g = group.product(word);
            return BlockMatrix{left.matrix(left.group().word_of(g)),
                               {right.matrix(right.group().word_of(g))}};
          }};
}

BlockRepresentation induced_representation(const StabiliserChain& group, Scalars scalars,
                                           DenseRepresentation of_subgroup) {
  check_block_dimension(group.order() / of_subgroup.group().order() * of_subgroup.degree(),
                        scalars);
  LeastMembers cosets(group, of_subgroup.group());
  const Index width = scalars.degree();
  BlockMatrix form{basis_over_scalars(*scalars.number_field(), cosets.count() * width),
                   {of_subgroup.form()}};
  return {std::move(scalars), std::move(form),
          [&group, width, cosets = std::move(cosets),
           block = std::move(of_subgroup)](const auto& word) {
            const Permutation g = group.product(word);
            IntegerMatrix outer(cosets.count(), cosets.count() * width);
            Matrices inner(cosets.count(), Matrix(block.degree(), block.degree() * width));
            for (Index x = 0; x < cosets.count(); ++x) {
              const auto [y, h] = cosets.step(block.group(), x, g);
              outer.set(x, y * width, 1);
              inner[y] = block.matrix(h);
            }
            return BlockMatrix{Matrix(std::move(outer)), std::move(inner)};
          }};
}

}  // namespace schur
