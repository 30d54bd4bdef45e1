#include "table/galois_orbits.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// The images in the ring of sigma_t of the values, each computed when it is first needed.
class ConjugateValues {
 public:
  ConjugateValues(const ValueMatrix& matrix, const ResidueRing& ring, Int t, Int conductor)
      : values_(&matrix.values()),
        ring_(&ring),
        t_(t),
        conductor_(conductor),
        images_(values_->size()) {}

  const BigInt& operator[](Index i) {
    if (!images_[i]) {
      const Int level = (*values_)[i].level();
      images_[i] = ring_->image((*values_)[i], lift_unit(t_, std::gcd(level, conductor_), level));
    }
    return *images_[i];
  }

 private:
  const std::vector<Cyclotomic>* values_;
  const ResidueRing* ring_;
  Int t_;
  Int conductor_;
  std::vector<std::optional<BigInt>> images_;
};

// The table is invertible over the ring, so the images tell its lines apart.
class SortedLines {
 public:
  SortedLines(const ValueMatrix& matrix, Lines lines, const ResidueRing& ring)
      : matrix_(&matrix),
        are_rows_(lines == Lines::characters),
        own_(matrix, ring, 1, 1),
        sorted_(matrix.rows()) {
    std::iota(sorted_.begin(), sorted_.end(), 0);
    std::ranges::sort(sorted_, [&](Index i, Index j) { return compare(i, own_, j) < 0; });
  }

  Index conjugate(Index line, ConjugateValues& moved) {
    poll_interrupt();
    const auto found =
        std::ranges::partition_point(sorted_, [&](Index i) { return compare(i, moved, line) < 0; });
    require(found != sorted_.end() && compare(*found, moved, line) == 0,
            "the table is not that of a group: it lacks a Galois conjugate of ",
            are_rows_ ? "character " : "class ", line + 1);
    return *found;
  }

 private:
  Index entry(Index line, Index j) const {
    return are_rows_ ? matrix_->entry(line, j) : matrix_->entry(j, line);
  }

  std::strong_ordering compare(Index line, ConjugateValues& moved, Index other) {
    for (Index j = 0; j < sorted_.size(); ++j) {
      const BigInt& left = own_[entry(line, j)];
      const BigInt& right = moved[entry(other, j)];
      if (left != right) return left <=> right;
    }
    return std::strong_ordering::equal;
  }

  const ValueMatrix* matrix_;
  bool are_rows_;
  ConjugateValues own_;
  std::vector<Index> sorted_;
};

}  // namespace

UnitOrbits galois_orbits(const ValueMatrix& matrix, Lines lines, const ResidueRing& ring,
                         const std::function<Int(Index)>& conductor) {
  SortedLines sorted(matrix, lines, ring);
  UnitOrbits orbits(matrix.rows());
  for (Index first = 0; first < matrix.rows(); ++first) {
    if (!orbits.start(first)) continue;
    const Int n = conductor(first);
    for (const Int t : UnitGroup::modulo(n)->congruence_generators(1)) {
      ConjugateValues moved(matrix, ring, t, n);
      orbits.close(n, {t}, [&](Index line, Index /*i*/) { return sorted.conjugate(line, moved); });
    }
  }
  return orbits;
}

}  // namespace schur
