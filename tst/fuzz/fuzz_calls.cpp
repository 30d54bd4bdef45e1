// Any call of any kernel function, written in JSON as [name, argument, ...].
#include <cstdint>
#include <string>

#include "budget.hpp"
#include "interface/json.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {  // NOLINT
  const schur::Value call =
      schur::parse_json(std::string(data, data + size)).value_or(schur::Fail());
  const auto* parts = std::get_if<schur::List>(&call.data());
  if (parts != nullptr && !parts->empty() && parts->front().is<std::string>()) {
    schur::call_within_budget(parts->front().string("a name"), {parts->begin() + 1, parts->end()});
  }
  return 0;
}
