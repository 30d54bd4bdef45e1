#include "group/defining_group.hpp"

#include <vector>

#include "arith/modular.hpp"
#include "group/collector.hpp"

namespace schur {

PcRelations defining_group(const Presentation& presentation) {
  std::vector<Index> symbols;  // Those that are no powers of zeta.
  Integers orders;
  for (Index i = 0; i < presentation.rank(); ++i) {
    if (presentation.generators[i].order == 1) continue;
    symbols.push_back(i);
    orders.push_back(presentation.generators[i].order);
  }
  orders.push_back(presentation.n);
  const Index zeta = symbols.size();
  const auto relation = [&](Index j, Index i) {
    Word word(orders.size());
    if (i == zeta) return word;
    const Presentation::Generator& u = presentation.generators[symbols[i]];
    if (i < j && j < zeta) {
      word[j] = 1;
      word[zeta] = presentation.commutator(symbols[i], symbols[j]);
    } else {
      word[zeta] = i == j ? u.power : u.action;
    }
    word[zeta] = mod(word[zeta], presentation.n);
    return word;
  };
  Words none;
  return Collector(PcRelations(orders, relation)).refined(none);
}

}  // namespace schur
