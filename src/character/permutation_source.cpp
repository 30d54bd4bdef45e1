#include "character/permutation_source.hpp"

#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "character/pc_source.hpp"
#include "group/permutation_group.hpp"

namespace schur {
namespace {

constexpr const char* wrong_subgroup = "a subgroup does not have the order that its classes give";

Permutation permutation_of(const Word& x, const std::vector<Permutation>& generators,
                           Index degree) {
  Permutation product = identity_permutation(degree);
  for (Index i = 0; i < generators.size(); ++i) {
    if (x[i] != 0) multiply(product, x[i] == 1 ? generators[i] : power(generators[i], x[i]));
  }
  return product;
}

// The same relations with another order of the root, and another exponent of it in each.
PcRelations with_root(const PcRelations& relations, Int order,
                      const std::function<Int(const Word&, Index, Index)>& tail) {
  Integers orders = relations.relative_orders();
  orders.at(relations.rank() - 1) = order;
  return {orders, [&](Index j, Index i) {
            Word word = relations.relation_word(j, i);
            if (j + 1 < orders.size()) {
              word.back() = mod(tail(word, j, i), order);
            } else {
              word.back() = i == j ? 0 : 1 % order;
            }
            return word;
          }};
}

}  // namespace

PermutationSource::PermutationSource(Cover cover, HyperelementaryFinder find,
                                     const std::vector<Permutation>& known, Index most_classes)
    : cover_(std::move(cover)),
      find_(std::move(find)),
      classes_(cover_.quotient(), known, most_classes),
      table_(classes_.table()),
      lifts_(cover_, classes_, table_) {}

void PermutationSource::set_root_order(Int order) {
  ensure(cover_.root_order() % order == 0, "the order of a central character divides the root's");
  root_order_ = order;
  forget_monomials();
}

std::vector<Integers> PermutationSource::rational_characters() const {
  return root_order_ == 1 ? classes_.permutation_characters() : std::vector<Integers>();
}

// Only the q-part of the automiser is needed.
PermutationSubgroup PermutationSource::subgroup_of(const Candidate& candidate,
                                                   bool needs_relations) const {
  const auto& [centraliser, units, conjugators] = classes_.normaliser(candidate.c);
  const UnitSubgroup automiser = table_.automiser(candidate.c);
  const Int q_part = p_part(automiser.order(), candidate.q);
  GeneratedSubgroup normalising{centraliser.generators, centraliser.order * q_part};
  for (Index i = 0; i < conjugators.size() && q_part > 1; ++i)
    normalising.generators.push_back(power(conjugators[i], automiser.order() / q_part));

  PermutationSubgroup subgroup =
      find_(classes_.representative(candidate.c), normalising, candidate.q, needs_relations);
  for (const Permutation& generator : subgroup.generators)
    check_permutation(generator, classes_.degree());
  require(subgroup.relations ? subgroup.relations->rank() == subgroup.generators.size() + 1 &&
                                   subgroup.relations->order() == candidate.order
                             : !needs_relations,
          wrong_subgroup);
  return subgroup;
}

std::vector<Monomial> PermutationSource::split(const Candidate& candidate,
                                               const PrimeField& field) {
  if (root_order_ > 1) {
    const std::pair name(candidate.c, candidate.q);
    if (!preimages_.contains(name)) preimages_.emplace(name, preimage_of(candidate));
    return split_preimage(preimages_.at(name), field, candidate.coverage);
  }
  const PermutationSubgroup subgroup = subgroup_of(candidate, false);
  const std::vector<Permutation>& generators = subgroup.generators;
  if (subgroup.relations) {
    const Collector group(*subgroup.relations);
    const auto identify = [&](const Word& x) {
      return classes_.class_of(permutation_of(x, generators, classes_.degree()));
    };
    return schur::monomials(PcSubgroup::whole(group), table_, identify, field, candidate.coverage);
  }
  const Group group = PermutationGroup(generators, classes_.base()).group();
  require(group.order() == candidate.order, wrong_subgroup);
  const auto identify = [&](Element x) {
    Permutation product = identity_permutation(classes_.degree());
    for (const Index letter : group.word(x)) multiply(product, generators[letter]);
    return classes_.class_of(product);
  };
  return schur::monomials(group, table_, identify, field);
}

PermutationSource::Preimage PermutationSource::preimage_of(const Candidate& candidate) const {
  const PermutationSubgroup subgroup = subgroup_of(candidate, true);
  const Collector group(subgroup.relations.value());
  const PcSeries series = PcSeries::elementary(PcSubgroup::whole(group));
  std::vector<Cover::Member> generators;
  for (Index i = 0; i + 1 < group.rank(); ++i) {
    generators.push_back(
        {permutation_of(series.generators()[i], subgroup.generators, classes_.degree())});
  }
  const auto member = [&](const Word& x) {
    poll_interrupt();
    std::optional<Cover::Member> product;
    for (Index i = 0; i < generators.size(); ++i) {
      if (x[i] == 0) continue;
      const Cover::Member factor = cover_.power(generators[i], x[i]);
      product = product ? cover_.product(*product, factor) : factor;
    }
    return product.value_or(Cover::Member{identity_permutation(classes_.degree())});
  };

  const PcClasses own(series, limits::subgroup_classes);
  const PcRelations& relations = own.group().relations();
  const auto tail = [&](const Word& word, Index j, Index i) {
    const Cover::Member left = i == j ? cover_.power(generators[i], relations.relative_orders()[i])
                                      : cover_.conjugate(generators[j], generators[i].image);
    const Cover::Member right = member(word);
    require(left.image == right.image, "the generators of a subgroup must obey its relations");
    return left.shift - right.shift;
  };
  Preimage preimage{with_root(relations, cover_.root_order(), tail), {}};
  for (Index c = 0; c < own.count(); ++c) {
    const Word& x = own.representative(c);
    preimage.classes.push_back({x, own.centraliser_order(c), lifts_.position(member(x))});
  }
  return preimage;
}

std::vector<Monomial> PermutationSource::split_preimage(const Preimage& preimage,
                                                        const PrimeField& field,
                                                        Coverage coverage) const {
  const CentralCharacter lambda = central_character(field).value();
  const PcRelations relations = with_root(
      preimage.relations, root_order_, [](const Word& word, Index, Index) { return word.back(); });
  std::vector<Mark> marks;
  for (const auto& [lift, centraliser_order, position] : preimage.classes) {
    if (lambda.vanishes_at(position.c)) continue;
    Word element = lift;
    element.back() = mod(-position.shift, root_order_);
    marks.push_back(
        {element, {position.c, field.inverse(residue(centraliser_order, field.prime()))}});
  }
  if (root_order_ > crossovers::root_order_for_preimage ||
      relations.order() > crossovers::table_for_monomials)
    return schur::monomials(relations, marks, field, coverage);

  // The marked class stands for all the classes above one of the quotient.
  const Group group = relations.tabulated();
  const Classes classes(group);
  LabelledGroup labelled = LabelledGroup::fused(classes, {});
  labelled.root = 1;
  for (const auto& [element, label] : marks)
    labelled.labels[classes.class_of(relations.element(element))].push_back({label.c, root_order_});
  return schur::monomials(labelled, field);
}

}  // namespace schur
