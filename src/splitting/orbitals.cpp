#include "splitting/orbitals.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"
#include "linear/product.hpp"

namespace schur {
namespace {

// Each step down the tree costs a product of permutations.
constexpr Index wanted_depth = 4;

// The structure constants other than zero: b_i b_j has the coefficient `value` at b_k.
class SparseTable : public Multiplication {
 public:
  struct Constant {
    std::uint32_t i;
    std::uint32_t j;
    std::uint32_t k;
    Int value;
  };

  SparseTable(Index size, std::vector<Constant> constants)
      : size_(size), constants_(std::move(constants)) {}

  IntegerMatrix right(const IntegerMatrix& x, const BigInt& /*modulus*/) const override {
    return contracted(x, &Constant::j, &Constant::i, &Constant::k);
  }
  IntegerMatrix left(const IntegerMatrix& x, const BigInt& /*modulus*/) const override {
    return contracted(x, &Constant::i, &Constant::j, &Constant::k);
  }
  IntegerMatrix form(const IntegerMatrix& f, const BigInt& /*modulus*/) const override {
    return contracted(transposed(f), &Constant::k, &Constant::i, &Constant::j);
  }
  IntegerMatrix regular_trace() const override {
    IntegerMatrix trace(size_, 1);
    for (const auto [i, j, k, value] : constants_) {
      if (i == k) trace.set(j, 0, trace.get(j, 0) + value);
    }
    return trace;
  }

 private:
  using Slot = std::uint32_t Constant::*;

  IntegerMatrix contracted(const IntegerMatrix& x, Slot summed, Slot row, Slot column) const {
    poll_interrupt();
    IntegerMatrix result(size_, size_);
    for (const Constant& c : constants_)
      fmpz_addmul_si(result.entry(c.*row, c.*column), x.entry(0, c.*summed), c.value);
    return result;
  }

