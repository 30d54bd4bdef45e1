// Runs one kernel call for a fuzzer.
#pragma once

#include <sanitizer/allocator_interface.h>

#include <algorithm>
#include <optional>
#include <string_view>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "interface/functions.hpp"

namespace schur {

// None if the input is refused, or takes long. Work that cannot be interrupted shows as a timeout.
// So that a run depends on its seed alone, the budget is not time but polls. Each costs more as the
// call holds more memory, since so does the work between two of them.
inline std::optional<Value> call_within_budget(std::string_view name, const List& arguments) {
  static Index spent = 0;
  static Index bytes_before = 0;
  spent = 0;
  bytes_before = __sanitizer_get_current_allocated_bytes();
  interrupt_requested = [] {
    const Index bytes = std::max(__sanitizer_get_current_allocated_bytes(), bytes_before);
    spent += 1 + (bytes - bytes_before) / 16384;
    return spent > 1000;
  };
  try {
    return kernel_function(name)(arguments);
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const Interrupted&) {
    return std::nullopt;
  }
}

}  // namespace schur
