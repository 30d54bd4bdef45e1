// What a character table proves about local indices, with no group at hand.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "arith/integer.hpp"
#include "table/character_table.hpp"
#include "table/field_pool.hpp"
#include "table/index_bounds.hpp"
#include "table/multiplicities.hpp"

namespace schur {

// Another table, with a homomorphism between the two groups.
struct RelatedTable {
  std::string name;
  CharacterTable table;
  std::vector<IndexBounds> bounds;
  ClassMap fusion;
  bool is_source;  // Of the homomorphism; otherwise it is the target.
};

class Deduction {
 public:
  // The table must outlive it. With no bounds, it begins with all that the table alone gives.
  explicit Deduction(const CharacterTable& table);
  Deduction(const CharacterTable& table, std::vector<IndexBounds> bounds);

  const std::vector<IndexBounds>& bounds() const { return bounds_; }

  // The rows of the decomposition matrix belong to the ordinary characters.
  void use_brauer_table(Int p, const ValueMatrix& brauer_characters,
                        const std::vector<Integers>& decomposition_matrix);
  void use_related_table(const RelatedTable& related);

 private:
  // A character in which chi may occur, and what is known of its Brauer class.
  struct Comparison {
    Index common_field;  // It is realised over this, with its class extended from `own_field`.
    Index own_field;
    std::function<std::optional<Range>(Int p)> range;
    std::function<BigInt()> multiplicity;
    std::function<std::string()> name;
  };

  bool compare(Index chi, const Comparison& other);
  std::vector<Index> open_characters() const;
  void use_cyclic_subgroups(Index chi);
  void use_cyclic_blocks();
  bool use_squares();
  bool use_products();
  void propagate();

  const CharacterTable* table_;
  ResidueRing ring_;
  Multiplicities multiplicities_;
  std::vector<IndexBounds> bounds_;
  FieldPool pool_;
  std::vector<Index> fields_;
};

}  // namespace schur
