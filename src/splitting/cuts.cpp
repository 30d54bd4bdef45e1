#include "splitting/cuts.hpp"

#include <algorithm>

#include "algebra/order.hpp"
#include "arith/factoring.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// The dimension over Q of a submodule, and the degree of a polynomial, that are worth their time.
constexpr Index largest_cut = 256;
constexpr Index cutting_attempts = 12;

}  // namespace

Cuts::Cuts(const Module& module) : module_(&module), actions_(module.actions()) {}

// A short element w of the algebra has different eigenvalues on most constituents, and few equal
// ones on each. So a vector that an irreducible polynomial in w kills spins to few constituents.
void Cuts::add_candidates(Index attempt) {
  const NumberField& field = *module_->field();
  std::vector<std::vector<Index>> words(2 + attempt / 2);
  for (std::vector<Index>& word : words) {
    for (Index i = 1 + chance_() % (2 + attempt); i > 0; --i)
      word.push_back(chance_() % actions_.size());
  }
  // A scalar tells conjugate eigenvalues apart.
  const Matrix scalar = field.multiplication(field.basis()[chance_() % field.degree()]);
  Index steps = 0;
  const auto times_w = [&](const Matrix& vector) {
    if (++steps > largest_cut) return scaled(vector, 0);
    Matrix sum = scaled(times_blocks(vector, scalar), attempt % 2);
    for (const std::vector<Index>& word : words) {
      Matrix term = vector;
      for (const Index g : word) term = actions_[g](term);
      sum = term - sum;
    }
    return sum;
  };
  const auto [rows, polynomial] = exact_krylov(
      Matrix(small_random_matrix(1, module_->dimension() * field.degree(), 1, chance_)), times_w);
  if (steps > largest_cut || polynomial.degree() < 1) return;
  std::vector<IntegerPolynomial> factors = irreducible_factors(polynomial);
  std::ranges::stable_sort(factors, std::greater(), &IntegerPolynomial::degree);
  for (const IntegerPolynomial& factor : factors) {
    IntegerPolynomial cofactor;
    fmpz_poly_div(cofactor.raw(), polynomial.raw(), factor.raw());
    candidates_.emplace_back(primitive_part(coefficient_row(cofactor, rows.rows()) * rows));
  }
}

std::optional<Submodule> Cuts::next(const Subspace& known) {
  const Scalars& scalars = module_->scalars();
  const Index most = std::min(3 * module_->dimension() / 4, largest_cut / scalars.degree());
  for (Index attempt = 0; attempt < cutting_attempts || !candidates_.empty();) {
    if (candidates_.empty()) {
      add_candidates(attempt++);
      continue;
    }
    const Matrix vector = std::move(candidates_.back());
    candidates_.pop_back();
    if (known.contains(scalars.some_image().vectors(vector))) continue;
    const std::optional<Matrix> rows = spun_exactly(*module_, vector, most);
    if (auto found = rows ? submodule_on(*module_, *rows) : std::nullopt) return found;
  }
  return std::nullopt;
}

}  // namespace schur
