// The search for large subgroups, and for a small monomial representation that holds a character.
//
// Let E be a field that holds the values of the character chi, and m the index of chi over E. The
// rank of a module over E is the multiplicity of chi in it, divided by m. So a module of rank 1
// holds the wanted irreducible module just once. For a cover, only subgroups are sought.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "arith/limits.hpp"
#include "representation/induced_multiplicities.hpp"
#include "representation/projection.hpp"

namespace schur {

class MonomialSearch {
 public:
  // `over_e` has E as its centre, and the local indices of chi over E.
  MonomialSearch(SharedCharacter character, LocalData over_e);

  // Goes on until it has rank 1, or has reached this index.
  void run(Int most_index);

  // Of the best representation so far, or 0 if there is none.
  Int rank() const { return best_ ? best_->rank : 0; }
  std::shared_ptr<const Projection> projection() const;

  // The dimensions over Q of the irreducible module, and of that representation.
  Index size() const { return over_e_.index() * character_->degree() * over_e_.centre.degree(); }
  Index monomial_size() const { return best_.value().size; }

  // Whether a basis of its part for chi can be written out.
  bool fits() const { return rank() * size() * monomial_size() <= limits::submodule_entries; }

  // The largest proper subgroups so far, by rising index.
  std::vector<const StabiliserChain*> large_subgroups();

 private:
  struct Known {
    StabiliserChain subgroup;
    BigInt index;
    bool is_examined = false;
  };

  struct Found {
    const StabiliserChain* subgroup;
    ChainCharacter lambda;
    Int rank;
    Int size;  // The dimension over Q.
    MonomialRepresentation induced;
  };

  const StabiliserChain& group() const { return character_->group(); }
  bool is_complete(Known& known) const;
  void keep(StabiliserChain subgroup);
  void round(Int bound);
  Int draws_from_group(Int bound) const;
  bool is_settled(const BigInt& index) const;
  bool examine(const Known& known);

  SharedCharacter character_;
  LocalData over_e_;
  CycleTypeFilter filter_;
  std::multimap<BigInt, Known> known_;  // By their indices.
  std::map<std::pair<BigInt, Points>, Index> kinds_;
  Int bound_ = 0;
  Index seed_ = 0;
  std::optional<Found> best_;
};

}  // namespace schur
