// A base class that owns one of FLINT's C structures: it copies, moves and frees it.
#pragma once

#include <optional>
#include <utility>

namespace schur {

// `copy` initialises its first argument as a copy of the second, and `clear` frees a structure. An
// owner that was moved from can only be assigned to, or destroyed.
template <class Structure, void (*copy)(Structure*, const Structure*), void (*clear)(Structure*)>
class FlintOwner {
 public:
  FlintOwner(const FlintOwner& other) : value_(std::in_place) { copy(raw(), other.raw()); }
  FlintOwner(FlintOwner&& other) noexcept : value_(std::exchange(other.value_, std::nullopt)) {}
  FlintOwner& operator=(const FlintOwner& other) {
    if (this != &other) *this = FlintOwner(other);
    return *this;
  }
  FlintOwner& operator=(FlintOwner&& other) noexcept {
    value_.swap(other.value_);
    return *this;
  }
  ~FlintOwner() {
    if (value_) clear(raw());
  }

  // For FLINT's own functions. Call require_room first, if the result can be large.
  Structure* raw() { return &*value_; }
  const Structure* raw() const { return &*value_; }

 protected:
  FlintOwner() = default;

  // An uninitialised structure, which the derived constructor must pass to FLINT's initialiser.
  Structure* fresh() { return &value_.emplace(); }

 private:
  std::optional<Structure> value_;
};

}  // namespace schur
