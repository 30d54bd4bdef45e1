#include "representation/irreducible_vector.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/echelon.hpp"
#include "linear/solving.hpp"
#include "representation/monomial_search.hpp"
#include "representation/projector_search.hpp"

namespace schur {
namespace {

class Euclid {
 public:
  // The start may have any rank.
  Euclid(const IrreducibleCharacter& character, IrreducibleVector start)
      : group_(&character.group()),
        field_(start.over_e.centre),
        unit_(start.over_e.index() * character.degree() * field_.degree()),
        state_(std::move(start)) {}

  IrreducibleVector run(Int rank, const std::map<Int, Projector>& projectors) && {
    for (Int tries = 0; rank > 1; ++tries) {
      ensure(tries < 200, "a module holds each one of lower rank");
      report_progress("steps of Euclid's algorithm on modules", tries, tries + rank - 1);
      const auto next = std::ranges::find_if(
          projectors, [&](const auto& entry) { return entry.first % rank != 0; });
      rank = step(rank, next->first, next->second, 1 + tries / 2);
    }
    state_.sparse = state_.vector;
    return std::move(state_);
  }

 private:
  // The new rank, or the old one if the vectors that were drawn are not generic.
  Int step(Int rank, Int own, const Projector& projector, Int terms) {
    const Index copies = own / rank + 1;
    const MonomialSpace space(state_.space.representation().repeated(copies),
                              state_.space.scalars());
    const IntegerMatrix inside = projector(space, random_vector(copies, terms));
    const Matrices submodule = spun(space, inside, own);
    if (submodule.size() * field_.degree() != own * unit_) return rank;
    IntegerMatrix vector = inside;
    Int lower = own;
    if (copies > 1) {
      const Matrix rest = orthogonal_part(Matrix(random_vector(copies, terms)), stacked(submodule));
      if (rest == Matrix(1, rest.columns())) return rank;
      vector = primitive_part(rest);
      lower = static_cast<Int>(copies) * rank - own;
      if (lower > 1 && spun(space, vector, lower).size() * field_.degree() != lower * unit_)
        return rank;
    }
    state_.space = space;
    state_.vector = std::move(vector);
    return lower;
  }

  // In the sum of some copies of the present module. Each part is a short sum of its orbit.
  IntegerMatrix random_vector(Index copies, Int terms) {
    const MonomialRepresentation& representation = state_.space.representation();
    const Multiples multiples(state_.space.scalars(), field_);
    const IntegerMatrix starts = multiples(Matrix(state_.vector)).numerators();
    IntegerMatrix parts(copies, starts.columns());
    for (Index i = 0; i < copies; ++i) {
      IntegerMatrix sum(1, starts.columns());
      for (Int t = 0; t < terms; ++t) {
        StabiliserChain::Letters word(20 + random_() % 2);
        for (std::uint32_t& letter : word)
          letter = static_cast<std::uint32_t>(random_() % representation.letters().size());
        sum += state_.space.act(rows_of(starts, {random_() % starts.rows()}),
                                representation.matrix(word));
      }
      set_window(parts, i, 0, sum);
    }
    return reshaped(parts, copies * starts.columns());
  }

  // A basis over E of what a vector generates, each with its multiples. Its rank is at most the
  // given.
  Matrices spun(const MonomialSpace& space, const IntegerMatrix& vector, Int rank) const {
    const Multiples multiples(space.scalars(), field_);
    std::vector<MonomialMatrix> generators;
    for (const Permutation& g : group_->generators())
      generators.push_back(space.representation().matrix(group_->word_of(g)));
    Echelon span;
    Matrices basis;
    const auto is_new = [&](const IntegerMatrix& image) {
      if (!span.add(Matrix(image))) return false;
      basis.push_back(multiples(Matrix(image)));
      if (field_.degree() > 1) span.add_rows(basis.back());
      return true;
    };
    std::vector<IntegerMatrix> found;
    if (is_new(vector)) found.push_back(vector);
    const auto image = [&](const IntegerMatrix& v, Index k) { return space.act(v, generators[k]); };
    spin(found, generators.size(), image, is_new, rank * unit_ / field_.degree());
    return basis;
  }

  // The coefficients would be huge. The projection itself is an endomorphism, and so is not.
  Matrix orthogonal_part(const Matrix& vector, const Matrix& basis) const {
    const Matrix dual = transposed(times_blocks(basis, state_.space.scalars()->trace_form()));
    const Matrix gram = basis * dual;
    const Matrix products = vector * dual;
    const Matrix inside =
        lifted([&](Int prime) { return combination_modulo(prime, products, gram, basis); },
               [&](const Matrix& candidate) { return candidate * dual == products; });
    return vector - inside;
  }

  const StabiliserChain* group_;
  NumberField field_;
  Index unit_;  // The dimension over Q of a module of rank 1.
  IrreducibleVector state_;
  std::minstd_rand random_;
};

}  // namespace

std::optional<IrreducibleVector> irreducible_vector(const Projection& projection,
                                                    const LocalData& over_e,
                                                    const NormOracle& oracle, Effort effort) {
  const MonomialRepresentation& representation = projection.representation();
  const Int order = representation.root_order();
  const auto scalars =
      std::make_shared<NumberField>(over_e.centre.compositum(AbelianField::cyclotomic(order)));
  const MonomialSpace space(representation, scalars);
  const auto unit = [&](Index x) {
    return unit_vector(representation.degree() * scalars->degree(), x * scalars->degree())
        .numerators();
  };
  const auto projected = [&](IntegerMatrix sparse) -> std::optional<IrreducibleVector> {
    const Matrix image = projection.image(sparse, *scalars);
    if (image == Matrix(1, image.columns())) return std::nullopt;
    return IrreducibleVector{space, over_e, primitive_part(image), std::move(sparse)};
  };
  const Int rank = rank_of_induced(over_e, order, projection.multiplicity());
  if (rank == 1) return projected(unit(0));
  const std::map<Int, Projector> projectors =
      projectors_prime_to(rank, projection, over_e, oracle, effort);
  if (projectors.empty()) return std::nullopt;
  if (!projectors.contains(1))
    return Euclid(projection.character(), projected(unit(0)).value()).run(rank, projectors);
  for (Index x = 0;; ++x) {
    ensure(x < representation.degree(), "a projector does not vanish on its component");
    if (auto found = projected(projectors.at(1)(space, unit(x)))) return found;
  }
}

}  // namespace schur
