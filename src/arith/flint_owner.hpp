// Ties one of FLINT's structures to a scope.
#pragma once

#include <optional>
#include <utility>

namespace schur {

// `copy` initialises its first argument. After a move, an owner can only be assigned to.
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

  // To be passed to FLINT's initialiser at once.
  Structure* fresh() { return &value_.emplace(); }

 private:
  std::optional<Structure> value_;
};

}  // namespace schur
