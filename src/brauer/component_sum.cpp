#include "brauer/component_sum.hpp"

#include <algorithm>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/operations.hpp"

namespace schur {
namespace {

// Merges the components of equal degree and Brauer class. A split one gets the empty presentation.
std::vector<Component> by_class(const std::vector<Component>& components) {
  std::vector<Component> kinds;
  std::map<std::tuple<BigInt, Int, Int, std::map<Int, Invariant>>, std::vector<Index>> positions;
  for (const Component& component : components) {
    poll_interrupt();
    const AbelianField& centre = component.algebra.centre;
    const std::map<Int, Invariant> invariants = brauer_class(component.algebra).invariants();
    std::vector<Index>& alike =
        positions[{component.degree, centre.conductor(), centre.degree(), invariants}];
    const auto same =
        std::ranges::find_if(alike, [&](Index i) { return kinds[i].algebra.centre == centre; });
    if (same != alike.end()) {
      kinds[*same].count += component.count;
      continue;
    }
    alike.push_back(kinds.size());
    kinds.push_back(component);
    if (invariants.empty()) kinds.back().algebra.presentation = {};
  }
  return kinds;
}

}  // namespace

void ComponentSum::add_leaf(Presentation presentation, Int matrix_size) {
  const Int degree = matrix_size * presentation.degree();
  ++leaves_[{degree, std::move(presentation)}];
}

void ComponentSum::add(const std::vector<Component>& components, const BigInt& matrix_size) {
  for (const auto& [own_degree, count, algebra] : components) {
    const BigInt degree = own_degree * matrix_size;
    std::vector<Index>& alike =
        positions_[{degree, algebra.centre.conductor(), algebra.presentation}];
    const AbelianField& centre = algebra.centre;
    const auto same =
        std::ranges::find_if(alike, [&](Index i) { return others_[i].algebra.centre == centre; });
    if (same != alike.end()) {
      others_[*same].count += count;
    } else {
      alike.push_back(others_.size());
      others_.push_back({degree, count, algebra});
    }
  }
}

std::vector<Component> ComponentSum::checked(const BigInt& group_order, Int root_order) && {
  std::vector<Component> components = std::move(others_);
  components.reserve(components.size() + leaves_.size());
  for (const auto& [leaf, count] : leaves_) {
    components.push_back({leaf.first, count, CyclotomicAlgebra::over_fixed_field(leaf.second)});
  }
  BigInt dimension = 0;
  for (const auto& [degree, count, algebra] : components) {
    dimension.add_product(degree * degree, count * algebra.centre.degree());
  }
  ensure(dimension * root_order == group_order * UnitSubgroup::all(root_order).order(),
         "the dimensions of the components add up");
  return components;
}

std::vector<Component> tensor_components(const std::vector<Component>& first,
                                         const std::vector<Component>& second) {
  const std::vector<Component> right = by_class(second);
  std::vector<Component> products;
  for (const Component& left : by_class(first)) {
    for (const auto& [degree, count, algebra] : extend_components(right, left.algebra.centre)) {
      products.push_back({left.degree * degree, left.count * count,
                          tensor_product(algebra.centre,
                                         {extend_scalars(left.algebra, algebra.centre), algebra})});
    }
  }
  return by_class(products);
}

}  // namespace schur
