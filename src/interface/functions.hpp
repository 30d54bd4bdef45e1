// The functions that the kernel offers to its host. Each topic's file lists its own.
#pragma once

#include <string>
#include <vector>

#include "arith/integer.hpp"
#include "interface/value.hpp"

namespace schur {

struct Function {
  const char* name;
  Index arity;
  Value (*body)(const List& arguments);

  Value operator()(const List& arguments) const;
};

using Functions = std::vector<Function>;

const Functions& kernel_functions();

// Throws InputError if there is none.
const Function& kernel_function(std::string_view name);

Functions field_functions();
Functions algebra_functions();
Functions group_functions();
Functions character_functions();
Functions idempotent_functions();
Functions module_functions();
Functions table_functions();
Functions symbol_functions();
Functions json_functions();

}  // namespace schur
