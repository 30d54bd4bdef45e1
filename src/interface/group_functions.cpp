#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/coset_enumeration.hpp"
#include "group/defect_groups.hpp"
#include "interface/cover_format.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"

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

// (G as a large group)
Value order_of_group(const List& arguments) { return read_large_group(arguments[0]).order(); }

// (G as a large group or a cover, the limit on their number)
Value classes_of_group(const List& arguments) {
  const auto most = static_cast<Index>(arguments[1].integer("the limit", 1, limits::entries));
  return write_classes(PermutationSource(read_cover(arguments[0]), nullptr, {}, most));
}

// (G as a cover). The order of the kernel of its map to the quotient, if the root generates a group
// that contains it; else fail.
Value order_of_kernel(const List& arguments) {
  require(arguments[0].has("cover"), "the group must come with a cover");
  const Cover cover = read_cover(arguments[0]);
  const std::optional<Int> divisor = cover.divisor_of_tails();
  return divisor ? Value(cover.root_order() / *divisor) : Fail();
}

// (the number of generators, relators, generators of a subgroup, a limit on the cosets). A word
// lists the numbers of its generators, negated for inverses. The images under each generator, or
// fail.
Value action_on_cosets(const List& arguments) {
  const Int count = arguments[0].integer("the number of generators", 1, limits::entries);
  const auto read_words = [&](const Value& words) {
    return map(words.list("the words"), [&](const Value& word) {
      return map(read_integers(word, "a letter", -count, count), [](Int letter) {
        require(letter != 0, "a letter must not be 0");
        return static_cast<std::uint32_t>(letter > 0 ? 2 * letter - 2 : -2 * letter - 1);
      });
    });
  };
  const Int most = arguments[3].integer("the limit", 1, limits::entries);
  const auto action = coset_action(count, read_words(arguments[1]), read_words(arguments[2]),
                                   std::min<Index>(most, limits::entries / count));
  return action ? write_permutations(*action) : Fail();
}

// Those limits and crossover points that the GAP code needs.
Value shared_limits(const List& /*arguments*/) {
  const auto number = [](auto n) { return Value(static_cast<Int>(n)); };
  Value points = record(
      {{"tableForProduct", number(crossovers::table_for_product)},
       {"tableForPermutationGroup", number(crossovers::table_for_permutation_group)},
       {"tableForPermutationSubgroup", number(crossovers::table_for_permutation_subgroup)},
       {"tableForOneQuestion", number(crossovers::table_for_one_question)},
       {"regularAction", number(crossovers::regular_action)},
       {"classesForInduction", number(crossovers::classes_for_induction)},
       {"linesForClass", number(crossovers::lines_for_class)},
       {"shortOrbit", number(crossovers::short_orbit)},
       {"degreeForParts", number(crossovers::degree_for_parts)},
       {"longRelator", number(crossovers::long_relator)},
       {"relatedTableClasses", number(crossovers::related_table_classes)},
       {"cosetsForRegularAction", number(crossovers::cosets_for_regular_action)},
       {"cosetsOfCyclicSubgroup", number(crossovers::cosets_of_cyclic_subgroup)},
       {"stabiliserForMembership", number(crossovers::stabiliser_for_membership)},
       {"rankForCharacters", number(crossovers::rank_for_characters)},
       {"randomRelators", number(crossovers::random_relators)},
       {"dimensionsForEachEndomorphism", number(crossovers::dimensions_for_each_endomorphism)},
       {"factoredPrime", number(crossovers::factored_prime)},
       {"degreeForRescaling", number(crossovers::degree_for_rescaling)},
       {"orderForCycleTypes", number(crossovers::order_for_cycle_types)},
       {"orderForCoverModel", number(crossovers::order_for_cover_model)},
       {"orderForCover", number(crossovers::order_for_cover)},
       {"radicalForCutting", number(crossovers::radical_for_cutting)},
       {"workForSubfield", number(crossovers::work_for_subfield)},
       {"conductorForSimplerEntries", number(crossovers::conductor_for_simpler_entries)},
       {"degreeForSymbols", number(crossovers::degree_for_symbols)},
       {"quickDimension", number(crossovers::quick_dimension)}});
  return record({{"groupOrder", number(limits::group_order)},
                 {"generators", number(limits::generators)},
                 {"entries", number(limits::entries)},
                 {"classes", number(limits::classes)},
                 {"sylowOrder", number(limits::sylow_order)},
                 {"inductionOrder", BigInt(1) << limits::induction_order_bits},
                 {"conductor", number(limits::conductor)},
                 {"valueConductor", number(limits::value_conductor)},
                 {"dimension", number(limits::dimension)},
                 {"givenDimension", number(limits::given_dimension)},
                 {"orbitLines", number(limits::orbit_lines)},
                 {"scalarPoints", number(limits::scalar_points)},
                 {"cosets", number(limits::cosets)},
                 {"structureConstantsDimension", number(limits::structure_constants_dimension)},
                 {"factoredDigits", number(limits::factored_digits)},
                 {"examinedDimension", number(limits::examined_dimension)},
                 {"quaternionRounds", number(limits::quaternion_rounds)},
                 {"crossovers", std::move(points)}});
}

}  // namespace

Functions group_functions() {
  return {
      {"ClassDefectGroup", 2, defect_group}, {"PossibleDefectGroups", 3, defect_group_candidates},
      {"GroupOrder", 1, order_of_group},     {"PermutationClasses", 2, classes_of_group},
      {"KernelOfCover", 1, order_of_kernel}, {"CosetAction", 4, action_on_cosets},
      {"Limits", 0, shared_limits}};
}

}  // namespace schur
