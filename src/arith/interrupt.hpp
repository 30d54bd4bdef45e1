// Lets the host (the program that calls the kernel, such as GAP) stop a long computation, and show
// its progress.
#pragma once

#include <exception>

#include "arith/integer.hpp"

namespace schur {

struct Interrupted : std::exception {};

// Set by the host: whether the user has asked to stop since the last call.
inline bool (*interrupt_requested)() = nullptr;

// Throws Interrupted if the user has asked to stop. A long loop calls it every few milliseconds.
inline void poll_interrupt() {
  if (interrupt_requested != nullptr && interrupt_requested()) throw Interrupted();
}

// Set by the host. It gets every report, and decides which to show.
inline void (*progress_listener)(const char* what, Int done, Int total) = nullptr;

inline void report_progress(const char* what, Int done, Int total) {
  if (progress_listener != nullptr) progress_listener(what, done, total);
}

}  // namespace schur
