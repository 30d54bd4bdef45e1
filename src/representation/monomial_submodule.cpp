#include "representation/monomial_submodule.hpp"

#include <flint/fmpz_vec.h>

#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "character/modular_class_function.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// The first columns mostly are enough.
std::vector<Index> independent_columns(const Matrix& rows) {
  for (Index columns = 2 * rows.rows() + 64;; columns *= 4) {
    const Matrix part = window(rows, 0, 0, rows.rows(), std::min(columns, rows.columns()));
    std::vector<Index> pivots = pivot_columns(modulo(part, next_large_prime()));
    if (pivots.size() == rows.rows() || columns >= rows.columns()) return pivots;
  }
}

}  // namespace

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

MonomialSubmodule::MonomialSubmodule(MonomialSpace space, SharedField field, IntegerMatrix basis,
                                     std::vector<Index> pivots)
    : space_(std::move(space)),
      field_(std::move(field)),
      basis_(std::move(basis)),
      over_rationals_(Multiples(space_.scalars(), *field_)(Matrix(basis_))),
      pivots_(pivots.empty() ? independent_columns(over_rationals_) : std::move(pivots)),
      at_pivots_(columns_of(over_rationals_, pivots_)) {
  require(pivots_.size() == over_rationals_.rows(), "the vectors of a basis must be independent");
}

Matrix MonomialSubmodule::matrix(const StabiliserChain::Letters& word) const {
  const IntegerMatrix images = space_.act(basis_, space_.representation().matrix(word));
  return coordinates_in(at_pivots_, Matrix(columns_of(images, pivots_)));
}

Matrix MonomialSubmodule::form() const {
  return times_blocks(over_rationals_, space_.scalars()->trace_form()) *
         transposed(over_rationals_);
}

void MonomialSubmodule::prove(const Matrices& generators, const IrreducibleCharacter& character,
                              Int m) const {
  const StabiliserChain& group = character.group();
  for (Index i = 0; i < generators.size(); ++i) {
    report_progress("matrices proved", static_cast<Int>(i), std::ssize(generators));
    const MonomialMatrix g = space_.representation().matrix(group.word_of(group.generators()[i]));
    ensure(generators[i] * over_rationals_ == Matrix(space_.act(basis_, g)),
           "the span of an orbit is a submodule");
  }
  prove_traces(character, m);
}

// The coordinates of a trace are far smaller than the prime, so a congruence is an equation. Only
// the diagonal of each matrix is computed.
void MonomialSubmodule::prove_traces(const IrreducibleCharacter& character, Int m) const {
  const Index width = field_->degree();
  const Index run = space_.scalars()->degree();
  const Int prime = next_large_prime();
  ModularMatrix back = modulo(at_pivots_, prime);
  ensure(nmod_mat_inv(back.raw(), back.raw()) != 0, "the vectors of a basis are independent");
  // The trace of g at the a-th coordinate is a sum over the pivots j of (basis g)[., j] back[j, a].
  const ModularMatrix columns = modulo(Matrix(transposed(basis_)), prime);
  const NumberField centre(field_->abelian().compositum(character.field()));
  const Integers conjugations = centre.automorphisms_over(field_->abelian());
  const NumberField inside(field_->abelian(), centre.level());
  for (const auto& [representative, size, value] : character.classes()) {
    poll_interrupt();
    const auto [images, exponents] = space_.representation().matrix(representative);
    const Permutation sources = power(images, -1);
    Integers trace(width);
    for (Index j = 0; j < pivots_.size(); ++j) {
      const Index x = sources[pivots_[j] / run];
      for (Index b = 0; b < run * width; ++b) {
        const fmpz* factor = space_.rotation(exponents[x]).entry(b / width, pivots_[j] % run);
        if (*factor == 0) continue;
        ProductSum sum;
        for (Index i = 0; i < basis_.rows(); ++i)
          sum.add(columns.get(x * run + b / width, i), back.get(j, i * width + b % width));
        Int& own = trace[b % width];
        own = mod(
            own + mul_mod(sum.value(prime), static_cast<Int>(fmpz_fdiv_ui(factor, prime)), prime),
            prime);
      }
    }
    const Number sum =
        centre.trace(centre.lifted(value, character.field().conductor()), conjugations);
    ensure(trace == residues(scaled(inside.coordinates({sum}), m), 0, prime),
           "the traces are those of the character");
  }
}

}  // namespace schur
