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

IrreducibleCharacter::IrreducibleCharacter(SharedCover cover, std::vector<Class> classes,
                                           LocalData algebra, ClassOf class_of, Int root_exponent)
    : cover_(std::move(cover)),
      group_(cover_, &cover_->quotient()),
      root_exponent_(root_exponent),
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

Number IrreducibleCharacter::scalar(const CyclotomicField& field, Int shift) const {
  const Int n = cover_->root_order();
  const Int common = std::gcd(n, root_exponent_);
  return field.root(n / common, mul_mod(root_exponent_ / common, shift, n / common));
}

Number IrreducibleCharacter::value_at(const Cover::Member& x) const {
  if (is_projective()) {
    const auto [c, shift] = class_of_(x);
    const CyclotomicField level(field().conductor());
    return level.times(classes_[c].value, scalar(level, shift));
  }
  for (Index c = by_cycle_type_.empty() ? 0 : classes_.size(); c < classes_.size(); ++c) {
    const Number& value = classes_[c].value;
    const Number*& known =
        by_cycle_type_
            .try_emplace(hash_of_cycle_type(group_->product(classes_[c].representative)), &value)
            .first->second;
    if (known != nullptr && *known != value) known = nullptr;
  }
  const auto known = by_cycle_type_.find(hash_of_cycle_type(x.image));
  require(known != by_cycle_type_.end(), "an element lies in none of the classes");
  return known->second != nullptr ? *known->second : classes_[class_of_(x).c].value;
}

IrreducibleCharacter::ClassOf class_finder(SharedCover group,
                                           std::vector<StabiliserChain::Letters> representatives) {
  struct Known {
    std::optional<PermutationClasses> classes;
    std::map<Index, Index> positions;
  };
  return [group = std::move(group), words = std::move(representatives),
          known = std::make_shared<Known>()](const Cover::Member& x) {
    if (known->positions.size() < words.size()) {
      std::vector<Permutation> members;
      for (const StabiliserChain::Letters& word : words)
        members.push_back(group->quotient().product(word));
      known->classes.emplace(group->quotient(), members, members.size());
      for (Index c = 0; c < members.size(); ++c)
        known->positions[known->classes->class_of(members[c])] = c;
      require(known->positions.size() == words.size(), "each class needs one representative");
    }
    return LiftedClasses::Position{known->positions.at(known->classes->class_of(x.image)), 0};
  };
}

SharedCharacter character_of(const std::shared_ptr<WholeCover>& whole, const Numbers& values,
                             LocalData algebra) {
  PermutationSource& source = whole->source();
  const ClassTable& table = source.classes();
  const StabiliserChain& group = source.cover().quotient();
  std::vector<IrreducibleCharacter::Class> classes;
  for (Index c = 0; c < table.count(); ++c) {
    classes.push_back({group.word_of(source.permutation_classes().representative(c)),
                       table.group_order() / table.centraliser_order(c),
                       values[whole->number({c, -source.lifts().lift_shift(c)})]});
  }
  const Int n = source.cover().root_order();
  const Int order = std::gcd(n, algebra.centre.roots_of_unity());
  const CyclotomicField level(algebra.centre.conductor());
  Int exponent = 0;
  while (level.times(values[0], level.root(order, exponent)) != values[whole->number({0, 1})])
    require(++exponent < order, "the values must be those of an irreducible character");
  const auto class_of = [whole, exponent](const Cover::Member& x) {
    if (exponent == 0) return LiftedClasses::Position{whole->source().class_of(x.image), 0};
    LiftedClasses::Position position = whole->source().lifts().position(x);
    position.shift += whole->source().lifts().lift_shift(position.c);
    return position;
  };
  return std::make_shared<IrreducibleCharacter>(
      exponent == 0 ? std::make_shared<const Cover>(group) : SharedCover(whole, &source.cover()),
      std::move(classes), std::move(algebra), class_of, exponent * (n / order));
}

}  // namespace schur
