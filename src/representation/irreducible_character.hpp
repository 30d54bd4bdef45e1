// An irreducible character of a permutation group, or of a cover of one, by its values on
// representatives of the classes of that group. In a cover, a word stands for its lifted letters.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <vector>

#include "arith/prime_field.hpp"
#include "brauer/splitting_fields.hpp"
#include "character/cover_characters.hpp"
#include "field/number_field.hpp"

namespace schur {

class IrreducibleCharacter {
 public:
  struct Class {
    StabiliserChain::Letters representative;
    BigInt size;
    Number value;  // Over the conductor of the field of the character.
  };

  // The element is conjugate to the representative of a class, times a power of the root.
  using ClassOf = std::function<LiftedClasses::Position(const Cover::Member&)>;

  // The identity comes first, and the root acts as a power of the root of unity of its order.
  // Throws InputError unless the norm is 1.
  IrreducibleCharacter(SharedCover cover, std::vector<Class> classes, LocalData algebra,
                       ClassOf class_of, Int root_exponent = 0);

  const Cover& cover() const { return *cover_; }
  bool is_projective() const { return cover_->root_order() > 1; }

  // The scalar by which a power of the root acts, in a field that holds it.
  Number scalar(const CyclotomicField& field, Int shift) const;

  const SharedChain& chain() const { return group_; }
  const StabiliserChain& group() const { return *group_; }
  const std::vector<Class>& classes() const { return classes_; }
  const LocalData& algebra() const { return algebra_; }
  const AbelianField& field() const { return algebra_.centre; }
  Int degree() const { return degree_; }
  Int exponent() const { return exponent_; }

  // The class of an element is sought only if its cycle type leaves the value open.
  Number value_at(const Cover::Member& x) const;

  // The normal subgroup of the elements that act as scalars.
  const StabiliserChain& scalars() const { return scalars_; }
  const std::vector<Index>& scalar_classes() const { return scalar_classes_; }

  // Multiplicities are computed here. It has the roots of unity of the exponent's order.
  const PrimeField& prime_field() const { return prime_field_; }

  // The image in that field of sigma_t(chi(c)), for this character chi and a class c.
  Int residue(Index c, Int t = 1) const {
    return CyclotomicField::image(classes_[c].value, prime_field_, zeta_, t);
  }

  // The factor of a value in a scalar product with the character: conj(chi(c)) |c| / |G|.
  Int weight(Index c) const { return weights_[c]; }

 private:
  void find_scalars();

  SharedCover cover_;
  SharedChain group_;
  Int root_exponent_;
  ClassOf class_of_;
  mutable std::map<std::uint64_t, const Number*> by_cycle_type_;  // Null if the values differ.
  std::vector<Class> classes_;
  LocalData algebra_;
  Int exponent_;
  PrimeField prime_field_;
  Integers zeta_;
  Int degree_;
  Integers weights_;
  StabiliserChain scalars_;
  std::vector<Index> scalar_classes_;
};

using SharedCharacter = std::shared_ptr<const IrreducibleCharacter>;

// For a group that is its own cover. The classes are set up when first needed.
IrreducibleCharacter::ClassOf class_finder(SharedCover group,
                                           std::vector<StabiliserChain::Letters> representatives);

// From the values on the classes of a whole cover. One that is trivial on the root forgets it.
SharedCharacter character_of(const std::shared_ptr<WholeCover>& whole, const Numbers& values,
                             LocalData algebra);

}  // namespace schur
