// A permutation group by its chain of point stabilisers, found by the deterministic Schreier-Sims
// algorithm (Holt, Eick and O'Brien, Handbook of Computational Group Theory, section 4.4).
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "arith/big_integer.hpp"
#include "group/permutations.hpp"

namespace schur {

// The base is given, and must be a base of a group that holds all elements that are ever passed.
// So an element is known by its images of the base, and most steps multiply no permutations.
class StabiliserChain {
 public:
  // A product of letters. The letter 2i is the i-th strong generator, and 2i + 1 its inverse.
  using Letters = std::vector<std::uint32_t>;

  // The trivial group.
  StabiliserChain(Index degree, Points base);

  // Adds generators. A multiple of the new order, if one is known, can spare the final checks.
  void extend(const std::vector<Permutation>& generators, const BigInt& order_multiple = 0);

  // The same with random checks only. The chain is nearly always complete, and extend() makes sure.
  void extend_by_chance(const std::vector<Permutation>& generators,
                        const BigInt& order_multiple = 0);

  Index degree() const { return degree_; }
  const Points& base() const { return base_; }
  BigInt order() const;

  // The elements given to extend(), without those that were redundant.
  const std::vector<Permutation>& generators() const { return generators_; }

  Index strong_generator_count() const { return definitions_.size(); }
  const Permutation& letter(Index letter) const { return letters_[letter]; }

  // How the i-th strong generator arose: as a product of earlier letters or, if that is empty, as
  // the next one of generators().
  const Letters& definition(Index i) const { return definitions_[i]; }

  Points base_images(const Permutation& x) const;

  // The element with these images of the base, if the group has one.
  std::optional<Letters> word(Points base_images) const;
  Letters word_of(const Permutation& member) const { return word(base_images(member)).value(); }
  bool contains(const Permutation& x) const { return word(base_images(x)).has_value(); }
  Permutation product(const Letters& word) const;

  // Each element, with a word for it.
  void for_each_element(const std::function<void(const Permutation&, const Letters&)>& visit) const;

  // The relators of a presentation on the strong generators.
  void for_each_relator(const std::function<void(const Letters&)>& visit) const;

  // Names the right coset H x of this group H by the least base images that its members have.
  // `word` is set to the u in H for which u x has them.
  Points coset_name(const Permutation& x, Letters& word) const;

 private:
  // The orbit of one base point under the stabiliser of those before it.
  struct Level {
    Letters letters;
    Points orbit;
    Letters towards_base;  // For each point of the orbit, a letter that takes it nearer.
  };

  void add_strong_generator(const Permutation& x, Letters definition);
  void grow_tree(Index level);
  void append_path_to_base(Index level, std::uint32_t point, Letters& word) const;
  bool sift(Points& images, Letters& word) const;
  bool all_schreier_generators(Index level,
                               const std::function<bool(const Letters&, bool)>& holds) const;

  Index degree_;
  Points base_;
  std::vector<Permutation> generators_;
  std::vector<Permutation> letters_;
  std::vector<Letters> definitions_;
  std::vector<Level> levels_;
};

using SharedChain = std::shared_ptr<const StabiliserChain>;

StabiliserChain::Letters inverse_word(StabiliserChain::Letters word);

}  // namespace schur
