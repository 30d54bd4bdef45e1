#include <map>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/component_sum.hpp"
#include "character/components.hpp"
#include "character/pc_source.hpp"
#include "descent/pc_section.hpp"

namespace schur {
namespace {

using Components = std::vector<Component>;

Components tabulated_components(const PcRelations& relations) {
  return rational_components(relations.tabulated(),
                             static_cast<Element>(1 % relations.root_order()));
}

Components residue_components(const Collector& group) {
  const PcRelations& relations = group.relations();
  const Int n = relations.root_order();
  const BigInt top_order = relations.order() / n;
  if (n <= crossovers::root_order_for_induction && top_order <= crossovers::table_for_dixon)
    return tabulated_components(relations);
  if (n > crossovers::root_order_for_induction && top_order <= limits::group_order)
    return rational_components(Extension::of(group));
  Words root{group.root()};
  PcSource source(group.refined(root));
  return rational_components(source, source.class_of(root[0]));
}

class PcDescent {
 public:
  // Equal states are solved once. `share` is this one's part in the dimension of the whole algebra.
  const Components& components(const PcRelations& state, double share) {
    const double before = done_;
    auto known = solved_.find(state);
    if (known == solved_.end()) known = solved_.emplace(state, solve(state, share)).first;
    done_ = before + share;
    report_progress("percent of the group algebra split", static_cast<Int>(100 * done_), 100);
    return known->second;
  }

 private:
  Components solve(const PcRelations& state, double share) {
    if (state.order() <= crossovers::table_for_descent) return tabulated_components(state);
    if (const std::vector<PcRelations> factors = state.commuting_factors(); !factors.empty()) {
      const double part = share / static_cast<double>(factors.size());
      Components product = components(factors[0], part);
      for (Index i = 1; i < factors.size(); ++i)
        product = tensor_components(product, components(factors[i], part));
      return product;
    }
    const Collector group(state);
    const PcSection section(group, crossovers::abelian_order_for_components);
    const double dimension = section_dimension(section.abelian());
    ComponentSum sum;
    for_each_piece(section, [&](const PcPiece& piece) {
      if (std::optional<Presentation> leaf = piece.leaf()) {
        sum.add_leaf(std::move(*leaf), piece.matrix_size());
      } else if (!section.is_larger()) {
        sum.add(residue_components(group), 1);
      } else {
        const auto characters =
            static_cast<double>(piece.matrix_size() * totient(piece.orbit->order()));
        sum.add(components(quotient(piece), share * characters / dimension), piece.matrix_size());
      }
    });
    return std::move(sum).checked(state.order(), state.root_order());
  }

  static Int totient(Int n) { return UnitSubgroup::all(n).order(); }

  // The number of its characters that are faithful on the root.
  static double section_dimension(const AbelianSection& section) {
    const Integers& orders = section.relative_orders;
    Int count = totient(orders[0]);
    for (Index i = 1; i < orders.size(); ++i) count *= orders[i];
    return static_cast<double>(count);
  }

  std::map<PcRelations, Components> solved_;
  double done_ = 0;
};

}  // namespace

std::vector<Component> rational_components(const PcRelations& group) {
  return PcDescent().components(group, 1);
}

}  // namespace schur
