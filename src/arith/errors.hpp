// The kernel's errors: `require` checks the caller's data, and `ensure` the conclusion of a
// theorem.
#pragma once

#include <concepts>
#include <initializer_list>
#include <ostream>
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

template <class Part>
concept Printable = requires(std::ostream& stream, const Part& part) {
  stream << part;
};

// Refers to a part of any type, so that the code of a stream is compiled once for all messages.
class AnyPart {
 public:
  template <Printable Part>
  explicit AnyPart(const Part& part)
      : part_(&part), print_([](std::ostream& stream, const void* address) {
          stream << *static_cast<const Part*>(address);
        }) {}

  void print(std::ostream& stream) const { print_(stream, part_); }

 private:
  const void* part_;
  void (*print_)(std::ostream&, const void*);
};

std::string text_of(std::initializer_list<AnyPart> parts);

// The parts, printed one after another.
template <Printable... Parts>
std::string text(const Parts&... parts) {
  return text_of({AnyPart(parts)...});
}

template <Printable... Parts>
[[noreturn, gnu::cold]] void reject(const Parts&... parts) {
  throw InputError(text(parts...));
}

template <Printable... Parts>
void require(bool condition, const Parts&... message) {
  if (!condition) reject(message...);
}

// Returns `step()`. If that throws InputError, the subject is put before the message.
template <std::invocable Step>
auto about(const char* subject, Step step) {
  try {
    return step();
  } catch (const InputError& error) {
    reject(subject, ": ", error.what());
  }
}

// `fact` states what should have been true.
inline void ensure(bool condition, const char* fact) {
  if (!condition) throw InternalError(fact);
}

}  // namespace schur
