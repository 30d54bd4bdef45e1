#include "interface/group_algebra_format.hpp"

#include <algorithm>

#include "arith/errors.hpp"
#include "interface/formats.hpp"

namespace schur {

MarkedGroup read_listed_group(const Value& value) {
  MarkedGroup group = read_group(value);
  Elements sorted = group.marked;
  std::ranges::sort(sorted);
  require(sorted == Subgroup::whole(group.group).elements, "each element must be marked once");
  return group;
}

BigIntegers read_polynomial(const Value& value) {
  return map(value.list("a polynomial"),
             [](const Value& entry) { return entry.big_integer("a coefficient"); });
}

Value write_polynomials(const std::vector<BigIntegers>& polynomials) {
  return list_of(polynomials, [](const BigIntegers& polynomial) { return list_of(polynomial); });
}

CoefficientTable read_coefficients(const Value& value, const MarkedGroup& group) {
  CoefficientTable table;
  table.values = map(value["values"].list("the values"), read_polynomial);
  const List& entries = value["entries"].list("the entries", group.marked.size());
  table.entries.resize(entries.size());
  for (Index i = 0; i < entries.size(); ++i) {
    table.entries[group.marked[i]] = read_position(entries[i], "an entry", table.values.size());
  }
  return table;
}

Value write_coefficients(const CoefficientTable& table, const MarkedGroup& group) {
  const auto write_entry = [&](Element x) { return write_position(table.entries[x]); };
  return record({{"values", write_polynomials(table.values)},
                 {"entries", list_of(group.marked, write_entry)}});
}

}  // namespace schur
