// Runs one kernel call for a fuzzer.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "interface/functions.hpp"

namespace schur {

// None if the input is refused, or takes long. Work that cannot be interrupted shows as a timeout.
inline std::optional<Value> call_within_budget(std::string_view name, const List& arguments) {
  using Clock = std::chrono::steady_clock;
  static Clock::time_point deadline;
  deadline = Clock::now() + std::chrono::milliseconds(50);
  interrupt_requested = [] { return Clock::now() > deadline; };
  try {
    return kernel_function(name)(arguments);
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const Interrupted&) {
    return std::nullopt;
  }
}

}  // namespace schur
