// The plain data that the kernel and its host, such as GAP, pass to each other: numbers, strings,
// lists and records. The kernel's functions take and return nothing else.
#pragma once

#include <concepts>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "arith/big_integer.hpp"
#include "arith/integer.hpp"

namespace schur {

// GAP's fail and infinity.
struct Fail {};
struct Infinity {};

struct Fraction {
  Int numerator;
  Int denominator;
};

class Value;
using List = std::vector<Value>;
using Record = std::vector<std::pair<std::string, Value>>;

// A function of the host, through which the kernel asks for facts about a large group. Or one of
// the kernel, which the host holds as a handle, and which keeps so many bytes alive.
struct Callback {
  std::function<Value(const List&)> call;
  Index bytes = 0;
};

// Only a result holds Integers, which the host gets as a list.
class Value {
 public:
  using Data = std::variant<Fail, bool, Int, BigInt, Fraction, Infinity, std::string, List,
                            Integers, Record, Callback>;

  Value() = default;

  template <class Alternative>
  requires std::is_constructible_v<Data, Alternative> Value(Alternative alternative)
      : data_(std::move(alternative)) {}  // NOLINT(*-explicit-*)

  const Data& data() const { return data_; }

  template <class Alternative>
  bool is() const {
    return std::holds_alternative<Alternative>(data_);
  }

  // Each reader throws InputError if the value is of another kind. `what` names it in the message.
  bool boolean(const char* what) const;
  BigInt big_integer(const char* what) const;
  Int integer(const char* what, Int least, Int greatest) const;
  Int integer_modulo(const char* what, Int modulus) const;
  const std::string& string(const char* what) const;
  const List& list(const char* what) const;
  const List& list(const char* what, Index length) const;

  // Calls a Callback.
  Value operator()(const List& arguments) const;

  // For a record: whether it has the component, and that component. InputError if there is none.
  bool has(std::string_view name) const;
  const Value& operator[](std::string_view name) const;

 private:
  const Value* find(std::string_view name) const;

  Data data_;
};

template <class Function, class Range>
concept AppliesToMembers = requires(Function function, const Range& range) {
  std::size(range);
  function(*std::begin(range));
};

// Applies a function to each member of a range, to give a vector.
template <class Range, AppliesToMembers<Range> Function>
auto map(const Range& range, Function function) {
  std::vector<decltype(function(*std::begin(range)))> results;
  results.reserve(std::size(range));
  for (const auto& member : range) results.push_back(function(member));
  return results;
}

// A List of the function's results on the members.
template <class Range, AppliesToMembers<Range> Function>
Value list_of(const Range& range, Function function) {
  return map(range, [&](const auto& member) { return Value(function(member)); });
}

template <class Range>
concept RangeOfValues = requires(const Range& range) {
  Value(*std::begin(range));
};

// A List of the members themselves.
template <RangeOfValues Range>
Value list_of(const Range& range) {
  return List(std::begin(range), std::end(range));
}

// `tuple` builds a List, and `record` a Record. They move their entries, which an initialiser list
// would copy.
template <std::convertible_to<Value>... Entries>
Value tuple(Entries... entries) {
  List list;
  list.reserve(sizeof...(entries));
  (list.emplace_back(std::move(entries)), ...);
  return list;
}

struct Entry {
  const char* name;
  Value value;
};

template <Index count>
Value record(Entry (&&entries)[count]) {  // NOLINT(*-c-arrays): it deduces the count from braces.
  Record components;
  components.reserve(count);
  for (Entry& entry : entries) components.emplace_back(entry.name, std::move(entry.value));
  return components;
}

}  // namespace schur
