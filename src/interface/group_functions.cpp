#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/defect_groups.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"
#include "module/tuning.hpp"

namespace schur {
namespace {

Element the_marked_element(const MarkedGroup& group) {
  require(group.marked.size() == 1, "one element must be marked");
  return group.marked.front();
}

// As its generators, each a list of positions among those of the group.
Value write_subgroup(const Group& group, const Subgroup& subgroup) {
  return list_of(subgroup.generators,
                 [&](Element x) { return list_of(group.word(x), write_position); });
}

// (G with an element marked, p)
Value defect_group(const List& arguments) {
  const MarkedGroup group = read_group(arguments[0]);
  return write_subgroup(group.group,
                        class_defect_group(Classes(group.group), the_marked_element(group),
                                           read_small_prime(arguments[1])));
}

// (G, p, order)
Value defect_group_candidates(const List& arguments) {
  const Group group = read_group(arguments[0]).group;
  return list_of(possible_defect_groups(group, read_small_prime(arguments[1]),
                                        arguments[2].integer("the order", 1, limits::group_order)),
                 [&](const Subgroup& subgroup) { return write_subgroup(group, subgroup); });
}

// Those limits and crossover points that the GAP code needs.
Value shared_limits(const List& /*arguments*/) {
  const auto number = [](auto n) { return Value(static_cast<Int>(n)); };
  Value points =
      record({{"tableForProduct", number(crossovers::table_for_product)},
              {"tableForPermutationGroup", number(crossovers::table_for_permutation_group)},
              {"tableForPermutationSubgroup", number(crossovers::table_for_permutation_subgroup)},
              {"tableForOneQuestion", number(crossovers::table_for_one_question)},
              {"regularAction", number(crossovers::regular_action)},
              {"classesForInduction", number(crossovers::classes_for_induction)},
              {"degreeForClasses", number(crossovers::degree_for_classes)},
              {"relatedTableClasses", number(crossovers::related_table_classes)},
              {"cosetsForRegularAction", number(crossovers::cosets_for_regular_action)},
              {"cosetsOfCyclicSubgroup", number(crossovers::cosets_of_cyclic_subgroup)},
              {"stabiliserForMembership", number(crossovers::stabiliser_for_membership)},
              {"orderOfLiftedEntries", number(crossovers::order_of_lifted_entries)},
              {"factoredPrime", number(crossovers::factored_prime)},
              {"degreeForRescaling", number(crossovers::degree_for_rescaling)},
              {"radicalForCutting", number(crossovers::radical_for_cutting)},
              {"quickDimension", number(crossovers::quick_dimension)}});
  return record({{"groupOrder", number(limits::group_order)},
                 {"generators", number(limits::generators)},
                 {"entries", number(limits::entries)},
                 {"classes", number(limits::classes)},
                 {"inductionOrder", number(limits::induction_order)},
                 {"conductor", number(limits::conductor)},
                 {"valueConductor", number(limits::value_conductor)},
                 {"dimension", number(limits::dimension)},
                 {"givenDimension", number(limits::given_dimension)},
                 {"cosets", number(limits::cosets)},
                 {"structureConstantsDimension", number(limits::structure_constants_dimension)},
                 {"examinedDimension", number(limits::examined_dimension)},
                 {"quaternionRounds", number(limits::quaternion_rounds)},
                 {"crossovers", std::move(points)}});
}

}  // namespace

Functions group_functions() {
  return {{"ClassDefectGroup", 2, defect_group},
          {"PossibleDefectGroups", 3, defect_group_candidates},
          {"Limits", 0, shared_limits}};
}

}  // namespace schur
