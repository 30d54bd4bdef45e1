// The few fields of a character table, numbered, so that no compositum is formed twice.
#pragma once

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "arith/integer.hpp"
#include "field/abelian_field.hpp"
#include "field/reciprocity.hpp"

namespace schur {

class FieldPool {
 public:
  Index number(const AbelianField& field) {
    const Index position = std::ranges::find(fields_, field) - fields_.begin();
    if (position == fields_.size()) fields_.push_back(field);
    return position;
  }

  Index cyclotomic(Int n) {
    const auto known = cyclotomic_.find(n);
    if (known != cyclotomic_.end()) return known->second;
    return cyclotomic_[n] = number(AbelianField::cyclotomic(n));
  }

  Index compositum(Index first, Index second) {
    if (first == second) return first;
    const auto known = composita_.find({first, second});
    if (known != composita_.end()) return known->second;
    return composita_[{first, second}] = number(fields_[first].compositum(fields_[second]));
  }

  // The degree over Q_p of a completion, for a finite p.
  Int local_degree(Index field, Int p) {
    Int& degree = local_degrees_[{field, p}];
    if (degree == 0) degree = splitting(fields_[field], p).local_degree();
    return degree;
  }

  // The local degree of the compositum of the two fields over the base.
  Int local_degree(Index field, Index base, Int p) {
    return local_degree(compositum(base, field), p) / local_degree(base, p);
  }

 private:
  std::deque<AbelianField> fields_;
  std::map<Int, Index> cyclotomic_;
  std::map<std::pair<Index, Index>, Index> composita_;
  std::map<std::pair<Index, Int>, Int> local_degrees_;
};

}  // namespace schur
