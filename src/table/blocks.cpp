#include "table/blocks.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

std::vector<Index> regular_classes(const CharacterTable& table, Int p) {
  std::vector<Index> classes;
  for (Index c = 0; c < table.size(); ++c) {
    if (table.element_order(c) % p != 0) classes.push_back(c);
  }
  return classes;
}

// The value |C| chi(g) / chi(1) of the central character modulo p, which does not ramify in Q(g)
// for p-regular g.
Cyclotomic central_character(const CharacterTable& table, Index chi, Index c, Int p) {
  BigIntegers coefficients = table.characters().value(chi, c).normal_form().coefficients();
  for (BigInt& coefficient : coefficients) {
    if (coefficient != 0) coefficient = coefficient * table.class_size(c) / table.degree(chi);
  }
  return Cyclotomic(std::move(coefficients)).at_level(table.element_order(c)).modulo(p);
}

// Numbers the values of the central characters. Most recur, and each is long if its class has a
// large order, so each is computed and stored once.
class CentralValues {
 public:
  CentralValues(const CharacterTable& table, Int p) : table_(&table), p_(p) {
    std::map<std::pair<BigInt, Int>, Index> classes;
    std::map<BigInt, Index> degrees;
    for (Index i = 0; i < table.size(); ++i) {
      const std::pair kind(table.class_size(i), table.element_order(i));
      like_class_.push_back(classes.emplace(kind, i).first->second);
      like_character_.push_back(degrees.emplace(table.degree(i), i).first->second);
    }
  }

  // A rational value is its own number, and the others come after those.
  Int number(Index chi, Index c) {
    if (const Cyclotomic& value = table_->characters().value(chi, c); value.level() == 1) {
      return residue(value.coefficients()[0] * table_->class_size(c) / table_->degree(chi), p_);
    }
    const auto [known, is_new] = by_ingredients_.try_emplace(
        {table_->characters().entry(chi, c), like_character_[chi], like_class_[c]});
    if (is_new) known->second = number(central_character(*table_, chi, c, p_));
    return known->second;
  }

 private:
  Int number(const Cyclotomic& reduced) {
    std::vector<std::pair<Int, Int>> terms;
    for (Int j = 0; j < reduced.level(); ++j) {
      if (reduced.coefficients()[j] != 0) terms.emplace_back(j, reduced.coefficients()[j].to_int());
    }
    if (terms.empty() || terms.back().first == 0) return reduced.coefficients()[0].to_int();
    return by_terms_.try_emplace(std::move(terms), p_ + std::ssize(by_terms_)).first->second;
  }

  const CharacterTable* table_;
  Int p_;
  std::vector<Index> like_class_;      // The first of the same size and order.
  std::vector<Index> like_character_;  // The first of the same degree.
  std::map<std::array<Index, 3>, Int> by_ingredients_;
  std::map<std::vector<std::pair<Int, Int>>, Int> by_terms_;
};

// Brauer's min-max theorem: if the central character does not vanish on a class, a defect group of
// the block lies in one of the class. So they are equal if the defects are.
Index defect_class(const CharacterTable& table, const Block& block, Int p) {
  for (const Index c : regular_classes(table, p)) {
    if (big_valuation(table.order() / table.class_size(c), p) == block.defect &&
        !central_character(table, block.characters.front(), c, p).is_zero()) {
      return c;
    }
  }
  reject("the table is not that of a group: a block has no defect class");
}

// By Brauer's second main theorem, the block vanishes at g unless the p-part of g is conjugate into
// a defect group. For each element of a defect group, it is nonzero at some g with that p-part.
bool has_cyclic_defect_group(const CharacterTable& table, const Block& block, Int p) {
  for (Index c = 0; c < table.size(); ++c) {
    const auto vanishes = [&](Index chi) {
      return table.characters().value(chi, c).normal_form().is_zero();
    };
    if (valuation(table.element_order(c), p) == block.defect &&
        !std::ranges::all_of(block.characters, vanishes)) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Block> blocks(const CharacterTable& table, Int p) {
  require(is_prime(p), p, " is not a prime");
  const std::vector<Index> classes = regular_classes(table, p);
  std::vector<Block> blocks;
  CentralValues values(table, p);
  std::map<Integers, Index> by_central_character;
  for (Index chi = 0; chi < table.size(); ++chi) {
    poll_interrupt();
    Integers residues;
    residues.reserve(classes.size());
    for (const Index c : classes) residues.push_back(values.number(chi, c));
    const auto [entry, is_new] = by_central_character.emplace(std::move(residues), blocks.size());
    Block& block = is_new ? blocks.emplace_back() : blocks[entry->second];
    block.characters.push_back(chi);
    block.defect = std::max(block.defect, big_valuation(table.order() / table.degree(chi), p));
  }
  for (Block& block : blocks) {
    block.defect_class = defect_class(table, block, p);
    block.has_cyclic_defect_group = has_cyclic_defect_group(table, block, p);
  }
  return blocks;
}

AbelianField field_on_regular_classes(const CharacterTable& table, const Block& block, Int p) {
  return table.characters().field(block.characters, regular_classes(table, p));
}

Int benard_degree(const AbelianField& of_character, const AbelianField& of_brauer_character,
                  Int p) {
  return local_degree(of_character.compositum(of_brauer_character), of_character, p);
}

Int local_index_over(const AbelianField& field, const AbelianField& of_character, Int p,
                     Int index) {
  return index / std::gcd(index, local_degree(field.compositum(of_character), of_character, p));
}

}  // namespace schur
