#include "interface/functions.hpp"

#include "arith/errors.hpp"

namespace schur {

Value Function::operator()(const List& arguments) const {
  require(arguments.size() == arity, name, " takes ", arity, " arguments");
  return body(arguments);
}

const Functions& kernel_functions() {
  static const Functions all = [] {
    Functions functions;
    for (const Functions& topic :
         {algebra_functions(), group_functions(), character_functions(), field_functions(),
          idempotent_functions(), module_functions(), cut_module_functions(), reduction_functions(),
          splitting_functions(), finite_module_functions(), semisimple_functions(),
          table_functions(), symbol_functions(), json_functions()}) {
      functions.insert(functions.end(), topic.begin(), topic.end());
    }
    return functions;
  }();
  return all;
}

const Function& kernel_function(std::string_view name) {
  for (const Function& function : kernel_functions()) {
    if (name == function.name) return function;
  }
  reject("the kernel has no function ", name);
}

}  // namespace schur
