// Remembers the results of a pure function. A full cache is emptied, so its memory is bounded.
#pragma once

#include <concepts>
#include <map>
#include <utility>

#include "arith/integer.hpp"

namespace schur {

template <std::totally_ordered Key, std::movable Result>
class BoundedCache {
 public:
  explicit BoundedCache(Index capacity) : capacity_(capacity) {}

  // The stored result for the key, or else that of `compute()`. The reference is valid until the
  // next call.
  template <std::invocable Compute>
  const Result& get(const Key& key, Compute compute) {
    if (const auto known = entries_.find(key); known != entries_.end()) return known->second;
    Result result = compute();
    if (entries_.size() >= capacity_) entries_.clear();
    return entries_.emplace(key, std::move(result)).first->second;
  }

 private:
  Index capacity_;
  std::map<Key, Result> entries_;
};

}  // namespace schur
