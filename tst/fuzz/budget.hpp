// Runs one kernel call for a fuzzer.
#pragma once

#include <optional>
#include <string_view>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "interface/functions.hpp"

namespace schur {

// None if the input is refused, or takes long. Work that cannot be interrupted shows as a timeout.
// The budget counts polls, not time, so that a run depends on its seed alone.
inline std::optional<Value> call_within_budget(std::string_view name, const List& arguments) {
  static int polls_left = 0;
  polls_left = 1000;
  interrupt_requested = [] { return --polls_left < 0; };
  try {
    return kernel_function(name)(arguments);
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const Interrupted&) {
    return std::nullopt;
  }
}

}  // namespace schur
