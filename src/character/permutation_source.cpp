#include "character/permutation_source.hpp"

#include <utility>

#include "arith/errors.hpp"
#include "character/pc_source.hpp"
#include "group/permutation_group.hpp"

namespace schur {

PermutationSource::PermutationSource(PermutationClasses classes, Finder find)
    : classes_(std::move(classes)), table_(classes_.table()), find_(std::move(find)) {}

std::vector<Monomial> PermutationSource::split(const Candidate& candidate,
                                               const PrimeField& field) {
  constexpr const char* complaint = "a subgroup does not have the order that its classes give";
  const PermutationSubgroup subgroup =
      find_(candidate, table_.automiser(candidate.c).sylow(candidate.q).generators());
  const std::vector<Permutation>& generators = subgroup.generators;
  for (const Permutation& generator : generators) check_permutation(generator, classes_.degree());

  if (!subgroup.relations) {
    const Group group = PermutationGroup(generators, classes_.base()).group();
    require(group.order() == candidate.order, complaint);
    const auto identify = [&](Element x) {
      Permutation product = identity_permutation(classes_.degree());
      for (const Index letter : group.word(x)) multiply(product, generators[letter]);
      return classes_.class_of(product);
    };
    return schur::monomials(group, table_, identify, field);
  }
  const Collector group(*subgroup.relations);
  require(group.rank() == generators.size() + 1 && group.relations().order() == candidate.order,
          complaint);
  const auto identify = [&](const Word& x) {
    Permutation product = identity_permutation(classes_.degree());
    for (Index i = 0; i < generators.size(); ++i) {
      if (x[i] != 0) multiply(product, x[i] == 1 ? generators[i] : power(generators[i], x[i]));
    }
    return classes_.class_of(product);
  };
  return schur::monomials(PcSubgroup::whole(group), table_, identify, field);
}

}  // namespace schur
