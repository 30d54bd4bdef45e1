// If the image w of a basis vector has a pole, let the worst be at b_j. Then w in place of b_j
// spans a larger lattice at the prime. All these bases lie in finitely many finite orbits, so that
// ends.
#include "module/local_lattice.hpp"

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

// For each dimension. Only an infinite group could need more.
constexpr Index most_exchanges = 64;

void exchange_basis_vector(std::vector<NumberMatrix>& matrices, const Numbers& w, Index j,
                           const CyclotomicField& field) {
  const Number scale = field.reciprocal(w[j]);
  std::vector<Index> support;
  for (Index k = 0; k < w.size(); ++k) {
    if (!w[k].is_zero()) support.push_back(k);
  }
  for (NumberMatrix& matrix : matrices) {
    Numbers image(w.size());
    for (const Index k : support) {
      poll_interrupt();
      for (Index l = 0; l < w.size(); ++l) image[l].add(field.times(w[k], matrix[k][l]));
    }
    matrix[j] = std::move(image);
    for (Numbers& row : matrix) {
      if (row[j].is_zero()) continue;
      poll_interrupt();
      row[j] = field.times(row[j], scale);
      for (const Index k : support) {
        if (k != j) row[k].add(field.times(row[j], w[k]), -1);
      }
    }
  }
}

// Tells whether it found a pole.
bool enlarge_lattice(std::vector<NumberMatrix>& matrices, const ResidueField& prime) {
  for (const NumberMatrix& matrix : matrices) {
    for (const Numbers& row : matrix) {
      poll_interrupt();
      Index worst = 0;
      Int order = 0;
      for (Index j = 0; j < row.size(); ++j) {
        const Int pole = prime.pole(row[j]);
        if (pole <= order) continue;
        order = pole;
        worst = j;
      }
      if (order == 0) continue;
      exchange_basis_vector(matrices, Numbers(row), worst, prime.numbers());
      return true;
    }
  }
  return false;
}

}  // namespace

void remove_poles(std::vector<NumberMatrix>& matrices, const ResidueField& prime) {
  for (Index done = 0; enlarge_lattice(matrices, prime); ++done)
    require(done < most_exchanges * matrices.front().size(), "the group must be finite");
}

}  // namespace schur
