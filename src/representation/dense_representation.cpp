#include "representation/dense_representation.hpp"

#include <algorithm>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"

namespace schur {
namespace {

Matrix bounded_product(const Matrix& left, const Matrix& right) {
  constexpr Int most_bits = 4096;
  poll_interrupt();
  Matrix product = left * right;
  require(product.numerators().bits() + product.denominator().bits() <= most_bits,
          "the matrices must be those of a finite group, with entries of at most ", most_bits,
          " bits");
  return product;
}

}  // namespace

DenseRepresentation::DenseRepresentation(const StabiliserChain& parent,
                                         const std::vector<Permutation>& generators,
                                         const Matrices& matrices, Matrix form,
                                         const SharedField& field)
    : group_(parent.degree(), parent.base()),
      form_(std::move(form)),
      multiples_(field, *field),
      one_(basis_over_scalars(*field, form_.columns())) {
  group_.extend(generators, parent.order());
  for (std::uint32_t i = 0; i < group_.strong_generator_count(); ++i) {
    if (!group_.definition(i).empty()) continue;
    const auto position = std::ranges::find(generators, group_.letter(2 * Index{i}));
    letters_.emplace(2 * i, multiples_(matrices.at(position - generators.begin())));
  }
}

Matrix DenseRepresentation::matrix(const StabiliserChain::Letters& word) const {
  Matrix product = one_;
  for (const std::uint32_t next : word) product = bounded_product(product, letter(next));
  return product;
}

const Matrix& DenseRepresentation::letter(std::uint32_t letter) const {
  if (const auto known = letters_.find(letter); known != letters_.end()) return known->second;
  const StabiliserChain::Letters& definition = group_.definition(letter / 2);
  const Matrix found = definition.empty()
                           ? inverse_of_generator(letter - 1)
                           : matrix(letter % 2 == 0 ? definition : inverse_word(definition));
  return letters_.emplace(letter, multiples_(found)).first->second;
}

// As a power, it has no new prime in its denominator.
Matrix DenseRepresentation::inverse_of_generator(std::uint32_t letter) const {
  Matrix power = one_;
  Matrix square = letters_.at(letter);
  for (Int exponent = order_of(group_.letter(letter)) - 1; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) power = bounded_product(power, square);
    if (exponent > 1) square = bounded_product(square, square);
  }
  return power;
}

}  // namespace schur
