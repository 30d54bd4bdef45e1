#include "interface/value.hpp"

#include "arith/errors.hpp"
#include "arith/modular.hpp"

namespace schur {

bool Value::boolean(const char* what) const {
  require(is<bool>(), what, " must be true or false");
  return std::get<bool>(data_);
}

BigInt Value::big_integer(const char* what) const {
  if (is<Int>()) return std::get<Int>(data_);
  require(is<BigInt>(), what, " must be an integer");
  return std::get<BigInt>(data_);
}

Int Value::integer(const char* what, Int least, Int greatest) const {
  if (const Int* small = std::get_if<Int>(&data_);
      small != nullptr && *small >= least && *small <= greatest) {
    return *small;
  }
  const BigInt number = big_integer(what);
  require(number >= least, what, " must be at least ", least);
  require(number <= greatest, what, " is past the limit of ", greatest);
  return number.to_int();
}

Int Value::integer_modulo(const char* what, Int modulus) const {
  return is<Int>() ? mod(std::get<Int>(data_), modulus) : residue(big_integer(what), modulus);
}

const std::string& Value::string(const char* what) const {
  require(is<std::string>(), what, " must be a string");
  return std::get<std::string>(data_);
}

const List& Value::list(const char* what) const {
  require(is<List>(), what, " must be a list");
  return std::get<List>(data_);
}

const List& Value::list(const char* what, Index length) const {
  require(list(what).size() == length, what, " must be a list of length ", length);
  return list(what);
}

const Value* Value::find(std::string_view name) const {
  require(is<Record>(), "a record with the component ", name, " is needed");
  for (const auto& [key, value] : std::get<Record>(data_)) {
    if (key == name) return &value;
  }
  return nullptr;
}

Value Value::operator()(const List& arguments) const {
  require(is<Callback>(), "a function must be given");
  return std::get<Callback>(data_).call(arguments);
}

bool Value::has(std::string_view name) const { return find(name) != nullptr; }

const Value& Value::operator[](std::string_view name) const {
  const Value* component = find(name);
  if (component == nullptr) reject("a record with the component ", name, " is needed");
  return *component;
}

}  // namespace schur
