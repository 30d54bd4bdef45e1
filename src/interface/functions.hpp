// The table of the functions that the kernel offers to its host. GAP has each as Kernel@.Name.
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

// All functions, of all topics.
const Functions& kernel_functions();

// Throws InputError if no function has that name.
const Function& kernel_function(std::string_view name);

// The functions of one topic. Each list stands at the end of that topic's source file.
Functions field_functions();
Functions algebra_functions();
Functions group_functions();
Functions character_functions();
Functions idempotent_functions();
Functions module_functions();
Functions cut_module_functions();
Functions reduction_functions();
Functions splitting_functions();
Functions finite_module_functions();
Functions semisimple_functions();
Functions table_functions();
Functions symbol_functions();
Functions json_functions();

}  // namespace schur
