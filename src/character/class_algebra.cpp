#include "character/class_algebra.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Multiplication by the sum of the inverses of a class, as a sparse matrix.
class ClassMatrix {
 public:
  ClassMatrix(const Classes& classes, Index c) {
    Integers counts(classes.count());
    for (Index row = 0; row < classes.count(); ++row) {
      poll_interrupt();
      const Index start = entries_.size();
      for (const Element x : classes.members(c)) {
        const Index column =
            classes.class_of(classes.group().product(classes.representative(row), x));
        if (counts[column]++ == 0) entries_.push_back({row, column, 0});
      }
      for (Index i = start; i < entries_.size(); ++i) {
        entries_[i].count = std::exchange(counts[entries_[i].column], 0);
      }
    }
  }

  Integers times(const Integers& vector, const PrimeField& field) const {
    Integers product(vector.size());
    for (const auto [row, column, count] : entries_) product[row] += count * vector[column];
    for (Int& entry : product) entry = field.reduce(entry);
    return product;
  }

 private:
  struct Entry {
    Index row;
    Index column;
    Int count;
  };

  std::vector<Entry> entries_;
};

void add_multiple(Integers& sum, Int multiple, const Integers& term, const PrimeField& field) {
  if (multiple == 0) return;
  for (Index i = 0; i < term.size(); ++i) sum[i] = field.reduce(sum[i] + multiple * term[i]);
}

Int evaluate(const Integers& polynomial, Int x, const PrimeField& field) {
  Int value = 0;
  for (Index i = polynomial.size(); i-- > 0;) value = field.reduce(value * x + polynomial[i]);
  return value;
}

// Extends the Krylov sequence e, ze, z^2 e, ... until a term depends on those before it.
Integers minimal_polynomial(const ClassMatrix& z, std::vector<Integers>& krylov,
                            const PrimeField& field) {
  const Index size = krylov[0].size();
  std::vector<std::pair<Index, Integers>> echelon;  // Each row ends in the polynomial that gave it.
  while (true) {
    poll_interrupt();
    Integers row = krylov.back();
    row.resize(size + krylov.size());
    row.back() = 1;
    for (const auto& [pivot, known] : echelon) add_multiple(row, -row[pivot], known, field);
    Index pivot = 0;
    while (pivot < size && row[pivot] == 0) ++pivot;
    if (pivot == size) return {row.begin() + static_cast<Int>(size), row.end()};
    const Int scale = field.inverse(row[pivot]);
    for (Int& entry : row) entry = field.times(entry, scale);
    echelon.emplace_back(pivot, std::move(row));
    krylov.push_back(z.times(krylov.back(), field));
  }
}

// The parts of an idempotent in the eigenspaces of z, by Lagrange interpolation.
std::vector<Integers> split(Integers idempotent, const ClassMatrix& z, const PrimeField& field) {
  std::vector<Integers> krylov{std::move(idempotent)};
  const Integers polynomial = minimal_polynomial(z, krylov, field);
  const Index degree = polynomial.size() - 1;
  if (degree == 1) return {std::move(krylov[0])};
  std::vector<Integers> parts;
  for (Int root = 0; parts.size() < degree; ++root) {
    ensure(root < field.prime(), "the centre splits over the prime field");
    if (root % 4096 == 0) poll_interrupt();
    if (evaluate(polynomial, root, field) != 0) continue;
    poll_interrupt();
    Integers cofactor(degree, 1);
    for (Index i = degree - 1; i > 0; --i) {
      cofactor[i - 1] = field.reduce(cofactor[i] * root + polynomial[i]);
    }
    const Int scale = field.inverse(evaluate(cofactor, root, field));
    Integers& part = parts.emplace_back(krylov[0].size());
    for (Index i = 0; i < degree; ++i) {
      add_multiple(part, field.times(cofactor[i], scale), krylov[i], field);
    }
  }
  return parts;
}

// The trace of each class sum on the centre. That of an idempotent counts its characters.
Integers class_traces(const Classes& classes) {
  const Group& group = classes.group();
  Integers traces(classes.count());
  for (Index c = 0; c < classes.count(); ++c) {
    poll_interrupt();
    const Element inverse = group.inverse(classes.representative(c));
    for (const Element x : classes.members(c))
      ++traces[classes.class_of(group.product(inverse, x))];
  }
  return traces;
}

}  // namespace

std::vector<Integers> primitive_idempotents(const Classes& classes, const PrimeField& field,
                                            Integers idempotent) {
  const Integers traces = class_traces(classes);
  std::vector<Integers> primitive;
  std::vector<Integers> open;
  const auto file = [&](Integers part) {
    const Int trace = std::inner_product(part.begin(), part.end(), traces.begin(), Int{0});
    (field.reduce(trace) == 1 ? primitive : open).push_back(std::move(part));
  };
  file(std::move(idempotent));

  std::vector<Index> by_size(classes.count());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::ranges::stable_sort(by_size, {}, [&](Index c) { return classes.size(c); });
  for (Index i = 1; i < by_size.size() && !open.empty(); ++i) {
    const ClassMatrix z(classes, by_size[i]);
    for (Integers& whole : std::exchange(open, {})) {
      for (Integers& part : split(std::move(whole), z, field)) file(std::move(part));
    }
  }
  ensure(open.empty(), "the class sums separate the characters");
  return primitive;
}

}  // namespace schur
