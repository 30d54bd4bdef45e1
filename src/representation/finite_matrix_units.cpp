#include "representation/finite_matrix_units.hpp"

#include "representation/group_module.hpp"

namespace schur {

std::vector<CoefficientTable> finite_matrix_units(const Group& group, const Elements& generators,
                                                  const Reduction& reduction,
                                                  const ReducedMatrices& reduced,
                                                  bool only_diagonal) {
  const FiniteField& field = *reduced.field;
  const ModularMatrices& matrices = reduced.matrices;
  const BigInt& p = field.prime();
  const Index size = matrices.front().rows();
  const Index degree = field.degree();
  IntegerMatrix traces = reduction.traces(field, IntegerMatrix::identity(degree));
  traces *= big_pow_mod(group.order() / size, -1, p);

  std::vector<CoefficientTable> units(only_diagonal ? size : size * size);
  std::vector<ValuePool> pools(units.size());
  for (CoefficientTable& unit : units) unit.entries.resize(group.order());
  spread(
      group, generators, identity_over(field, size),
      [&](const ModularMatrix& matrix, Index i) {
        return product_over(field, matrix, matrices[i]);
      },
      [&](Element x, const ModularMatrix& matrix) {
        const IntegerMatrix entries = reshaped(matrix.residues(), degree) * traces;
        BigIntegers value(entries.columns());
        for (Index k = 0; k < units.size(); ++k) {
          const Index row = only_diagonal ? k * size + k : k % size * size + k / size;
          for (Index a = 0; a < value.size(); ++a) value[a] = big_mod(entries.get(row, a), p);
          units[k].entries[group.inverse(x)] = pools[k].position(value);
        }
      });
  for (Index k = 0; k < units.size(); ++k) units[k].values = pools[k].release();
  return units;
}

}  // namespace schur
