// The ways in which a kernel computation ends without a result.
#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

namespace schur {

// The caller's data is not what it claims to be, or is past a stated limit.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A theorem's conclusion failed to hold, so no result can be trusted.
struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
};

template <class... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream stream;
  (stream << ... << parts);
  return stream.str();
}

template <class... Parts>
[[noreturn, gnu::cold]] void reject(const Parts&... parts) {
  throw InputError(text(parts...));
}

template <class... Parts>
void require(bool condition, const Parts&... message) {
  if (!condition) reject(message...);
}

// Runs a step, and says in its complaints what they are about.
template <class Step>
auto about(const char* subject, Step step) {
  try {
    return step();
  } catch (const InputError& error) {
    reject(subject, ": ", error.what());
  }
}

inline void ensure(bool condition, const char* fact) {
  if (!condition) throw InternalError(fact);
}

}  // namespace schur
