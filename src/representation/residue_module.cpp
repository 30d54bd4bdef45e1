#include "representation/residue_module.hpp"

#include <algorithm>
#include <utility>

namespace schur {
namespace {

Subgroup whole_state(const Group& group, const CliffordState& state) {
  Closure closure(group, state.top.generators);
  closure.add(state.root);
  for (const Element x : state.kernel) closure.add(x);
  return closure.subgroup();
}

// A large one among the cyclic and Sylow subgroups that hold no whole class but the identity's.
Subgroup core_free_subgroup(const Classes& classes) {
  const Group& group = classes.group();
  Subgroup best;
  const auto offer = [&](const Subgroup& subgroup) {
    Integers members(classes.count());
    for (const Element x : subgroup.elements) {
      if (x != 0 && ++members[classes.class_of(x)] == classes.size(classes.class_of(x))) return;
    }
    if (subgroup.order() > best.order()) best = subgroup;
  };
  for (const Int p : prime_divisors(static_cast<Int>(group.order())))
    offer(sylow_subgroup(group, Subgroup::whole(group), p).subgroup());
  for (Index c = 1; c < classes.count(); ++c) {
    if (classes.element_order(c) > std::ssize(best.elements))
      offer(Closure(group, {classes.representative(c)}).subgroup());
  }
  return best;
}

class Inflated : public GroupModule {
 public:
  Inflated(const ResidueModule& residue, ChainModule module)
      : GroupModule(module.field, module.dimension()),
        residue_(&residue),
        module_(std::move(module)) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    auto known = matrices_.find(residue_->word(x));
    if (known == matrices_.end()) {
      const StabiliserChain::Letters word = residue_->word(x);
      known = matrices_.emplace(word, Multiples(scalars(), *scalars())(module_.matrix(word))).first;
    }
    return vectors * known->second;
  }

 private:
  const ResidueModule* residue_;
  ChainModule module_;
  mutable std::map<StabiliserChain::Letters, Matrix> matrices_;
};

}  // namespace

ResidueModule::ResidueModule(const TabulatedCharacter& character, const CliffordState& state,
                             const AbelianField& field, const Means& means)
    : subgroup_(whole_state(character.group(), state)),
      quotient_(character.group(), subgroup_.generators, state.kernel),
      classes_(quotient_.group()),
      stabiliser_(core_free_subgroup(classes_)),
      cosets_(quotient_.group(), stabiliser_),
      group_(std::make_shared<Cover>(permutation_group())),
      character_(constituent(character, state)),
      helpers_{means},
      module_(cut_module(character_, field, helpers_)) {}

// A point joins the base if it is moved by a member of the stabiliser that fixes those before it.
StabiliserChain ResidueModule::permutation_group() const {
  Points base{0};
  Elements fixing = stabiliser_.elements;
  for (std::uint32_t point = 1; fixing.size() > 1; ++point) {
    if (std::erase_if(fixing, [&](Element x) { return cosets_.step(point, x).coset != point; }) > 0)
      base.push_back(point);
  }
  std::vector<Permutation> generators;
  for (const Element g : quotient_.group().generators()) {
    Permutation& images = generators.emplace_back();
    for (Index point = 0; point < cosets_.count(); ++point)
      images.push_back(static_cast<std::uint32_t>(cosets_.step(point, g).coset));
  }
  StabiliserChain chain(cosets_.count(), std::move(base));
  chain.extend(generators, quotient_.group().order());
  return chain;
}

StabiliserChain::Letters ResidueModule::word_in_quotient(Element x) const {
  Points images = group_->quotient().base();
  for (std::uint32_t& point : images)
    point = static_cast<std::uint32_t>(cosets_.step(point, x).coset);
  return group_->quotient().word(std::move(images)).value();
}

SharedCharacter ResidueModule::constituent(const TabulatedCharacter& character,
                                           const CliffordState& state) const {
  const CyclicSection section(character.group(), state.kernel, state.root);
  const Integers ramanujan = ramanujan_sums(section.order());
  std::vector<IrreducibleCharacter::Class> classes;
  std::vector<StabiliserChain::Letters> words;
  for (Index c = 0; c < classes_.count(); ++c) {
    const Element x = classes_.representative(c);
    classes.push_back({words.emplace_back(word_in_quotient(x)), classes_.size(c),
                       character.value_over(section, ramanujan, quotient_.lift(x))});
  }
  return std::make_shared<IrreducibleCharacter>(group_, std::move(classes), character.algebra(),
                                                class_finder(group_, std::move(words)));
}

SubgroupModule ResidueModule::over(const SharedField& field) const {
  ChainModule module =
      field->degree() == module_.field->degree()
          ? module_
          : over_larger_field(cut_module(character_, field->abelian(), helpers_), field);
  return {subgroup_, std::make_shared<Inflated>(*this, std::move(module))};
}

}  // namespace schur
