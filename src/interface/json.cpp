#include "interface/json.hpp"

#include <nlohmann/json.hpp>
#include <string>
#include <utility>
#include <vector>

#include "arith/limits.hpp"
#include "interface/functions.hpp"

namespace schur {
namespace {

using Json = nlohmann::json;

// GAP has a limit on the names of record components.
constexpr Index longest_name = 255;

// Builds a value from the parser's events. Each returns whether to go on.
class Builder {
 public:
  Value& result() { return result_; }

  bool null() { return add(Fail()); }
  bool boolean(bool truth) { return add(truth); }
  bool number_integer(Json::number_integer_t x) { return add(Int{x}); }
  bool number_unsigned(Json::number_unsigned_t x) {
    return add(std::in_range<Int>(x) ? Value(static_cast<Int>(x)) : Value(BigInt(x)));
  }

  // An integer that passes 64 bits comes this way too, with its digits.
  bool number_float(double /*rounded*/, const std::string& digits) {
    return digits.find_first_not_of("-0123456789") == std::string::npos &&
           add(BigInt::from_decimal(digits));
  }

  bool string(std::string& characters) { return add(std::move(characters)); }
  static bool binary(Json::binary_t& /*bytes*/) { return false; }

  bool start_array(Index /*size*/) { return open(); }
  bool end_array() { return add(close().entries); }

  bool start_object(Index /*size*/) { return open(); }
  bool key(std::string& name) {
    if (name.size() > longest_name || name.find('\0') != std::string::npos) return false;
    open_.back().names.push_back(std::move(name));
    return true;
  }
  bool end_object() {
    auto [names, entries] = close();
    Record components;
    components.reserve(names.size());
    for (Index i = 0; i < names.size(); ++i) {
      components.emplace_back(std::move(names[i]), std::move(entries[i]));
    }
    return add(std::move(components));
  }

  static bool parse_error(Index /*position*/, const std::string& /*token*/,
                          const Json::exception& /*error*/) {
    return false;
  }

 private:
  struct Container {
    std::vector<std::string> names;
    List entries;
  };

  bool open() {
    open_.emplace_back();
    return open_.size() <= limits::depth;
  }

  Container close() {
    Container container = std::move(open_.back());
    open_.pop_back();
    return container;
  }

  bool add(Value value) {
    (open_.empty() ? result_ : open_.back().entries.emplace_back()) = std::move(value);
    return open_.size() < limits::depth && ++count_ <= limits::entries;
  }

  std::vector<Container> open_;
  Value result_;
  Index count_ = 0;
};

Value parse(const List& arguments) {
  return parse_json(arguments[0].string("the text")).value_or(Fail());
}

}  // namespace

std::optional<Value> parse_json(std::string_view text) {
  // The library takes a zero byte for the end of the text.
  if (text.find('\0') != std::string_view::npos) return std::nullopt;
  Builder builder;
  if (!Json::sax_parse(text, &builder)) return std::nullopt;
  return std::move(builder.result());
}

Functions json_functions() { return {{"ParseJson", 1, parse}}; }

}  // namespace schur
