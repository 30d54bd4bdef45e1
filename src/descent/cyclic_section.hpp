// Pairs of subgroups (A, K) with A/K cyclic, and the tests that make them Shoda pairs.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "arith/integer.hpp"
#include "brauer/cyclotomic_algebra.hpp"
#include "group/cosets.hpp"
#include "group/group.hpp"
#include "group/quotient.hpp"
#include "group/subgroup.hpp"

namespace schur {

// Each kind implies those before it.
enum class PairKind { none, shoda, strong, extremely_strong };

// Subgroups K normal in A, with a generator of A/K. It stands for the linear character of A that
// has the kernel K, and the value zeta_n at that root.
class CyclicSection {
 public:
  // The root must normalise the subgroup that the elements generate.
  CyclicSection(const Group& group, const Elements& kernel, Element root);

  // From generators of A and of K. There is none unless K is normal in A, with a cyclic quotient.
  static std::optional<CyclicSection> between(const Group& group, const Elements& generators,
                                              const Elements& kernel);

  const Group& group() const { return *group_; }
  Element root() const { return root_; }
  const Elements& kernel_generators() const { return kernel_generators_; }
  Elements generators() const;

  Int order() const { return static_cast<Int>(cosets_.count()); }  // The n above.
  Int kernel_order() const { return static_cast<Int>(cosets_.subgroup_order()); }
  Int index() const { return static_cast<Int>(group_->order() / members().size()); }

  // Of A.
  const Elements& members() const { return cosets_.elements(); }
  bool contains(Element x) const { return cosets_.contains(x); }

  // The coset root^j K, and the j of a member.
  std::span<const Element> coset(Int j) const { return cosets_.coset(j); }
  Int exponent(Element member) const { return cosets_.number(member); }

  PairKind kind() const;

  // For each coset of A that normalises A and K, an element x and the b with root^x in root^b K.
  struct Symmetry {
    Element element;
    Int action;
  };
  std::vector<Symmetry> symmetries() const;

  // Of a strong pair: the relations of N/K, for the normaliser N of K.
  Presentation presentation() const;

 private:
  CyclicSection(const Subgroup& kernel, const Group& group, Element root);
  bool is_normalised_by(Element x) const;

  const Group* group_;
  Elements kernel_generators_;
  Element root_;
  LeftCosets cosets_;
};

// In the parent of the quotient.
CyclicSection preimage(const Quotient& quotient, const CyclicSection& section);

}  // namespace schur
