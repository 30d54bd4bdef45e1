// Pairs of subgroups (A, K) of a tabulated group G with A/K cyclic, and the tests that make them
// Shoda pairs (Olivieri, del Rio and Simon, On monomial characters and central idempotents of
// rational group algebras, 2004).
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

// A Shoda pair: a linear character of A with the kernel K induces an irreducible one of G. Strong:
// also A is normal in the normaliser of K, and the different G-conjugates of the idempotent of QA
// that belongs to that character are orthogonal. Extremely strong: also A is normal in G.
enum class PairKind { none, shoda, strong, extremely_strong };

// Subgroups K normal in A, with a generator of A/K, called the root. It stands for the linear
// character of A that has the kernel K, and the value zeta_n at the root, for n = |A/K|.
class CyclicSection {
 public:
  // From generators of K. The root must normalise K, and the group must outlive the section.
  CyclicSection(const Group& group, const Elements& kernel, Element root);

  // From generators of A and of K. There is none unless K is normal in A, with a cyclic quotient.
  static std::optional<CyclicSection> between(const Group& group, const Elements& generators,
                                              const Elements& kernel);

  const Group& group() const { return *group_; }
  Element root() const { return root_; }
  const Elements& kernel_generators() const { return kernel_generators_; }
  Elements generators() const;

  Int order() const { return static_cast<Int>(cosets_.count()); }  // |A/K|.
  Int kernel_order() const { return static_cast<Int>(cosets_.subgroup_order()); }
  Int index() const { return static_cast<Int>(group_->order() / members().size()); }  // [G:A].

  // The members of A.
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

  // For a strong pair: the relations of N/K, where N is the normaliser of K.
  Presentation presentation() const;

 private:
  CyclicSection(const Subgroup& kernel, const Group& group, Element root);
  bool is_normalised_by(Element x) const;

  const Group* group_;
  Elements kernel_generators_;
  Element root_;
  LeftCosets cosets_;
};

// The preimages of A and K, in the parent of the quotient.
CyclicSection preimage(const Quotient& quotient, const CyclicSection& section);

}  // namespace schur
