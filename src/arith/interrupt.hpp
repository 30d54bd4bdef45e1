// Lets the host stop a long computation.
#pragma once

#include <exception>

namespace schur {

struct Interrupted : std::exception {};

// Set by the host: whether the user has asked to stop since the last call.
inline bool (*interrupt_requested)() = nullptr;

// To be called every few milliseconds of work, or more often.
inline void poll_interrupt() {
  if (interrupt_requested != nullptr && interrupt_requested()) throw Interrupted();
}

}  // namespace schur
