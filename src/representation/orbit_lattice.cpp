#include "representation/orbit_lattice.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "module/short_submodule.hpp"
#include "representation/monomial_submodule.hpp"

namespace schur {
namespace {

// The products in a Cholesky factorisation of the orbit that is worth its time.
constexpr Index affordable_products = Index{1} << 29;

// Part of the orbit of the projected first unit vector. Its multiples by E would span a denser
// lattice, with a worse basis. Each member is the projection of a root of unity at one coset, and
// has the scalar products of that with the module.
class Orbit : public PartialOrbit {
 public:
  Orbit(const MonomialSpace& space, IntegerMatrix vector, const SharedField& field)
      : space_(&space),
        vector_(std::move(vector)),
        multiples_(space.scalars(), *field),
        field_(field),
        trace_form_(space.scalars()->trace_form().numerators()) {}

  // Vectors that differ by a root of unity in F count as one.
  void grow(Index count) override {
    const MonomialRepresentation& representation = space_->representation();
    const Int order = representation.root_order();
    const Int step = order / std::gcd(order, field_->abelian().roots_of_unity());
    for (; expanded_ < members_.size() && members_.size() < count; ++expanded_) {
      poll_interrupt();
      const Member from = members_[expanded_];
      for (std::uint32_t letter = 0; letter < representation.letters().size(); ++letter) {
        const auto& [images, exponents] = representation.letters()[letter];
        const Int exponent = (from.exponent + exponents[from.coset]) % order;
        if (seen_.emplace(images[from.coset], exponent % step).second)
          members_.push_back({images[from.coset], exponent, expanded_, letter});
      }
    }
  }

  Index first_count(Index dimension) const override {
    const Index least = 3 * dimension / field_->degree() + 100;
    return std::clamp(affordable_products / (dimension * (dimension + 256)), least, 8 * least);
  }

  IntegerMatrix vectors(Index i) const override {
    StabiliserChain::Letters word;
    for (Index k = i; k != 0; k = members_[k].parent) word.push_back(members_[k].letter);
    std::ranges::reverse(word);
    const IntegerMatrix vector = space_->act(vector_, space_->representation().matrix(word));
    return multiples_(Matrix(vector)).numerators();
  }

  SpanningVectors lattice(Index dimension) const override {
    SpanningVectors result = spanning_vectors_over(*field_, members_.size(), dimension);
    result.norm = [norm = fmpz_get_d(products(0, 1).entry(0, 0))](Index /*unused*/) {
      return norm;
    };
    result.products = [this](Index i) { return products(i, members_.size()); };
    return result;
  }

 private:
  struct Member {
    std::uint32_t coset;
    Int exponent;
    Index parent;
    std::uint32_t letter;
  };

  // Of the first so many vectors with the multiples of the i-th.
  IntegerMatrix products(Index i, Index count) const {
    const Index width = trace_form_.rows();
    const IntegerMatrix dual = transposed(times_blocks(vectors(i), trace_form_));
    IntegerMatrix result(count, dual.columns());
    for (Index j = 0; j < count; ++j) {
      const fmpz* root = space_->rotation(members_[j].exponent).entry(0, 0);
      add_product(result.entry(j, 0), root, dual, members_[j].coset * width, width);
    }
    return result;
  }

  const MonomialSpace* space_;
  IntegerMatrix vector_;
  Multiples multiples_;
  SharedField field_;
  IntegerMatrix trace_form_;
  std::vector<Member> members_{{}};
  std::set<std::pair<std::uint32_t, Int>> seen_{{0, 0}};
  Index expanded_ = 0;
};

}  // namespace

ChainModule generated_module(const std::shared_ptr<const Projection>& projection,
                             const LocalData& over_e, const SharedField& field) {
  const IrreducibleCharacter& character = projection->character();
  const MonomialRepresentation& induced = projection->representation();
  const auto scalars = std::make_shared<NumberField>(
      over_e.centre.compositum(AbelianField::cyclotomic(induced.root_order())));
  const auto space = std::make_shared<const MonomialSpace>(induced, scalars);
  const StabiliserChain& group = character.group();
  const Index dimension = projection->multiplicity() * character.degree() * scalars->degree();
  if (dimension == induced.degree() * scalars->degree()) {
    const auto matrix = [space, dimension](const StabiliserChain::Letters& word) {
      return space->action(word)(basis_over_scalars(*space->scalars(), dimension));
    };
    return finished(chain_module(group, scalars, matrix), field);
  }
  SpannedSubmodule spanned{scalars, field, dimension, {}};
  for (const Permutation& g : group.generators())
    spanned.generators.push_back(space->action(group.word_of(g)));
  const Matrix first = projection->part(projection->rotated_entries(*scalars), {0}, {},
                                        identity_permutation(induced.degree()));
  Orbit orbit(*space, primitive_part(first), field);
  ShortSubmodule found = short_submodule(spanned, orbit);
  const auto basis = std::make_shared<const SubmoduleBasis>(std::move(found.basis));
  prove_traces(*space, *basis, character,
               static_cast<Int>(dimension) / (character.degree() * over_e.centre.degree()));
  return {field, std::move(found.generators),
          [space, basis](const auto& word) { return basis->matrix(space->action(word)); }};
}

}  // namespace schur
