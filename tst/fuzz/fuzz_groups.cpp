// Arbitrary pc presentations and permutations. The kernel checks the dimensions of what it accepts.
#include <fuzzer/FuzzedDataProvider.h>

#include <numeric>

#include "budget.hpp"

namespace schur {
namespace {

Value pc_group(FuzzedDataProvider& bytes) {
  Integers orders(bytes.ConsumeIntegralInRange<Index>(0, 6));
  for (Int& order : orders) order = bytes.ConsumeIntegralInRange<Int>(2, 7);
  const auto word_after = [&](Index first) {
    Integers exponents(orders.size());
    for (Index k = first; k < orders.size(); ++k)
      exponents[k] = bytes.ConsumeIntegralInRange<Int>(0, orders[k] - 1);
    return exponents;
  };
  List powers;
  List conjugates;
  for (Index j = 0; j < orders.size(); ++j) {
    powers.push_back(list_of(word_after(j + 1)));
    List row;
    for (Index i = 0; i < j; ++i) {
      Integers word = word_after(i + 1);
      word[j] = (word[j] + 1) % orders[j];
      row.push_back(list_of(word));
    }
    conjugates.emplace_back(row);
  }
  return record({{"relativeOrders", list_of(orders)},
                 {"powers", powers},
                 {"conjugates", conjugates},
                 {"elements", tuple(list_of(word_after(0)))}});
}

Value permutation_group(FuzzedDataProvider& bytes) {
  Integers points(bytes.ConsumeIntegralInRange<Index>(1, 16));
  std::iota(points.begin(), points.end(), 1);
  const auto any = [&] { return bytes.ConsumeIntegralInRange<Index>(0, points.size() - 1); };
  List permutations(bytes.ConsumeIntegralInRange<Index>(0, 4));
  for (Value& permutation : permutations) {
    Integers images = points;
    for (Index swaps = any(); swaps > 0; --swaps) {
      const Index first = any();
      std::swap(images[first], images[any()]);
    }
    permutation = list_of(images);
  }
  points.resize(points.size() - any());
  return record({{"permutations", permutations},
                 {"base", list_of(points)},
                 {"elements", tuple(list_of(points))}});
}

}  // namespace
}  // namespace schur

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {  // NOLINT
  FuzzedDataProvider bytes(data, size);
  const schur::Value group =
      bytes.ConsumeBool() ? schur::pc_group(bytes) : schur::permutation_group(bytes);
  schur::call_within_budget("Components", {group});
  schur::call_within_budget("PossibleDefectGroups", {group, schur::Int{2}, schur::Int{2}});
  return 0;
}
