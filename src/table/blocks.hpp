// The p-blocks of a character table, and the local indices in a block with cyclic defect group
// (Benard, Schur indices and cyclic defect groups, 1976).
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

// The field of the values of a block's characters on the p-regular classes. If the defect group is
// cyclic, it generates the same field over Q_p as each Brauer character of the block.
AbelianField field_on_regular_classes(const CharacterTable& table, const Block& block, Int p);

// [Q_p(chi, phi) : Q_p(chi)]. By Benard, it is the local index of chi over Q if phi is a Brauer
// character of its block, and the defect group is cyclic.
Int benard_degree(const AbelianField& of_character, const AbelianField& of_brauer_character, Int p);

// The local index over a field F, from the one over Q(chi). It is divided by its greatest common
// divisor with the local degree of F(chi) over Q(chi).
Int local_index_over(const AbelianField& field, const AbelianField& of_character, Int p, Int index);

}  // namespace schur
