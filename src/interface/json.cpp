#include "interface/json.hpp"

#include <nlohmann/json.hpp>
#include <string>
#include <utility>
#include <vector>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "interface/functions.hpp"

namespace schur {
namespace {

using Json = nlohmann::json;

// GAP has a limit on the names of record components.
constexpr Index longest_name = 255;

// Builds a Value from the events of nlohmann's SAX parser. Each handler returns whether to go on.
class Builder {
 public:
  Value& result() { return result_; }

  // Why the text was refused. It is empty if the text only ends too early.
  const std::string& fault() const { return fault_; }

  bool read(std::string_view text) {
    if (text.starts_with("\xff\xfe") || text.starts_with("\xfe\xff")) {
      return refuse("the file is in UTF-16; save it as UTF-8");
    }
    // The library takes a zero byte for the end of the text.
    if (text.find('\0') != std::string_view::npos) return refuse("it holds a zero byte");
    text_ = text;
    return Json::sax_parse(text, this);
  }

  bool null() { return add(Fail()); }
  bool boolean(bool truth) { return add(truth); }
  bool number_integer(Json::number_integer_t x) { return add(Int{x}); }
  bool number_unsigned(Json::number_unsigned_t x) {
    return add(std::in_range<Int>(x) ? Value(static_cast<Int>(x)) : Value(BigInt(x)));
  }

  // The parser reports an integer of more than 64 bits as a float, but also passes its digits.
  bool number_float(double /*rounded*/, const std::string& digits) {
    if (digits.find_first_not_of("-0123456789") != std::string::npos) {
      return refuse(text("the number ", digits, " must be written as an integer"));
    }
    return add(BigInt::from_decimal(digits));
  }

  bool string(std::string& characters) { return add(std::move(characters)); }
  static bool binary(Json::binary_t& /*bytes*/) { return false; }

  bool start_array(Index /*size*/) { return open(); }
  bool end_array() { return add(close().entries); }

  bool start_object(Index /*size*/) { return open(); }
  bool key(std::string& name) {
    if (name.size() > longest_name || name.find('\0') != std::string::npos) {
      return refuse("a name is too long, or holds a zero byte");
    }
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

  bool parse_error(Index position, const std::string& /*token*/, const Json::exception& /*error*/) {
    // The position counts from 1.
    if (text_.find_first_not_of("\r\n", position - 1) == std::string_view::npos) return false;
    const Index first_return = text_.find('\r');
    if (first_return < position - 1 && text_[first_return + 1] != '\n') {
      return refuse("its lines end in a carriage return, with no line feed");
    }
    return refuse(text("it is not JSON at byte ", position));
  }

 private:
  struct Container {
    std::vector<std::string> names;
    List entries;
  };

  bool refuse(std::string fault) {
    fault_ = std::move(fault);
    return false;
  }

  bool open() {
    open_.emplace_back();
    return open_.size() <= limits::depth || refuse("it is nested too deeply");
  }

  Container close() {
    Container container = std::move(open_.back());
    open_.pop_back();
    return container;
  }

  bool add(Value value) {
    (open_.empty() ? result_ : open_.back().entries.emplace_back()) = std::move(value);
    if (open_.size() >= limits::depth) return refuse("it is nested too deeply");
    return ++count_ <= limits::entries || refuse("it has too many entries");
  }

  std::vector<Container> open_;
  std::string_view text_;
  std::string fault_;
  Value result_;
  Index count_ = 0;
};

Value parse(const List& arguments) {
  return parse_json(arguments[0].string("the text")).value_or(Fail());
}

// (text): what is wrong with it, or fail if it is JSON, whole or cut short.
Value fault(const List& arguments) {
  Builder builder;
  builder.read(arguments[0].string("the text"));
  return builder.fault().empty() ? Value() : Value(builder.fault());
}

}  // namespace

std::optional<Value> parse_json(std::string_view text) {
  Builder builder;
  if (!builder.read(text)) return std::nullopt;
  return std::move(builder.result());
}

Functions json_functions() { return {{"ParseJson", 1, parse}, {"JsonFault", 1, fault}}; }

}  // namespace schur
