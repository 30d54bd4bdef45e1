#include "table/deduction.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "table/blocks.hpp"

namespace schur {
namespace {

// Products with more characters than this cost much and settle little.
constexpr Index product_factors = 16;

std::optional<Range> split_everywhere(Int /*p*/) { return Range(); }

template <class Key>
std::vector<Index> sorted_positions(Index count, Key key) {
  std::vector<Index> positions(count);
  std::iota(positions.begin(), positions.end(), 0);
  std::ranges::stable_sort(positions, {}, key);
  return positions;
}

}  // namespace

Deduction::Deduction(const CharacterTable& table)
    : table_(&table), ring_({&table}), multiplicities_(table, ring_) {
  for (Index chi = 0; chi < table.size(); ++chi) {
    bounds_.push_back(IndexBounds::first(table.characters().field(chi),
                                         multiplicities_.indicator(chi), table.degree(chi),
                                         table.order(), table.primes()));
    fields_.push_back(pool_.number(bounds_.back().field));
    use_cyclic_subgroups(chi);
    bounds_.back().apply_hasse_law();
  }
  use_cyclic_blocks();
  propagate();
}

Deduction::Deduction(const CharacterTable& table, std::vector<IndexBounds> bounds)
    : table_(&table), ring_({&table}), multiplicities_(table, ring_), bounds_(std::move(bounds)) {
  require(bounds_.size() == table.size(), "each character needs its bounds");
  for (const IndexBounds& known : bounds_) fields_.push_back(pool_.number(known.field));
}

std::vector<Index> Deduction::open_characters() const {
  std::vector<Index> open;
  for (Index chi = 0; chi < bounds_.size(); ++chi) {
    if (!bounds_[chi].is_settled()) open.push_back(chi);
  }
  return open;
}

bool Deduction::compare(Index chi, const Comparison& other) {
  std::optional<BigInt> multiplicity;
  bool improved = false;
  for (auto& [p, bound] : bounds_[chi].local) {
    if (bound.range.is_settled() || p == infinite_prime) continue;
    const std::optional<Range> range = other.range(p);
    if (!range) continue;
    const Int common = pool_.local_degree(pool_.compositum(fields_[chi], other.common_field), p);
    const Int own_degree = common / pool_.local_degree(fields_[chi], p);
    const Int other_degree = common / pool_.local_degree(other.own_field, p);
    // No multiplicity tells more than 1 does.
    if (!transfer(*range, own_degree, other_degree).improves(bound.range)) continue;
    if (!multiplicity) multiplicity = other.multiplicity();
    const Int relevant = bound.range.upper * range->upper;
    const Int mu = std::gcd(residue(*multiplicity, relevant), relevant);
    const Range proved = transfer(*range, mu * own_degree, mu * other_degree);
    if (!proved.improves(bound.range)) continue;
    const std::string source = range->upper == 1
                                   ? "is split here"
                                   : text("has local index ", range->lower,
                                          range->is_settled() ? "" : text(" to ", range->upper));
    bound.narrow(proved, text("its multiplicity with ", other.name(), " is ", *multiplicity,
                              "; that ", source, ", and the common field has local degree ",
                              own_degree, " over Q(chi)"));
    improved = true;
  }
  return improved;
}

void Deduction::use_cyclic_subgroups(Index chi) {
  const auto order_of = [&](Index c) { return table_->element_order(c); };
  for (const Index c : sorted_positions(table_->size(), order_of)) {
    const Int order = order_of(c);
    BigIntegers values;
    for (Int n = 1; n <= order; ++n) {
      if (bounds_[chi].is_settled()) return;
      if (order % n != 0) continue;
      const Index field = pool_.number(AbelianField::cyclotomic(n));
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
        compare(chi, {field, field, split_everywhere, multiplicity, name});
      }
    }
  }
}

void Deduction::use_cyclic_blocks() {
  for (const Int p : table_->primes()) {
    const auto is_open = [&](Index chi) { return !bounds_[chi].range(p).is_settled(); };
    if (std::ranges::none_of(open_characters(), is_open)) continue;
    for (const Block& block : blocks(*table_, p)) {
      if (!block.has_cyclic_defect_group || std::ranges::none_of(block.characters, is_open))
        continue;
      const AbelianField modular = field_on_regular_classes(*table_, block, p);
      for (const Index chi : block.characters) {
        const Int index = benard_degree(bounds_[chi].field, modular, p);
        bounds_[chi].local[p].narrow(
            {index, index},
            text("its block has a cyclic defect group, and [Q_p(chi,phi):Q_p(chi)] = ", index,
                 " for a Brauer character phi in it (Benard)"));
      }
    }
  }
}

