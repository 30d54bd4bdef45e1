#include "representation/irreducible_character.hpp"

#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/permutation_classes.hpp"

namespace schur {
namespace {

Int exponent_from(const StabiliserChain& group,
                  const std::vector<IrreducibleCharacter::Class>& classes, Int conductor) {
  BigInt exponent = conductor;
  for (const auto& c : classes) exponent = lcm(exponent, order_of(group.product(c.representative)));
  require(exponent <= limits::exponent, "the exponent of the group is past the limit of ",
          limits::exponent);
  return exponent.to_int();
}

}  // namespace

IrreducibleCharacter::IrreducibleCharacter(SharedChain group, std::vector<Class> classes,
                                           LocalData algebra, ClassOf class_of)
    : group_(std::move(group)),
      class_of_(std::move(class_of)),
      classes_(std::move(classes)),
      algebra_(std::move(algebra)),
      exponent_(exponent_from(*group_, classes_, field().conductor())),
      prime_field_(exponent_, Int{1} << 30),
      zeta_(prime_field_.roots_of_unity(field().conductor())),
      degree_(classes_.empty() ? 0 : residue(0)),
      scalars_(group_->degree(), group_->base()) {
  require(degree_ > 0 && degree_ <= limits::group_order && classes_[0].representative.empty(),
          "the first value must be a small degree");
  const Int prime = prime_field_.prime();
  BigInt order = 0;
  for (const Class& c : classes_) order += c.size;
  require(order == group_->order() && schur::residue(order, prime) != 0,
          "the sizes of the classes must add up to the order of the group");
  const Int mean = prime_field_.inverse(schur::residue(order, prime));
  Int norm = 0;
  for (Index c = 0; c < classes_.size(); ++c) {
    const Int share = prime_field_.times(schur::residue(classes_[c].size, prime), mean);
    weights_.push_back(prime_field_.times(residue(c, -1), share));
    norm = prime_field_.reduce(norm + prime_field_.times(weights_[c], residue(c)));
  }
  require(norm == 1, "the values must be those of an irreducible character");
  find_scalars();
}

// They are the normal closure of the classes at which the absolute value is the degree.
void IrreducibleCharacter::find_scalars() {
  for (Index c = 0; c < classes_.size(); ++c) {
    if (prime_field_.times(residue(c), residue(c, -1)) != prime_field_.times(degree_, degree_))
      continue;
    scalar_classes_.push_back(c);
    const Permutation x = group_->product(classes_[c].representative);
    if (!scalars_.contains(x)) scalars_.extend({x});
  }
  for (Index i = 0; i < scalars_.generators().size(); ++i) {
    for (const Permutation& g : group_->generators()) {
      const Permutation image = conjugate(scalars_.generators()[i], g);
      if (!scalars_.contains(image)) scalars_.extend({image});
    }
  }
}

const Number& IrreducibleCharacter::value_at(const Permutation& x) const {
  for (Index c = by_cycle_type_.empty() ? 0 : classes_.size(); c < classes_.size(); ++c) {
    const Number& value = classes_[c].value;
    const Number*& known =
        by_cycle_type_
            .try_emplace(hash_of_cycle_type(group_->product(classes_[c].representative)), &value)
            .first->second;
    if (known != nullptr && *known != value) known = nullptr;
  }
  const auto known = by_cycle_type_.find(hash_of_cycle_type(x));
  require(known != by_cycle_type_.end(), "an element lies in none of the classes");
  return known->second != nullptr ? *known->second : classes_[class_of_(x)].value;
}

IrreducibleCharacter::ClassOf class_finder(SharedChain group,
                                           std::vector<StabiliserChain::Letters> representatives) {
  struct Known {
    std::optional<PermutationClasses> classes;
    std::map<Index, Index> positions;
  };
  return [group = std::move(group), words = std::move(representatives),
          known = std::make_shared<Known>()](const Permutation& x) {
    if (known->positions.size() < words.size()) {
      std::vector<Permutation> members;
      for (const StabiliserChain::Letters& word : words) members.push_back(group->product(word));
      known->classes.emplace(*group, members, members.size());
      for (Index c = 0; c < members.size(); ++c)
        known->positions[known->classes->class_of(members[c])] = c;
      require(known->positions.size() == words.size(), "each class needs one representative");
    }
    return known->positions.at(known->classes->class_of(x));
  };
}

}  // namespace schur
