#include "module/module.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "module/cyclic_maps.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

BigInt denominator_of(const std::vector<LinearMap>& generators) {
  BigInt denominator = 1;
  for (const LinearMap& g : generators) denominator = lcm(denominator, g.entries().denominator());
  return denominator;
}

}  // namespace

Module::Module(const Scalars& scalars, std::vector<LinearMap> generators)
    : scalars_(scalars.avoiding(denominator_of(generators))), generators_(std::move(generators)) {}

Module::Module(const Scalars& scalars, const Matrices& generators)
    : Module(scalars, std::vector<LinearMap>(generators.begin(), generators.end())) {}

bool Module::is_monomial() const {
  if (!std::ranges::all_of(generators_, &LinearMap::is_monomial)) return false;
  std::vector<Index> orbit{0};
  std::vector<char> is_seen(dimension());
  is_seen[0] = 1;
  for (Index i = 0; i < orbit.size(); ++i) {
    for (const LinearMap& g : generators_) {
      const Index next = g.terms()[orbit[i]].column;
      if (std::exchange(is_seen[next], 1) == 0) orbit.push_back(next);
    }
  }
  return orbit.size() == dimension();
}

Module Module::transposed() const {
  Module result = *this;
  for (LinearMap& g : result.generators_) g = g.transposed();
  return result;
}

Operators Module::at(const ScalarImage& image) const {
  Operators matrices;
  for (const LinearMap& g : generators_) matrices.push_back(g.at(image));
  if (image.width() == 1) return matrices;
  std::vector<LinearMap::Term> diagonal;
  for (std::uint32_t i = 0; i < dimension(); ++i) diagonal.push_back({i, i, 0});
  const auto generator = std::make_shared<Matrix>(unit_vector(image.width(), 1));
  matrices.push_back(LinearMap(dimension(), std::move(diagonal), generator).at(image));
  return matrices;
}

std::vector<Action> Module::actions() const {
  std::vector<Action> actions;
  for (const LinearMap& g : generators_) actions.push_back(g.action(scalars_.number_field()));
  return actions;
}

// Unit vectors and their multiples by the powers of the scalar make a basis in which there are
// blocks.
Module module_over(const Scalars& scalars, const Operators& operators) {
  const Index width = scalars.degree();
  Matrices matrices;
  if (width == 1) {
    for (const Operator& g : operators) matrices.emplace_back(g.dense().residues());
    return {scalars, matrices};
  }
  const Operator& scalar = operators.back();
  const ModularMatrix units = ModularMatrix::identity(scalar.size(), scalar.prime());
  const ModularMatrix basis =
      spun_whole({scalar}, [&](Index i) { return row_of(units, i); }).basis();
  const ModularMatrix back = inverse(basis).value();
  const ModularMatrix firsts =
      window(reshaped(basis, width * scalar.size()), 0, 0, scalar.size() / width, scalar.size());
  for (Index g = 0; g + 1 < operators.size(); ++g)
    matrices.emplace_back((firsts * operators[g] * back).residues());
  return {scalars, matrices};
}

Scalars common_scalars(const Module& first, const Module& second) {
  return first.scalars().avoiding(denominator_of(second.generators()));
}

bool are_homomorphisms(const Module& source, const Module& target, const Matrices& maps) {
  const Scalars scalars = common_scalars(source, target);
  // Of the entries of one side of the equation, once the denominators of both are cleared.
  const auto side_bits = [&](const Module& module, const Module& other) {
    Int bits = 0;
    for (const LinearMap& g : module.generators()) bits = std::max(bits, scalars.bits(g.entries()));
    return bits + denominator_of(other.generators()).bits() +
           static_cast<Int>(std::bit_width(module.dimension()));
  };
  Int bits = 0;
  for (const Matrix& map : maps) bits = std::max(bits, scalars.bits(map));
  bits += std::max(side_bits(source, target), side_bits(target, source));

  return scalars.holds(bits, [&](const ScalarImage& image) {
    const Operators left = transposed(source.at(image));
    const Operators right = target.at(image);
    return std::ranges::all_of(maps, [&](const Matrix& map) {
      const ModularMatrix rows = image.multiples(image.vectors(Matrix(map.numerators())));
      for (Index g = 0; g < source.generators().size(); ++g) {
        if (!intertwines(rows, left[g], right[g])) return false;
      }
      return true;
    });
  });
}

}  // namespace schur