// The class of a symmetric or exterior square is twice that of the character.
bool Deduction::use_squares() {
  bool improved = false;
  for (Index psi = 0; psi < table_->size(); ++psi) {
    const auto range = [&](Int p) { return transfer(bounds_[psi].range(p), 1, 2); };
    for (const Int sign : {1, -1}) {
      ClassFunction square;
      const auto name = [&] {
        return text("the ", sign > 0 ? "symmetric" : "exterior", " square of character ", psi + 1);
      };
      for (const Index chi : open_characters()) {
        const auto multiplicity = [&] {
          if (square.empty()) square = multiplicities_.square(psi, sign);
          return multiplicities_.of(chi, square);
        };
        improved |= compare(chi, {fields_[psi], fields_[psi], range, multiplicity, name});
      }
    }
  }
  return improved;
}

// Where theta is split, the class of psi * theta is that of psi.
bool Deduction::use_products() {
  bool improved = false;
  std::set<std::pair<BigInt, Index>> kinds;  // One factor for each degree and field.
  for (const Index theta :
       sorted_positions(table_->size(), [&](Index i) { return table_->degree(i); })) {
    const std::vector<Index> open = open_characters();
    if (open.empty() || kinds.size() == product_factors) break;
    if (!kinds.emplace(table_->degree(theta), fields_[theta]).second) continue;
    for (Index psi = 0; psi < table_->size(); ++psi) {
      ClassFunction product;
      const auto range = [&](Int p) {
        return bounds_[theta].range(p).upper == 1 ? std::optional(bounds_[psi].range(p))
                                                  : std::nullopt;
      };
      const auto name = [&] {
        return text("the product of character ", psi + 1, " and the split character ", theta + 1);
      };
      const Index field = pool_.compositum(fields_[psi], fields_[theta]);
      for (const Index chi : open) {
        const auto multiplicity = [&] {
          if (product.empty()) product = multiplicities_.product(psi, theta);
          return multiplicities_.of(chi, product);
        };
        improved |= compare(chi, {field, fields_[psi], range, multiplicity, name});
      }
    }
  }
  return improved;
}

void Deduction::propagate() {
  do {
    for (IndexBounds& bounds : bounds_) bounds.apply_hasse_law();
  } while (!open_characters().empty() && (use_squares() || use_products()));
}

// A projective indecomposable character is afforded over Q_p(phi).
void Deduction::use_brauer_table(Int p, const ValueMatrix& brauer_characters,
                                 const std::vector<Integers>& decomposition_matrix) {
  const auto fits = [&](const Integers& row) { return row.size() == brauer_characters.rows(); };
  require(decomposition_matrix.size() == table_->size() &&
              std::ranges::all_of(decomposition_matrix, fits),
          "the decomposition matrix does not fit the tables");
  const auto range = [&](Int prime) { return prime == p ? std::optional(Range()) : std::nullopt; };
  bool improved = false;
  for (const Index chi : open_characters()) {
    for (Index phi = 0; phi < brauer_characters.rows(); ++phi) {
      const Int multiplicity = decomposition_matrix[chi][phi];
      if (multiplicity == 0) continue;
      const Index field = pool_.number(brauer_characters.field(phi));
      improved |= compare(chi, {field, field, range, [&] { return BigInt(multiplicity); },
                                [&] { return text("Brauer character ", phi + 1, " modulo ", p); }});
    }
  }
  if (improved) propagate();
}

void Deduction::use_related_table(const RelatedTable& related) {
  const CharacterTable& source = related.is_source ? related.table : *table_;
  const CharacterTable& target = related.is_source ? *table_ : related.table;
  require(related.bounds.size() == related.table.size() && related.fusion.size() == source.size() &&
              std::ranges::max(related.fusion) < target.size(),
          "the fusion does not fit the tables");
  const ResidueRing ring({&source, &target});
  const Multiplicities in_source(source, ring);
  const Multiplicities in_target(target, ring);
  std::vector<ClassFunction> restrictions(target.size());
  const auto multiplicity_in_restriction = [&](Index of_source, Index of_target) {
    ClassFunction& restriction = restrictions[of_target];
    if (restriction.empty()) {
      for (const Index c : related.fusion) restriction.push_back(in_target.character(of_target)[c]);
    }
    return in_source.of(of_source, restriction);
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
      improved |= compare(chi, {field, field, range, multiplicity, name});
    }
  }
  if (improved) propagate();
}

}  // namespace schur
