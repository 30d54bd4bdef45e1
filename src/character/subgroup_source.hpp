// The subgroups <x>Q of a group, for Q a Sylow q-subgroup of the normaliser of <x>. Their monomial
// characters induce to a spanning set of all characters (Brauer), and hold a witness for each
// (Witt).
#pragma once

#include <map>
#include <set>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/prime_field.hpp"
#include "character/monomial.hpp"
#include "group/class_table.hpp"

namespace schur {

struct Candidate {
  BigInt order;
  Int q;
  Int cyclic_order;
  Index c;  // The class of x.

  auto operator<=>(const Candidate& other) const = default;
};

// For x from each rational class of order prime to q, the small subgroups first.
std::vector<Candidate> candidates(const ClassTable& classes, const std::set<Int>& primes);

// Each kind of group offers its subgroups through this.
class SubgroupSource {
 public:
  SubgroupSource() = default;
  SubgroupSource(const SubgroupSource&) = delete;
  SubgroupSource& operator=(const SubgroupSource&) = delete;
  virtual ~SubgroupSource() = default;

  // For a group with a root, those of the quotient. Subgroups are taken there, and pulled back.
  virtual const ClassTable& classes() const = 0;
  virtual Int root_order() const { return 1; }

  // Kept for the next call, which must bring the same field.
  const std::vector<Monomial>& monomials(const Candidate& candidate, const PrimeField& field);
  bool is_known(const Candidate& candidate) const { return known_.contains(candidate); }

  // What costs little: the leaves of the group itself, and characters with integer values.
  virtual std::vector<Monomial> own_monomials(const PrimeField& /*field*/) { return {}; }
  virtual std::vector<Integers> rational_characters() const { return {}; }

 private:
  virtual std::vector<Monomial> split(const Candidate& candidate, const PrimeField& field) = 0;

  std::map<Candidate, std::vector<Monomial>> known_;
};

}  // namespace schur
