// A memo for pure functions whose memory cannot grow without end.
#pragma once

#include <map>
#include <utility>

#include "arith/integer.hpp"

namespace schur {

template <class Key, class Result>
class BoundedCache {
 public:
  explicit BoundedCache(Index capacity) : capacity_(capacity) {}

  // The reference holds until the next call.
  template <class Compute>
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
