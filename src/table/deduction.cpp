#include "table/deduction.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "arith/modular.hpp"

namespace schur {

Deduction::Deduction(const CharacterTable& table)
    : table_(&table), ring_({&table}), multiplicities_(table, ring_) {
  std::map<Index, IndexBounds> first;
  conjugates_ = galois_orbits(table.characters(), Lines::characters, ring_, [&](Index chi) {
    const AbelianField field = table.characters().field(chi);
    first.emplace(chi, IndexBounds::first(field, multiplicities_.indicator(chi), table.degree(chi),
                                          table.order(), table.primes()));
    return field.conductor();
  });
  for (Index chi = 0; chi < table.size(); ++chi) {
    const Index leader = conjugates_->leader(chi);
    bounds_.push_back(first.at(leader));
    fields_.push_back(leader == chi ? pool_.number(bounds_[chi].field) : fields_[leader]);
  }
  for (const Index chi : open_characters()) use_cyclic_subgroups(chi);
  apply_hasse_law();
  for (const Int p : table.primes()) use_blocks(p);
  propagate();
}

Deduction::Deduction(const CharacterTable& table, std::vector<IndexBounds> bounds)
    : table_(&table), ring_({&table}), multiplicities_(table, ring_), bounds_(std::move(bounds)) {
  require(bounds_.size() == table.size(), "each character needs its bounds");
  for (const IndexBounds& known : bounds_) fields_.push_back(pool_.number(known.field));
  conjugates_ = galois_orbits(table.characters(), Lines::characters, ring_,
                              [&](Index chi) { return bounds_[chi].field.conductor(); });
  for (Index chi = 0; chi < table.size(); ++chi) {
    require(fields_[chi] == fields_[conjugates_->leader(chi)],
            "Galois conjugates must have the same field");
  }
}

const ClassFunction& Deduction::character(Index psi) {
  const auto [entry, is_new] = characters_.try_emplace(psi);
  if (is_new) entry->second = multiplicities_.character(psi);
  return entry->second;
}

const Weights& Deduction::weights(Index chi) {
  const auto [entry, is_new] = weights_.try_emplace(chi);
  if (is_new) entry->second = multiplicities_.weights(chi);
  return entry->second;
}

// Galois conjugates have the same local indices (Benard-Schacher), so one stands for all.
std::vector<Index> Deduction::open_characters() const {
  std::vector<Index> open = conjugates_->leaders();
  std::erase_if(open, [&](Index chi) { return bounds_[chi].is_settled(); });
  return open;
}

void Deduction::narrow(Index chi, Int p, const Range& range, const std::string& reason) {
  for (const Index conjugate : conjugates_->orbit(chi)) {
    bounds_[conjugate].local[p].narrow(
        range, conjugate == chi
                   ? reason
                   : text("it is that of its Galois conjugate, character ", chi + 1, ": ", reason));
  }
}

// No multiplicity tells more than 1 does.
bool Deduction::can_improve(Index chi, Int p, Index field, const Range& range) {
  return transfer(range, pool_.local_degree(field, fields_[chi], p),
                  pool_.local_degree(fields_[chi], field, p))
      .improves(bounds_[chi].range(p));
}

bool Deduction::compare(Index chi, const Comparison& other) {
  std::optional<BigInt> multiplicity;
  bool improved = false;
  for (const auto& [p, bound] : bounds_[chi].local) {
    if (bound.range.is_settled() || p == infinite_prime) continue;
    const std::optional<Range> range = other.range(p);
    if (!range || !can_improve(chi, p, other.field, *range)) continue;
    if (!multiplicity) multiplicity = other.multiplicity();
    const Int own_degree = pool_.local_degree(other.field, fields_[chi], p);
    const Int other_degree = pool_.local_degree(fields_[chi], other.field, p);
    const Int relevant = bound.range.upper * range->upper;
    const Int mu = std::gcd(residue(*multiplicity, relevant), relevant);
    const Range proved = transfer(*range, mu * own_degree, mu * other_degree);
    if (!proved.improves(bound.range)) continue;
    const std::string source = range->upper == 1
                                   ? "is split here"
                                   : text("has local index ", range->lower,
                                          range->is_settled() ? "" : text(" to ", range->upper));
    narrow(chi, p, proved,
           text("its multiplicity with ", other.name(), " is ", *multiplicity, "; that ", source,
                ", and the common field has local degree ", own_degree, " over Q(chi)"));
    improved = true;
  }
  return improved;
}

void Deduction::apply_hasse_law() {
  for (IndexBounds& bounds : bounds_) bounds.apply_hasse_law();
}

}  // namespace schur
