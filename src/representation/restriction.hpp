// The restriction of a character chi to a subgroup H, as a sum of irreducible modules over a field
// E that holds its values. Those are built by recursion.
#pragma once

#include <memory>
#include <vector>

#include "character/constituents.hpp"
#include "module/block_basis.hpp"
#include "representation/chain_module.hpp"
#include "representation/irreducible_character.hpp"

namespace schur {

// If the host finds no Sylow subgroups, each subgroup is tabulated.
struct Helpers {
  Means means;
  HyperelementaryFinder find = nullptr;
};

class Restriction {
 public:
  struct Summand {
    std::function<ChainModule()> build;
    Index dimension;
    Index endomorphisms;  // Their dimension over E.
    Index copies;         // In the irreducible module of chi over E.
    Index rank;           // Of the module that it induces; see monomial_search.hpp.
  };

  // The helpers must last as long as modules are asked for.
  Restriction(const IrreducibleCharacter& character, const StabiliserChain& subgroup,
              const LocalData& over_e, const Helpers& helpers);

  const SharedChain& subgroup() const { return subgroup_; }

  // By rising rank, and then by falling dimension.
  const std::vector<Summand>& summands() const { return summands_; }

  // For each summand its module, over a subfield of E, and the same as a block.
  const std::vector<ChainModule>& modules();
  std::vector<SubgroupBlock> blocks(Index rank);

 private:
  void add(const CharacterConstituent& constituent, const LocalData& over_e,
           std::function<ChainModule()> build);

  SharedChain subgroup_;
  std::vector<Summand> summands_;
  std::vector<ChainModule> modules_;
};

}  // namespace schur
