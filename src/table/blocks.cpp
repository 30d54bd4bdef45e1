#include "table/blocks.hpp"

#include <algorithm>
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

// Its value |C| chi(g) / chi(1) modulo p, which does not ramify in Q(g) for p-regular g.
Cyclotomic central_character(const CharacterTable& table, Index chi, Index c, Int p) {
  BigIntegers coefficients = table.characters().value(chi, c).normal_form().coefficients();
  for (BigInt& coefficient : coefficients) {
    if (coefficient != 0) coefficient = coefficient * table.class_size(c) / table.degree(chi);
  }
  return Cyclotomic(std::move(coefficients)).at_level(table.element_order(c)).modulo(p);
}

// Brauer's min-max theorem: a defect group of the block lies in one of each such class.
Index defect_class(const CharacterTable& table, const Block& block, Int p) {
  for (const Index c : regular_classes(table, p)) {
    if (big_valuation(table.order() / table.class_size(c), p) == block.defect &&
        !central_character(table, block.characters.front(), c, p).is_zero()) {
      return c;
    }
  }
  reject("the table is not that of a group: a block has no defect class");
}

// By Brauer's second main theorem, the block vanishes at g unless the p-part of g lies in a defect
// group; and it does not vanish on the whole section of such an element.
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
  std::map<Integers, Index> by_central_character;
  for (Index chi = 0; chi < table.size(); ++chi) {
    poll_interrupt();
    Integers residues;
    for (const Index c : classes) {
      const Cyclotomic value = central_character(table, chi, c, p);
      for (const BigInt& coefficient : value.coefficients())
        residues.push_back(coefficient.to_int());
    }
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
