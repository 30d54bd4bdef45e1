#include "algebra/division_basis.hpp"

#include <algorithm>

#include "arith/interrupt.hpp"
#include "lattice/reals.hpp"
#include "lattice/saturation.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// So many unit vectors are compared as members of a basis.
constexpr Index compared_vectors = 256;

Matrix rows_at(const Matrices& members, Index i) {
  Matrices rows;
  for (const Matrix& x : members) rows.push_back(row_of(x, i));
  return stacked(rows);
}

// A member of a division algebra is known by its first row.
Matrix first_rows(const Matrices& members) { return rows_at(members, 0); }

// An order of some sets of rows. The volume that a set adds goes into denominators, and its own
// into numerators, so both count. Floating point only steers it.
std::vector<Index> least_volume_first(const Matrices& sets) {
  const BigInt denominator = stacked(sets).denominator();
  std::vector<RealMatrix> left;
  for (Index i = 0; i < std::min(sets.size(), compared_vectors); ++i)
    left.push_back(approximated(scaled(sets[i], denominator).numerators()));
  Reals own_volumes;
  for (const RealMatrix& rows : left) own_volumes.push_back(orthonormal_basis(rows, 0).log_volume);
  std::vector<Index> order;
  for (Index rank = 0; rank < left.size(); rank += left.front().size()) {
    poll_interrupt();
    OrthonormalBasis best;
    Index position = left.size();
    for (Index i = 0; i < left.size(); ++i) {
      OrthonormalBasis own = orthonormal_basis(left[i], 0);
      if (own.frame.size() < left[i].size() || dot(left[i][0], left[i][0]) < 1e-9) continue;
      own.log_volume += own_volumes[i];
      if (position == left.size() || own.log_volume < best.log_volume - 1e-6)
        std::tie(position, best) = std::pair(i, std::move(own));
    }
    if (position == left.size()) break;
    order.push_back(position);
    for (RealMatrix& rows : left) {
      for (Reals& row : rows) {
        for (const Reals& unit : best.frame) add_multiple(row, -dot(row, unit), unit);
      }
    }
  }
  for (Index i = 0; i < sets.size(); ++i) order.push_back(i);
  return order;
}

Matrices times_each(const Matrix& x, const Matrices& scalars) {
  Matrices products;
  for (const Matrix& scalar : scalars) products.push_back(scalar * x);
  return products;
}

Matrix in_rows(const Matrices& members) {
  return reshaped(stacked(members), members.front().rows() * members.front().rows());
}

// Of the short members x of the order for which all the x y have the trace 0, the one with the
// smallest square.
Matrix orthogonal_member(const Matrices& order, Matrices others) {
  for (Matrix& y : others) y = transposed(y);
  const Matrix members = in_rows(order);
  const Matrix found =
      Matrix(short_integer_vectors(null_space(members * transposed(in_rows(others))))) * members;
  Matrices candidates;
  for (Index i = 0; i < found.rows(); ++i)
    candidates.push_back(reshaped(row_of(found, i), order.front().rows()));
  return std::ranges::min(candidates, {}, [](const Matrix& x) {
    const Matrix square = row_of(x, 0) * x;
    const Matrix norm = square * transposed(square);
    return norm.numerators().get(0, 0) / norm.denominator();
  });
}

Matrices quaternion_basis(const Matrices& order, const Matrices& centre) {
  const Matrix i = orthogonal_member(order, centre);
  Matrices field = times_each(i, centre);
  field.insert(field.end(), centre.begin(), centre.end());
  const Matrix j = orthogonal_member(order, field);
  return {centre.front(), i, j, j * i};
}

Matrices first_basis(const Matrices& order, const Matrices& centre) {
  Matrices basis{centre.front()};
  Subspace span(centre.front().rows(), large_prime());
  span.add(first_rows(centre));
  for (const Matrix& x : order) {
    if (span.add(first_rows(times_each(x, centre)))) basis.push_back(x);
  }
  return basis;
}

}  // namespace

Matrices powers_of(const Matrix& generator) {
  Matrices powers{identity_matrix(generator.rows())};
  const Index degree = exact_krylov(row_of(powers[0], 0), [&](const Matrix& v) {
                         return v * generator;
                       }).rows.rows();
  while (powers.size() < degree) powers.push_back(powers.back() * generator);
  return powers;
}

// Each step takes the vector whose multiples have the least volume, or else the first that will do.
Matrix frame_over(const Matrices& scalars) {
  const Index size = scalars.front().rows();
  if (scalars.size() == 1) return scalars.front();
  Matrices multiples;
  for (Index i = 0; i < size; ++i) multiples.push_back(rows_at(scalars, i));
  std::vector<Index> order = least_volume_first(multiples);
  Primes primes;
  for (Int tries = 0;; ++tries) {
    require(tries < 16, "the scalars must span a division algebra");
    Subspace span(size, primes.next());
    Matrices rows;
    for (const Index i : order) {
      if (span.add(multiples[i])) rows.push_back(multiples[i]);
    }
    if (span.dimension() == size && rows.size() * scalars.size() == size) return stacked(rows);
  }
}

DivisionBasis division_basis(const Matrices& order, const Matrix& theta) {
  const Matrices centre = powers_of(theta);
  const Matrices basis = order.size() == 4 * centre.size() ? quaternion_basis(order, centre)
                                                           : first_basis(order, centre);
  Matrices scalars;
  Matrices products;
  for (const Matrix& x : basis) {
    std::ranges::move(times_each(x, centre), std::back_inserter(scalars));
    products.push_back(first_rows(basis) * x);
  }
  require(scalars.size() == order.size(), "the algebra must be a space over its centre");
  Matrix constants = coordinates_in_rows(first_rows(scalars), stacked(products));
  return {std::move(scalars), std::move(constants)};
}

}  // namespace schur
