#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "group/defect_groups.hpp"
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

Value shared_limits(const List& /*arguments*/) {
  return record({{"groupOrder", limits::group_order},
                 {"generators", static_cast<Int>(limits::generators)},
                 {"entries", static_cast<Int>(limits::entries)},
                 {"classes", static_cast<Int>(limits::classes)},
                 {"inductionOrder", limits::induction_order},
                 {"conductor", limits::conductor},
                 {"valueConductor", limits::value_conductor}});
}

}  // namespace

Functions group_functions() {
  return {{"ClassDefectGroup", 2, defect_group},
          {"PossibleDefectGroups", 3, defect_group_candidates},
          {"Limits", 0, shared_limits}};
}

}  // namespace schur
