// The characters of a cover (group/cover.hpp). All the work is done in its quotient, for one
// character of the root at a time.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "character/permutation_source.hpp"
#include "character/witness.hpp"

namespace schur {

// Those over the powers of one faithful character of the root. A linear character over the a-th
// power carries those over the b-th to those over the (a + b)-th.
class CoverCharacters {
 public:
  CoverCharacters(PermutationSource& source, const PrimeField& field);

  // For the source's central character, which is this power.
  std::vector<Integers> over(Int power);

 private:
  PermutationSource* source_;
  const PrimeField* field_;
  std::map<Int, std::vector<Integers>> solved_;
  Int step_ = 0;  // The least power above 0 with a linear character, once it is met.
};

// The cover as a group in its own right, with a value for each of its classes.
class WholeCover {
 public:
  explicit WholeCover(std::shared_ptr<PermutationSource> source);

  PermutationSource& source() const { return *source_; }

  const ClassTable& classes() const { return table_; }
  Index class_of(const Cover::Member& x) const { return number(source_->lifts().position(x)); }

  Index number(LiftedClasses::Position position) const;
  Cover::Member representative(Index own) const;

  // As in induction.hpp and witness.hpp.
  std::vector<GaloisOrbit> irreducible_characters(const PrimeField& field);
  void find_witnesses(const PrimeField& field, std::vector<WitnessQuery>& queries);

 private:
  ClassTable head();

  std::shared_ptr<PermutationSource> source_;
  std::vector<LiftedClasses::Position> positions_;
  std::vector<Index> firsts_;  // For each class of the quotient, that of its lift.
  ClassTable table_;
};

inline std::vector<GaloisOrbit> irreducible_characters(WholeCover& cover, const PrimeField& field) {
  return cover.irreducible_characters(field);
}

}  // namespace schur
