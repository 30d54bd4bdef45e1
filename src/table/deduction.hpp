// Bounds on the local Schur indices of all irreducible characters, from a character table with no
// group at hand. Most rules compare a character with one whose Brauer class is known, through a
// multiplicity: see `transfer` in index_bounds.hpp. Each kind of rule has a file of its own.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "arith/integer.hpp"
#include "table/blocks.hpp"
#include "table/character_table.hpp"
#include "table/field_pool.hpp"
#include "table/galois_orbits.hpp"
#include "table/index_bounds.hpp"
#include "table/multiplicities.hpp"

namespace schur {

// Another table with its bounds. The fusion is the map on classes of a homomorphism between the two
// groups.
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
  Deduction(const Deduction&) = delete;
  Deduction& operator=(const Deduction&) = delete;

  const std::vector<IndexBounds>& bounds() const { return bounds_; }

  // The rows of the decomposition matrix belong to the ordinary characters.
  void use_brauer_table(Int p, const ValueMatrix& brauer_characters,
                        const std::vector<Integers>& decomposition_matrix);
  void use_related_table(const RelatedTable& related);

 private:
  // A generalised character in which chi may occur, and what is known of its Brauer class.
  struct Comparison {
    Index field;  // It holds the values, and the class is taken over it.
    std::function<std::optional<Range>(Int p)> range;
    std::function<BigInt()> multiplicity;
    std::function<std::string()> name;
  };

  // deduction.cpp
  const ClassFunction& character(Index psi);
  const Weights& weights(Index chi);
  std::vector<Index> open_characters() const;
  bool is_open(Index chi, Int p) const { return !bounds_[chi].range(p).is_settled(); }
  void narrow(Index chi, Int p, const Range& range, const std::string& reason);
  bool can_improve(Index chi, Int p, Index field, const Range& range);
  bool compare(Index chi, const Comparison& other);
  void apply_hasse_law();

  // subgroup_rules.cpp
  const UnitOrbits& cyclic_subgroups();
  void use_cyclic_subgroups(Index chi);

  // modular_rules.cpp
  void use_blocks(Int p);
  void use_cyclic_block(const Block& block, Int p);
  void use_projectives(Index chi, const Block& block, Int p);
  std::vector<Index> dyadic_orbits(const AbelianField& field, const Block& block) const;
  void use_projectives_at_two(const Block& block);

  // tensor_rules.cpp
  bool spend(Index terms);  // Tells whether the search may go on.
  bool use_squares();
  Range product_range(Index psi, Index theta, Int p);
  bool use_products();
  bool use_norms();
  void propagate();

  const CharacterTable* table_;
  ResidueRing ring_;
  Multiplicities multiplicities_;
  std::vector<IndexBounds> bounds_;
  FieldPool pool_;
  std::vector<Index> fields_;
  std::optional<UnitOrbits> conjugates_;
  std::optional<UnitOrbits> cyclic_subgroups_;
  std::map<Index, ClassFunction> characters_;
  std::map<Index, Weights> weights_;
  Index terms_ = 0;  // Of the scalar products with squares and products.
};

}  // namespace schur
