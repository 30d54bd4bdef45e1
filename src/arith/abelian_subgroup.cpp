// These subgroups have few moduli, and grow by one generator at a time. Machine integers then beat
// FLINT's Hermite form (tst/bench/flint_bench.cpp).
#include "arith/abelian_subgroup.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "arith/modular.hpp"
#include "arith/primes.hpp"

namespace schur {
namespace {

bool is_zero(std::span<const Int> vector) {
  return std::ranges::all_of(vector, [](Int entry) { return entry == 0; });
}

Integers concatenation(Integers first, const Integers& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

AbelianSubgroup::AbelianSubgroup(Integers moduli)
    : moduli_(std::move(moduli)), rows_(rank() * rank()) {
  for (Index i = 0; i < rank(); ++i) rows_[i * rank() + i] = moduli_[i];
}

void AbelianSubgroup::subtract_row(Integers& vector, Index i) const {
  if (vector[i] < pivot(i)) return;
  const Int multiple = vector[i] / pivot(i);
  for (Index j = i; j < rank(); ++j) {
    vector[j] = mod(vector[j] - mul_mod(multiple, row(i)[j], moduli_[j]), moduli_[j]);
  }
}

void AbelianSubgroup::insert(Integers vector) {
  for (Index i = 0; i < rank(); ++i) {
    subtract_row(vector, i);
    if (vector[i] == 0) continue;
    // A unimodular change of (row, vector) puts the gcd of their i-th entries in the row.
    const auto [gcd, x, y] = extended_gcd(pivot(i), vector[i]);
    const Int row_share = pivot(i) / gcd;
    const Int vector_share = vector[i] / gcd;
    rows_[i * rank() + i] = gcd;
    for (Index j = i + 1; j < rank(); ++j) {
      const Int o = moduli_[j];
      const Int entry = row(i)[j];
      rows_[i * rank() + j] = mod(mul_mod(x, entry, o) + mul_mod(y, vector[j], o), o);
      vector[j] = mod(mul_mod(row_share, vector[j], o) - mul_mod(vector_share, entry, o), o);
    }
  }
}

Integers AbelianSubgroup::reduce(Integers vector) const {
  for (Index i = 0; i < rank(); ++i) subtract_row(vector, i);
  return vector;
}

bool AbelianSubgroup::contains(Integers vector) const { return is_zero(reduce(std::move(vector))); }

Int AbelianSubgroup::order_modulo(Integers vector) const {
  Int order = 1;
  for (Index i = 0; i < rank(); ++i) {
    const Int factor = additive_order(vector[i], pivot(i));
    order *= factor;
    for (Index j = i; j < rank(); ++j) vector[j] = mul_mod(vector[j], factor, moduli_[j]);
    subtract_row(vector, i);
  }
  return order;
}

std::vector<Integers> AbelianSubgroup::primary_basis(Int p) const {
  std::vector<Integers> generators(rank(), Integers(rank()));
  for (Index j = 0; j < rank(); ++j) {
    const Int projector = p_part_projector(moduli_[j], p);
    for (Index i = 0; i <= j; ++i) generators[i][j] = mul_mod(row(i)[j], projector, moduli_[j]);
  }
  // A generator that holds an entry of the largest order spans a direct summand, whose complement
  // is the kernel of that coordinate.
  std::vector<Integers> basis;
  while (true) {
    Int largest = 1;
    Index chosen = 0;
    Index column = 0;
    for (Index i = 0; i < rank(); ++i) {
      for (Index j = 0; j < rank(); ++j) {
        const Int order = generators[i][j] == 0 ? 1 : additive_order(generators[i][j], moduli_[j]);
        if (order > largest) std::tie(largest, chosen, column) = std::tuple(order, i, j);
      }
    }
    if (largest == 1) return basis;
    const Integers& summand = basis.emplace_back(generators[chosen]);
    const Int step = moduli_[column] / largest;
    const Int inverse = inverse_mod(summand[column] / step, largest);
    for (Integers& generator : generators) {
      const Int multiple = mul_mod(generator[column] / step, inverse, largest);
      for (Index j = 0; j < rank(); ++j) {
        generator[j] = mod(generator[j] - mul_mod(multiple, summand[j], moduli_[j]), moduli_[j]);
      }
    }
  }
}

AbelianHomomorphism::AbelianHomomorphism(const Integers& source_moduli,
                                         const Integers& target_moduli,
                                         const std::vector<Integers>& images)
    : source_moduli_(source_moduli),
      target_rank_(target_moduli.size()),
      graph_(concatenation(target_moduli, source_moduli)) {
  for (Index i = 0; i < images.size(); ++i) {
    Integers pair = images[i];
    pair.resize(graph_.rank());
    pair[target_rank_ + i] = mod(1, source_moduli[i]);
    graph_.insert(std::move(pair));
  }
}

std::optional<Integers> AbelianHomomorphism::preimage(Integers image) const {
  image.resize(graph_.rank());
  const Integers rest = graph_.reduce(std::move(image));
  if (!is_zero(std::span(rest).first(target_rank_))) return std::nullopt;
  Integers source(source_moduli_.size());
  for (Index i = 0; i < source.size(); ++i) {
    source[i] = mod(-rest[target_rank_ + i], source_moduli_[i]);
  }
  return source;
}

}  // namespace schur