  Index size_;
  std::vector<Constant> constants_;
};

}  // namespace

Orbitals::Orbitals(const Scalars& scalars, Index source_size)
    : field_(scalars.number_field()), degree_(scalars.degree()), source_size_(source_size) {
  if (field_) roots_ = static_cast<std::uint32_t>(field_->abelian().roots_of_unity());
}

std::optional<Orbitals> Orbitals::between(const Module& source, const Module& target) {
  if (!source.is_monomial() || !target.is_monomial()) return std::nullopt;
  Orbitals result(source.scalars(), source.dimension());
  if (source.generators() != target.generators()) result.offset_ = source.dimension();
  if (!result.read(source, 0) || (result.offset_ > 0 && !result.read(target, result.offset_)))
    return std::nullopt;
  result.grow_tree();
  result.find_orbits();
  return result;
}

bool Orbitals::read(const Module& module, Index offset) {
  const Matrix& values = module.generators().front().entries();
  std::vector<std::uint32_t> logarithms(values.rows(), none);
  generators_.resize(module.generators().size());
  for (Index g = 0; g < generators_.size(); ++g) {
    for (const auto [from, to, value] : module.generators()[g].terms()) {
      for (std::uint32_t e = 0; logarithms[value] == none; ++e) {
        if (e == roots_) return false;
        const Matrix root =
            field_ ? field_->coordinates({field_->root(roots_, e)}) : unit_vector(degree_, 0);
        if (root == row_of(values, value)) logarithms[value] = e;
      }
      generators_[g].images.push_back(static_cast<std::uint32_t>(to + offset));
      generators_[g].exponents.push_back(logarithms[value]);
    }
  }
  return true;
}

void Orbitals::multiply(Monomial& left, const Monomial& right) const {
  for (Index x = 0; x < left.images.size(); ++x) {
    const std::uint32_t sum = left.exponents[x] + right.exponents[left.images[x]];
    left.exponents[x] = std::min(sum, sum - roots_);
    left.images[x] = right.images[left.images[x]];
  }
}

Orbitals::Monomial Orbitals::inverted(const Monomial& g) const {
  Monomial result = g;
  for (std::uint32_t x = 0; x < g.images.size(); ++x) {
    result.images[g.images[x]] = x;
    result.exponents[g.images[x]] = (roots_ - g.exponents[x]) % roots_;
  }
  return result;
}

// An element that takes the point to the first one.
Orbitals::Monomial Orbitals::carrier(Index x) const {
  Monomial result = steps_[step_at_[x]];
  while (result.images[x] != 0) multiply(result, steps_[step_at_[result.images[x]]]);
  return result;
}

// The way to the deepest point becomes one more step, until the tree is shallow.
void Orbitals::grow_tree() {
  steps_.push_back(inverted(generators_.front()));
  multiply(steps_.front(), generators_.front());
  std::vector<Monomial> back{steps_.front()};
  const auto add_step = [&](const Monomial& g) {
    steps_.insert(steps_.end(), {inverted(g), g});
    back.insert(back.end(), {g, inverted(g)});
  };
  std::ranges::for_each(generators_, add_step);
  for (Index round = 0; std::cmp_less_equal(round, std::bit_width(source_size_)); ++round) {
    std::vector<std::uint32_t> orbit{0};
    std::vector<Index> depth(source_size_);
    step_at_.assign(source_size_, 0);
    for (Index i = 0; i < orbit.size(); ++i) {
      for (Index s = 1; s < back.size(); ++s) {
        const std::uint32_t next = back[s].images[orbit[i]];
        if (next == 0 || depth[next] > 0) continue;
        depth[next] = depth[orbit[i]] + 1;
        step_at_[next] = s;
        orbit.push_back(next);
      }
    }
    if (round == 0) points_ = orbit;
    if (depth[orbit.back()] <= wanted_depth) return;
    add_step(carrier(orbit.back()));
  }
}

// An element u that takes x to the first point tells the row x from the first row. Any two must
// agree, and by Schreier's lemma it is enough to compare carrier(x) with g carrier(xg).
void Orbitals::find_orbits() {
  const Index size = generators_.front().images.size() - offset_;
  members_.resize(size);
  std::iota(members_.begin(), members_.end(), 0);
  phases_.resize(size);
  std::vector<char> is_void(size);
  const auto join = [&](std::uint32_t a, std::uint32_t b, std::uint32_t shift) {
    is_void[a] = static_cast<char>(is_void[a] != 0 || is_void[b] != 0 || a == b);
    for (Index y = 0; y < size && a != b; ++y) {
      if (members_[y] != b) continue;
      members_[y] = a;
      phases_[y] = (phases_[y] + shift) % roots_;
    }
  };
  for (Index x = 0; x < source_size_; ++x) {
    report_progress("points checked for orbits on pairs", static_cast<Int>(x), std::ssize(points_));
    poll_interrupt();
    const Monomial first = carrier(x);
    for (Monomial second : generators_) {
      multiply(second, carrier(second.images[x]));
      const std::uint32_t base = 2 * roots_ + first.exponents[x] - second.exponents[x];
      for (Index y = offset_; y < offset_ + size; ++y) {
        const Index i = first.images[y] - offset_;
        const Index j = second.images[y] - offset_;
        const std::uint32_t sum =
            base + roots_ + phases_[i] - first.exponents[y] - phases_[j] + second.exponents[y];
        const std::uint32_t shift = sum == 3 * roots_ ? 0 : sum % roots_;
        if (members_[i] > members_[j]) {
          join(members_[j], members_[i], roots_ - shift);
        } else if (members_[i] < members_[j] || shift != 0) {
          join(members_[i], members_[j], shift);
        }
      }
    }
  }
  number_members(is_void);
}

// Until now a column has held the least column of its orbit.
void Orbitals::number_members(const std::vector<char>& is_void) {
  for (Index y = 0; y < members_.size(); ++y) {
    if (members_[y] != y) {
      members_[y] = members_[members_[y]];
    } else {
      members_[y] = is_void[y] != 0 ? none : static_cast<std::uint32_t>(count());
      if (is_void[y] == 0) leaders_.push_back(y);
    }
  }
}

const IntegerMatrix& Orbitals::rotation(Index exponent) const {
  exponent %= roots_;
  if (const auto known = rotations_.find(exponent); known != rotations_.end()) return known->second;
  const Matrix matrix =
      exponent == 0 ? identity_matrix(degree_)
                    : field_->multiplication(field_->root(roots_, static_cast<Int>(exponent)));
  return rotations_.emplace(exponent, matrix.numerators()).first->second;
}

IntegerMatrix Orbitals::row(Index x, const IntegerMatrix& coefficients) const {
  const auto [images, exponents] = carrier(x);
  IntegerMatrix result(members_.size(), degree_);
  for (Index y = 0; y < members_.size(); ++y) {
    const Index i = images[offset_ + y] - offset_;
    if (members_[i] == none) continue;
    add_product(result.entry(y, 0), coefficients.entry(members_[i], 0),
                rotation(roots_ + phases_[i] + exponents[x] - exponents[offset_ + y]), 0, degree_);
  }
  return result;
}

// The coefficient of X Y at a member is the sum of the X[0, x] Y[x, y], for its leader y.
Order Orbitals::order() const {
  std::vector<std::vector<std::uint32_t>> orbits(count());
  for (std::uint32_t x = 0; x < source_size_; ++x) {
    if (members_[x] != none) orbits[members_[x]].push_back(x);
  }
  std::vector<IntegerMatrix> scalars;
  for (const Number& x : field_->basis()) scalars.push_back(field_->multiplication(x).numerators());
  std::vector<SparseTable::Constant> constants;
  const auto place = [&](Index member, Index a) {
    return static_cast<std::uint32_t>(member * degree_ + a);
  };
  for (Index i = 0; i < count(); ++i) {
    IntegerMatrix sums(count() * count(), degree_);
    for (const std::uint32_t x : orbits[i]) {
      poll_interrupt();
      const auto [images, exponents] = carrier(x);
      for (Index k = 0; k < count(); ++k) {
        const Index y = images[leaders_[k]];
        if (members_[y] == none) continue;
        const Index phase =
            roots_ + phases_[x] + phases_[y] + exponents[x] - exponents[leaders_[k]];
        fmpz* sum = sums.entry(members_[y] * count() + k, 0);
        _fmpz_vec_add(sum, sum, rotation(phase).entry(0, 0), static_cast<slong>(degree_));
      }
    }
    for (Index ab = 0; ab < degree_ * degree_; ++ab) {
      const IntegerMatrix all =
          degree_ == 1 ? sums : sums * (scalars[ab / degree_] * scalars[ab % degree_]);
      for (Index n = 0; n < all.rows() * degree_; ++n) {
        const Int value = all.get(n / degree_, n % degree_).to_int();
        if (value == 0) continue;
        constants.push_back({place(i, ab / degree_), place(n / degree_ / count(), ab % degree_),
                             place(0, n % (count() * degree_)), value});
      }
    }
  }
  const Index size = count() * degree_;
  return with_regular_trace(std::make_shared<SparseTable>(size, std::move(constants)),
                            unit_vector(size, 0).numerators());
}

}  // namespace schur
