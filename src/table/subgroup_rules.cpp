// Comparisons with the characters of other groups.
#include <algorithm>

#include "arith/errors.hpp"
#include "table/deduction.hpp"

namespace schur {

// Two classes generate conjugate subgroups exactly when they are Galois conjugates.
const UnitOrbits& Deduction::cyclic_subgroups() {
  if (!cyclic_subgroups_) {
    cyclic_subgroups_ = galois_orbits(table_->characters(), Lines::classes, ring_,
                                      [&](Index c) { return table_->element_order(c); });
  }
  return *cyclic_subgroups_;
}

// A linear character is split everywhere.
void Deduction::use_cyclic_subgroups(Index chi) {
  std::vector<Index> classes = cyclic_subgroups().leaders();
  std::ranges::stable_sort(classes, {}, [&](Index c) { return table_->element_order(c); });
  for (const Index c : classes) {
    const Int order = table_->element_order(c);
    BigIntegers values;
    for (Int n = 1; n <= order; ++n) {
      if (order % n != 0) continue;
      if (bounds_[chi].is_settled()) return;
      const Index field = pool_.cyclotomic(n);
      const auto helps = [&](Int p) { return is_open(chi, p) && can_improve(chi, p, field, {}); };
      if (std::ranges::none_of(table_->primes(), helps)) continue;
      const UnitSubgroup conjugating = bounds_[chi].field.galois_group_of_adjoining(n);
      for (const Int t : UnitSubgroup::all(n).transversal(conjugating)) {
        const auto multiplicity = [&] {
          if (values.empty()) values = multiplicities_.on_powers(chi, c);
          return multiplicities_.of_linear(t * (order / n), values);
        };
        const auto name = [&] {
          return text("a linear character of order ", n, " of the cyclic subgroup of order ", order,
                      " from class ", c + 1);
        };
        compare(chi, {field, [](Int /*p*/) { return Range(); }, multiplicity, name});
      }
    }
  }
}

// Restriction along a homomorphism keeps the Brauer class.
void Deduction::use_related_table(const RelatedTable& related) {
  const CharacterTable& source = related.is_source ? related.table : *table_;
  const CharacterTable& target = related.is_source ? *table_ : related.table;
  require(related.bounds.size() == related.table.size() && related.fusion.size() == source.size() &&
              std::ranges::max(related.fusion) < target.size(),
          "the fusion does not fit the tables");
  const ResidueRing ring({&source, &target});
  const Multiplicities in_source(source, ring);
  const Multiplicities in_target(target, ring);
  std::vector<Weights> duals(source.size());
  std::vector<ClassFunction> restrictions(target.size());
  const auto multiplicity_in_restriction = [&](Index of_source, Index of_target) {
    ClassFunction& restriction = restrictions[of_target];
    if (restriction.empty()) {
      for (const Index c : related.fusion) restriction.push_back(in_target.value(of_target, c));
    }
    if (duals[of_source].empty()) duals[of_source] = in_source.weights(of_source);
    return in_source.of(duals[of_source], restriction);
  };

  bool improved = false;
  for (Index psi = 0; psi < related.table.size(); ++psi) {
    const Index field = pool_.number(related.bounds[psi].field);
    const auto range = [&](Int p) { return related.bounds[psi].range(p); };
    const auto name = [&] { return text("character ", psi + 1, " of ", related.name); };
    for (const Index chi : open_characters()) {
      const auto multiplicity = [&] {
        return related.is_source ? multiplicity_in_restriction(psi, chi)
                                 : multiplicity_in_restriction(chi, psi);
      };
      improved |= compare(chi, {field, range, multiplicity, name});
    }
  }
  if (improved) propagate();
}

}  // namespace schur
