#include "table/character_table.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/limits.hpp"

namespace schur {

ValueMatrix::ValueMatrix(std::vector<Cyclotomic> values, std::vector<std::vector<Index>> entries)
    : values_(std::move(values)), entries_(std::move(entries)) {
  require(!entries_.empty() && columns() > 0, "there must be a character and a class");
  for (const std::vector<Index>& row : entries_) {
    require(row.size() == columns() && std::ranges::max(row) < values_.size(),
            "each character needs one value for each class");
  }
}

AbelianField ValueMatrix::field(const std::vector<Index>& rows,
                                const std::vector<Index>& columns) const {
  std::set<Index> irrational;
  for (const Index row : rows) {
    for (const Index c : columns) {
      if (value(row, c).level() > 1) irrational.insert(entry(row, c));
    }
  }
  AbelianField generated = AbelianField::rationals();
  for (const Index i : irrational) {
    if (!value_fields_.contains(i)) value_fields_.emplace(i, values_[i].field());
    if (!generated.contains(value_fields_.at(i)))
      generated = generated.compositum(value_fields_.at(i));
  }
  return generated;
}

AbelianField ValueMatrix::field(Index row) const {
  std::vector<Index> all(columns());
  std::iota(all.begin(), all.end(), 0);
  return field({row}, all);
}

CharacterTable::CharacterTable(BigIntegers class_sizes, Integers element_orders,
                               std::map<Int, ClassMap> power_maps, ValueMatrix characters)
    : class_sizes_(std::move(class_sizes)),
      element_orders_(std::move(element_orders)),
      power_maps_(std::move(power_maps)),
      characters_(std::move(characters)) {
  require(element_orders_.size() == size() && characters_.rows() == size() &&
              characters_.columns() == size(),
          "a character table must be square");
  std::set<Int> primes;
  for (Index c = 0; c < size(); ++c) {
    require(class_sizes_[c] > 0 && element_orders_[c] > 0, "sizes and orders must be positive");
    require(element_orders_[c] <= limits::value_conductor, "the element order ", element_orders_[c],
            " is past the limit of ", limits::value_conductor);
    order_ += class_sizes_[c];
    for (const Int p : prime_divisors(element_orders_[c])) primes.insert(p);
  }
  primes_.assign(primes.begin(), primes.end());
  primes.insert(2);
  for (const Int p : primes) {
    const ClassMap& images = power_maps_[p];
    require(images.size() == size() && std::ranges::max(images) < size(),
            "the table lacks the power map for ", p);
  }
  for (Index chi = 0; chi < size(); ++chi) {
    require(degree(chi) > 0 && order_ % degree(chi) == 0 && order_ % class_sizes_[chi] == 0,
            "degrees and class sizes must divide the order");
    for (Index c = 0; c < size(); ++c) {
      require(element_orders_[c] % characters_.value(chi, c).level() == 0,
              "the conductor of a value must divide the order of its class");
    }
  }
}

Index CharacterTable::power(Index c, Int d) const {
  for (const PrimePower& factor : factorise(d)) {
    for (Int i = 0; i < factor.exponent; ++i) c = power_maps_.at(factor.prime)[c];
  }
  return c;
}

}  // namespace schur
