// Comparisons with squares and products of the characters of the table.
#include <algorithm>
#include <numeric>
#include <span>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/modular.hpp"
#include "table/deduction.hpp"

namespace schur {
namespace {

// What a comparison costs in terms, if it needs no scalar product.
constexpr Index overhead = 32;

}  // namespace

bool Deduction::spend(Index terms) {
  terms_ += terms;
  return terms_ < crossovers::product_terms;
}

// The class of a symmetric or exterior square is twice that of the character.
bool Deduction::use_squares() {
  bool improved = false;
  const std::vector<Index> open = open_characters();
  for (Index psi = 0; psi < table_->size() && spend(overhead * open.size()); ++psi) {
    const auto range = [&](Int p) { return transfer(bounds_[psi].range(p), 1, 2); };
    for (const Int sign : {1, -1}) {
      ClassFunction square;
      const auto name = [&] {
        return text("the ", sign > 0 ? "symmetric" : "exterior", " square of character ", psi + 1);
      };
      for (const Index chi : open) {
        const auto multiplicity = [&] {
          if (square.empty()) square = multiplicities_.square(psi, sign);
          spend(square.size());
          return multiplicities_.of(weights(chi), square);
        };
        improved |= compare(chi, {fields_[psi], range, multiplicity, name});
      }
    }
  }
  return improved;
}

// The class of a product is the sum of the classes, over the field of both factors.
Range Deduction::product_range(Index psi, Index theta, Int p) {
  const auto extended = [&](Index factor, Index other) {
    return transfer(bounds_[factor].range(p), 1,
                    pool_.local_degree(fields_[other], fields_[factor], p));
  };
  return sum(extended(psi, theta), extended(theta, psi));
}

bool Deduction::use_products() {
  std::vector<Index> by_degree(table_->size());
  std::iota(by_degree.begin(), by_degree.end(), 0);
  std::ranges::stable_sort(by_degree, {}, [&](Index i) { return table_->degree(i); });
  bool improved = false;
  for (Index i = 0; i < by_degree.size(); ++i) {
    const Index theta = by_degree[i];
    for (const Index chi : open_characters()) {
      if (!spend(4 * table_->size())) return improved;
      const Weights with_theta = multiplicities_.times(weights(chi), theta);
      for (const Index psi : std::span(by_degree).subspan(i)) {
        if (bounds_[chi].is_settled()) break;
        if (!spend(overhead)) return improved;
        const auto range = [&](Int p) { return product_range(psi, theta, p); };
        const auto multiplicity = [&] {
          spend(with_theta.size());
          return multiplicities_.of(with_theta, character(psi));
        };
        const auto name = [&] {
          return text("the product of characters ", psi + 1, " and ", theta + 1);
        };
        const Index field = pool_.compositum(fields_[psi], fields_[theta]);
        improved |= compare(chi, {field, range, multiplicity, name});
      }
    }
    apply_hasse_law();
  }
  return improved;
}

// Let sigma have order 2 on Q(psi), and let A be the simple component of psi. The map that swaps
// the factors of A (x) sigma(A) fixes each g (x) g. So psi * sigma(psi) has a class over the fixed
// field of sigma: the corestriction of A. At a prime that does not split, that has the invariant of
// A.
bool Deduction::use_norms() {
  bool improved = false;
  const std::vector<Index> open = open_characters();
  for (Index psi = 0; psi < table_->size(); ++psi) {
    const UnitSubgroup& fixing = bounds_[psi].field.stabiliser();
    const Int n = fixing.modulus();
    const Int back = inverse_mod(conjugates_->unit(psi), n);
    for (const Index conjugate : conjugates_->orbit(psi)) {
      if (!spend(overhead)) return improved;
      const Int sigma = mul_mod(conjugates_->unit(conjugate), back, n);
      if (conjugate <= psi || fixing.order_modulo(sigma) != 2) continue;
      const Index subfield = pool_.number(AbelianField(fixing.with({sigma})));
      const auto range = [&](Int p) {
        const bool splits = pool_.local_degree(fields_[psi], subfield, p) == 1;
        return splits ? std::nullopt : std::optional(bounds_[psi].range(p));
      };
      const auto name = [&] {
        return text("the product of character ", psi + 1, " and its conjugate ", conjugate + 1);
      };
      ClassFunction norm;
      for (const Index chi : open) {
        const auto multiplicity = [&] {
          if (norm.empty()) norm = multiplicities_.product(psi, conjugate);
          spend(norm.size());
          return multiplicities_.of(weights(chi), norm);
        };
        improved |= compare(chi, {subfield, range, multiplicity, name});
      }
    }
  }
  return improved;
}

void Deduction::propagate() {
  do {
    apply_hasse_law();
  } while (!open_characters().empty() && (use_squares() || use_norms() || use_products()));
}

}  // namespace schur
