// Lets the host stop a long computation, and watch it.
#pragma once

#include <exception>

#include "arith/integer.hpp"

namespace schur {

struct Interrupted : std::exception {};

// Set by the host: whether the user has asked to stop since the last call.
inline bool (*interrupt_requested)() = nullptr;

// To be called every few milliseconds of work, or more often.
inline void poll_interrupt() {
  if (interrupt_requested != nullptr && interrupt_requested()) throw Interrupted();
}

// Set by the host. It hears often, and chooses what to show.
inline void (*progress_listener)(const char* what, Int done, Int total) = nullptr;

inline void report_progress(const char* what, Int done, Int total) {
  if (progress_listener != nullptr) progress_listener(what, done, total);
}

}  // namespace schur
