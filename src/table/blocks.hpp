// The p-blocks of a character table, and Benard's theorem.
#pragma once

#include <vector>

#include "arith/integer.hpp"
#include "field/abelian_field.hpp"
#include "table/character_table.hpp"

namespace schur {

struct Block {
  std::vector<Index> characters;
  Int defect = 0;

  // A p-regular class, whose defect groups are those of the block.
  Index defect_class = 0;
  bool has_cyclic_defect_group = false;
};

std::vector<Block> blocks(const CharacterTable& table, Int p);

// Over Q_p, it is the field of each Brauer character of a block with cyclic defect group.
AbelianField field_on_regular_classes(const CharacterTable& table, const Block& block, Int p);

// [Q_p(chi, phi) : Q_p(chi)]. By Benard, it is the local index of chi over Q if phi is a Brauer
// character of its block, and the defect group is cyclic.
Int benard_degree(const AbelianField& of_character, const AbelianField& of_brauer_character, Int p);

// Yamada's reduction: what is left of a local index over Q(chi), over a field F.
Int local_index_over(const AbelianField& field, const AbelianField& of_character, Int p, Int index);

}  // namespace schur
