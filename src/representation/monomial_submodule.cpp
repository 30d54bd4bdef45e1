#include "representation/monomial_submodule.hpp"

#include <flint/fmpz_vec.h>

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"
#include "linear/product.hpp"
#include "linear/solving.hpp"

namespace schur {

const IntegerMatrix& MonomialSpace::rotation(Int exponent) const {
  auto known = rotations_.find(exponent);
  if (known == rotations_.end()) {
    const Matrix root =
        scalars_->multiplication(scalars_->root(representation_.root_order(), exponent));
    ensure(is_integral(root), "the basis of a field is one of its integers");
    known = rotations_.emplace(exponent, root.numerators()).first;
  }
  return known->second;
}

IntegerMatrix MonomialSpace::act(const IntegerMatrix& vectors, const MonomialMatrix& g) const {
  const Index width = scalars_->degree();
  std::vector<const IntegerMatrix*> rotations;
  for (const std::uint32_t exponent : g.exponents) rotations.push_back(&rotation(exponent));
  IntegerMatrix images(vectors.rows(), vectors.columns());
  for (Index i = 0; i < vectors.rows(); ++i) {
    poll_interrupt();
    for (Index x = 0; x < g.images.size(); ++x) {
      add_product(images.entry(i, g.images[x] * width), vectors.entry(i, x * width), *rotations[x],
                  0, width);
    }
  }
  return images;
}

Action MonomialSpace::action(const StabiliserChain::Letters& word) const {
  return [this, g = representation_.matrix(word)](const Matrix& vectors) {
    return Matrix(act(vectors.numerators(), g), vectors.denominator());
  };
}

// The trace of g at the a-th coordinate is a sum over the pivots j of (basis g)[., j] back[j, a],
// so only the diagonal of each matrix is computed. A trace less the expected one has conjugates
// below twice the dimension. If a larger prime divides it, its norm shows that it is zero.
void prove_traces(const MonomialSpace& space, const SubmoduleBasis& basis,
                  const IrreducibleCharacter& character, Int m) {
  const Index width = basis.field()->degree();
  const Index run = space.scalars()->degree();
  const std::vector<Index>& pivots = basis.pivots();
  Primes primes = Primes::for_size(pivots.size());
  Int prime = primes.next();
  while (!basis.at_pivots().inverse_modulo(prime)) prime = primes.next();
  const IntegerMatrix back = basis.at_pivots().inverse_modulo(prime).value().residues();
  const IntegerMatrix columns = reduced(transposed(basis.rows().numerators()), prime);
  const NumberField centre(basis.field()->abelian().compositum(character.field()));
  const Integers conjugations = centre.automorphisms_over(basis.field()->abelian());
  const NumberField inside(basis.field()->abelian(), centre.level());
  for (const auto& [representative, size, value] : character.classes()) {
    poll_interrupt();
    const auto [images, exponents] = space.representation().matrix(representative);
    const Permutation sources = inverse(images);
    Integers trace(width);
    for (Index j = 0; j < pivots.size(); ++j) {
      const Index x = sources[pivots[j] / run];
      for (Index b = 0; b < run * width; ++b) {
        const fmpz* factor = space.rotation(exponents[x]).entry(b / width, pivots[j] % run);
        if (*factor == 0) continue;
        ProductSum sum;
        for (Index i = 0; i < columns.columns(); ++i)
          sum.add(*columns.entry(x * run + b / width, i), *back.entry(j, i * width + b % width));
        Int& own = trace[b % width];
        own = mod(
            own + mul_mod(sum.value(prime), static_cast<Int>(fmpz_fdiv_ui(factor, prime)), prime),
            prime);
      }
    }
    const Number sum =
        centre.trace(centre.lifted(value, character.field().conductor()), conjugations);
    ensure(ModularMatrix::row(trace, prime) == modulo(scaled(inside.coordinates({sum}), m), prime),
           "the traces are those of the character");
  }
}

}  // namespace schur
