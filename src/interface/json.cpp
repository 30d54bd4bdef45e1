#include "interface/json.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "interface/functions.hpp"

namespace schur {
namespace {

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) { accept("\xef\xbb\xbf"); }

  Value whole() {
    Value result = value(0);
    skip_space();
    expect(rest_.empty());
    return result;
  }

 private:
  static void expect(bool condition) { require(condition, "not JSON"); }

  void skip_space() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
  }

  bool accept(std::string_view token) {
    skip_space();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  template <class ReadMember>
  void members(std::string_view closing, ReadMember read_member) {
    if (accept(closing)) return;
    do {
      read_member();
    } while (accept(","));
    expect(accept(closing));
  }

  // No census string needs an escape, so one is passed on as it stands.
  std::string string() {
    expect(accept("\""));
    Index length = 0;
    while (length < rest_.size() && rest_[length] != '"') length += rest_[length] == '\\' ? 2 : 1;
    expect(length < rest_.size());
    std::string characters(rest_.substr(0, length));
    rest_.remove_prefix(length + 1);
    return characters;
  }

  Value number() {
    const Index sign = rest_.starts_with('-') ? 1 : 0;
    const Index length = std::min(rest_.find_first_not_of("0123456789", sign), rest_.size());
    expect(length > sign);
    const std::string digits(rest_.substr(0, length));
    rest_.remove_prefix(length);
    return length < 18 ? Value(Int{std::stoll(digits)}) : Value(BigInt::from_decimal(digits));
  }

  Value value(Index depth) {
    expect(depth < limits::depth);
    if (accept("[")) {
      List entries;
      members("]", [&] { entries.push_back(value(depth + 1)); });
      return entries;
    }
    if (accept("{")) {
      Record components;
      members("}", [&] {
        std::string name = string();
        expect(name.size() < 256 && accept(":"));
        components.emplace_back(std::move(name), value(depth + 1));
      });
      return components;
    }
    if (rest_.starts_with('"')) return string();
    if (accept("true")) return true;
    if (accept("false")) return false;
    if (accept("null")) return Fail();
    return number();
  }

  std::string_view rest_;
};

Value parse(const List& arguments) {
  return parse_json(arguments[0].string("the text")).value_or(Fail());
}

}  // namespace

std::optional<Value> parse_json(std::string_view text) {
  try {
    return Parser(text).whole();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Functions json_functions() { return {{"ParseJson", 1, parse}}; }

}  // namespace schur
