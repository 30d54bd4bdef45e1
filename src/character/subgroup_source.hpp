// The hyperelementary subgroups <x>Q of a group, where x has order prime to q, and Q is a Sylow
// q-subgroup of the normaliser of <x>. By Brauer's induction theorem, their monomial characters
// induce to a spanning set of all virtual characters. By the Brauer-Witt theorem, they also
// determine all Schur indices (witness.hpp).
#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/prime_field.hpp"
#include "character/central_character.hpp"
#include "character/monomial.hpp"
#include "group/class_table.hpp"

namespace schur {

// Names such a subgroup, with its order and that of x, before it is built.
struct Candidate {
  BigInt order;
  Int q;
  Int cyclic_order;
  Index c;  // The class of x.
  Coverage coverage = Coverage::all;

  auto operator<=>(const Candidate& other) const = default;
};

// For x from each rational class of order prime to q, the small subgroups first. In the first of
// two rounds the large ones give only a sample, and the second has just those again.
std::array<std::vector<Candidate>, 2> candidates(const ClassTable& classes,
                                                 const std::set<Int>& primes);

// A group that can give the monomial characters of those subgroups. Each kind of group has its own.
class SubgroupSource {
 public:
  SubgroupSource() = default;
  SubgroupSource(const SubgroupSource&) = delete;
  SubgroupSource& operator=(const SubgroupSource&) = delete;
  virtual ~SubgroupSource() = default;

  // The group may have a root, which generates a cyclic normal subgroup that is to act faithfully.
  // Then classes and candidates are those of the quotient, and subgroups are their preimages.
  virtual const ClassTable& classes() const = 0;
  virtual Int root_order() const { return 1; }

  // Nothing, unless the characters are stored as central_character.hpp says. Induction needs that.
  virtual std::optional<CentralCharacter> central_character(const PrimeField& field) const {
    if (root_order() > 1) return std::nullopt;
    return CentralCharacter(classes(), field);
  }

  // The result is kept for the next call, which must bring the same field.
  const std::vector<Monomial>& monomials(const Candidate& candidate, const PrimeField& field);
  bool is_known(const Candidate& candidate) const { return known_.contains(candidate); }

  // Characters that cost little: monomial ones of the group itself, and some with integer values.
  virtual std::vector<Monomial> own_monomials(const PrimeField& /*field*/) { return {}; }
  virtual std::vector<Integers> rational_characters() const { return {}; }

 protected:
  void forget_monomials() { known_.clear(); }

 private:
  // Builds the subgroup, and finds its monomial characters.
  virtual std::vector<Monomial> split(const Candidate& candidate, const PrimeField& field) = 0;

  std::map<Candidate, std::vector<Monomial>> known_;
};

}  // namespace schur
