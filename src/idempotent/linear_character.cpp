#include "idempotent/linear_character.hpp"

#include <algorithm>
#include <numeric>

#include "arith/modular.hpp"

namespace schur {

LinearCharacter::LinearCharacter(const Group& group, Int level)
    : group_(&group), level_(level), values_(group.order(), no_element) {
  values_[0] = 0;
}

// The least positive exponent generates the values.
CyclicSection LinearCharacter::section() const {
  Elements kernel;
  Element root = 0;
  for (const Element x : domain_.elements) {
    if (values_[x] == 0) {
      kernel.push_back(x);
    } else if (root == 0 || values_[x] < values_[root]) {
      root = x;
    }
  }
  return {*group_, kernel, root};
}

// A coset enumeration. Each product r s = u r' of a representative and a generator is one equation.
Extensions::Extensions(const LinearCharacter& character, Element generator, Index most)
    : character_(&character), generator_(generator), transversal_{0}, values_{{0, 0}} {
  const Group& group = *character.group_;
  const Elements& members = character.domain().elements;
  Elements generators = character.domain().generators;
  generators.push_back(generator);
  Elements positions(group.order(), no_element);  // For u_j r_i, it is i |U| + j.
  Element next = 0;
  for (const Element u : members) positions[u] = next++;
  for (Index i = 0; i < transversal_.size(); ++i) {
    for (const Element s : generators) {
      const Element product = group.product(transversal_[i], s);
      Affine sum = values_[i];
      if (s == generator) {
        ++sum.multiple;
      } else {
        sum.constant = (sum.constant + character(s)) % character.level_;
      }
      if (positions[product] != no_element) {
        const Affine known = values_[positions[product] / members.size()];
        const Int at_member = character(members[positions[product] % members.size()]);
        if (impose_zero(
                {sum.constant - known.constant - at_member, sum.multiple - known.multiple})) {
          continue;
        }
        return;
      }
      if (transversal_.size() == most) return;
      transversal_.push_back(product);
      values_.push_back(sum);
      for (const Element u : members) positions[group.product(u, product)] = next++;
    }
  }
  count_ = character.level_ / step_;
}

bool Extensions::impose_zero(Affine value) {
  const Int level = character_->level_;
  const Int rest = mod(-value.constant - value.multiple * offset_, level);
  const Bezout bezout = extended_gcd(mod(value.multiple * step_, level), level);
  if (rest % bezout.gcd != 0) return false;
  offset_ = (offset_ + step_ * mul_mod(rest / bezout.gcd, bezout.first, level)) % level;
  step_ *= level / bezout.gcd;
  return true;
}

Int Extensions::value(Int k, Index i) const {
  return (values_[i].constant + values_[i].multiple * (offset_ + k * step_)) % character_->level_;
}

LinearCharacter Extensions::operator[](Int k) const {
  LinearCharacter extension = *character_;
  extension.domain_.generators.push_back(generator_);
  for (Index i = 1; i < transversal_.size(); ++i) {
    const Int shift = value(k, i);
    for (const Element u : character_->domain().elements) {
      const Element x = extension.group_->product(u, transversal_[i]);
      extension.domain_.elements.push_back(x);
      extension.values_[x] = static_cast<Element>(((*character_)(u) + shift) % extension.level_);
    }
  }
  return extension;
}

}  // namespace schur
