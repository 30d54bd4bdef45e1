#include "representation/block_submodule.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/solving.hpp"
#include "module/cyclic_maps.hpp"
#include "module/dense_orbit.hpp"
#include "representation/euclid.hpp"
#include "representation/projector_search.hpp"

namespace schur {
namespace {

// A matrix X in one row, times this column, is the trace of X times the given matrix.
ModularMatrix trace_column(const ModularMatrix& matrix) { return reshaped(transposed(matrix), 1); }

// A combination of some rows with small random factors. It nearly always generates what they do, if
// any does.
Matrix generating_row(const Matrix& rows) {
  std::minstd_rand random;
  IntegerMatrix factors(1, rows.rows());
  for (Index i = 0; i < rows.rows(); ++i) factors.set(0, i, static_cast<Int>(random() % 5) - 2);
  return Matrix(factors * rows.numerators());
}

class BlockCutting {
 public:
  BlockCutting(const IrreducibleCharacter& character, const BlockRepresentation& representation)
      : character_(&character), representation_(&representation), field_(representation.field()) {
    for (const Permutation& g : character.group().generators())
      generators_.push_back(representation.matrix(character.group().word_of(g)));
    for (const auto& [representative, size, value] : character.classes()) {
      report_progress("matrices of classes", std::ssize(classes_), std::ssize(character.classes()));
      classes_.push_back(representation.matrix(representative));
      values_.push_back(field_->lifted(value, character.field().conductor()));
      traces_.push_back(classes_.back().trace(*field_));
    }
  }

  ShortSubmodule run(const SharedField& subfield, const Means& means) const {
    const LocalData over_e = character_->algebra().over(field_->abelian());
    const Int multiplicity = scalar_product(traces_, values_);
    require(multiplicity % over_e.index() == 0, "the index of <chi> must divide its multiplicity");
    const Matrix idempotent = central_idempotent();
    const Index dimension = over_e.index() * character_->degree() * field_->degree();
    const Matrix starts = multiplicity == over_e.index()
                              ? idempotent
                              : irreducible_row(idempotent, multiplicity, over_e, means);
    std::vector<Action> actions;
    for (const BlockMatrix& g : generators_) actions.push_back(g.action(field_));
    const SpannedSubmodule spanned{field_, subfield, dimension, actions};
    // With their multiples by a basis of E over F, the starts span a lattice over its integers.
    const Matrix over_f = adapted_basis(field_, *subfield, identity_matrix(field_->degree()));
    Matrices multiples;
    for (Index a = 0; a < over_f.rows(); a += subfield->degree())
      multiples.push_back(
          times_blocks(starts, field_->multiplication(field_->numbers(row_of(over_f, a))[0])));
    DenseOrbit orbit(spanned, stacked(multiples), dual(), false);
    ShortSubmodule result = short_submodule(spanned, orbit);
    prove_character(result.basis, over_e.index());
    return result;
  }

 private:
  Action dual() const {
    return [field = field_, form = representation_->form.action(field_)](const Matrix& rows) {
      return times_blocks(form(rows), field->trace_form());
    };
  }

  // Of two characters that have a constituent in common.
  Int scalar_product(const Numbers& left, const Numbers& right) const {
    Number sum;
    for (Index c = 0; c < left.size(); ++c)
      sum.add(field_->times(left[c], field_->conjugate(right[c], -1)),
              character_->classes()[c].size, character_->group().order());
    const Matrix product = field_->coordinates({sum});
    const BigInt integer = product.numerators().get(0, 0);
    require(product == scaled(unit_vector(field_->degree(), 0), integer) && integer > 0 &&
                integer <= representation_->degree(),
            "the matrices must be those of a cyclic module that holds <chi>");
    return integer.to_int();
  }

  Matrix central_idempotent() const {
    const Int endomorphisms = scalar_product(traces_, traces_);
    Numbers weights(values_.size());
    for (Index c = 0; c < weights.size(); ++c)
      weights[c].add(field_->conjugate(values_[c], -1),
                     character_->classes()[c].size * character_->degree(),
                     character_->group().order());
    const Matrix coordinates = field_->coordinates(weights);
    const auto images = static_cast<Int>(field_->degree());
    Int done = 0;
    const std::optional<Matrix> found = representation_->scalars.lift(
        [&](const ScalarImage& image) {
          report_progress("residues of a central idempotent", done++ % images, images);
          return idempotent_at(image, image.vectors(coordinates), endomorphisms);
        },
        0, representation_->degree());
    require(found && found->numerators().bits() > 0,
            "the matrices must be those of a cyclic module that holds <chi>");
    return *found;
  }

  std::optional<ModularMatrix> idempotent_at(const ScalarImage& image, const ModularMatrix& weights,
                                             Index endomorphisms) const {
    const Index degree = representation_->degree();
    Operators generators;
    for (const BlockMatrix& g : generators_) generators.emplace_back(g.at(image));
    const std::optional<ModularMatrix> basis = endomorphisms_by_spinning(generators, endomorphisms);
    if (!basis) return std::nullopt;
    ModularMatrix sum(degree, degree, image.prime());
    for (Index c = 0; c < classes_.size(); ++c) {
      if (weights.get(c, 0) != 0) sum.add(classes_[c].at(image), weights.get(c, 0));
    }
    std::vector<ModularMatrix> gram;
    for (Index i = 0; i < endomorphisms; ++i)
      gram.push_back(transposed(*basis * trace_column(reshaped(row_of(*basis, i), degree))));
    const std::optional<ModularMatrix> factors =
        solution(stacked(gram), *basis * trace_column(sum));
    if (!factors) return std::nullopt;
    return reshaped(transposed(*factors) * *basis, degree);
  }

  // The trace of g e is the multiplicity times chi(g).
  Int character_at(const StabiliserChain::Letters& word, const Matrix& idempotent,
                   Int multiplicity) const {
    const Number trace = trace_over(*field_, representation_->action(word)(idempotent));
    const NumberField own(character_->field());
    const Matrix value = NumberField(own.abelian(), field_->level()).coordinates({trace});
    const PrimeField& residues = character_->prime_field();
    return CyclotomicField::image(own.numbers(scaled(value, 1, multiplicity)).front(), residues,
                                  residues.roots_of_unity(own.level()));
  }

  Matrix irreducible_row(const Matrix& idempotent, Int multiplicity, const LocalData& over_e,
                         const Means& means) const {
    const std::map<Int, Projector> projectors = projectors_prime_to(
        multiplicity / over_e.index(), *character_,
        [&](const auto& word) { return character_at(word, idempotent, multiplicity); }, over_e,
        means, Effort::full);
    require(!projectors.empty(), "no subgroup was found that picks one copy of <chi> out of ",
            multiplicity / over_e.index(), " over this field; a larger field may do");
    const auto action = [&](const auto& word) { return representation_->action(word); };
    const auto project = [&](const Projector& projector, const Matrix& row) {
      return projector(action, *field_, row);
    };
    if (!projectors.contains(1)) {
      return row_of_rank_one(*character_, over_e, {field_, action, project, dual()},
                             generating_row(idempotent), multiplicity / over_e.index(), projectors);
    }
    for (Index i = 0;; ++i) {
      ensure(i < idempotent.rows(), "a projector does not vanish on its component");
      Matrix row = project(projectors.at(1), row_of(idempotent, i));
      if (row.numerators().bits() > 0) return row;
    }
  }

  // The span must be a space over E, on which each class has the trace m chi.
  void prove_character(const SubmoduleBasis& basis, Int m) const {
    for (Index a = 1; a < field_->degree() && basis.field()->degree() < field_->degree(); ++a) {
      const Action scalar = [factor = field_->multiplication(field_->basis()[a])](
                                const Matrix& rows) { return times_blocks(rows, factor); };
      ensure(basis.is_matrix_of(basis.matrix(scalar), scalar), "the centre keeps a component");
    }
    const Matrix expected = scaled(field_->coordinates(values_), m);
    const auto rank = static_cast<Index>(m * character_->degree());
    const auto agree = [&](const ScalarImage& image) {
      const Subspace span(image.vectors(basis.rows()));
      if (span.dimension() != rank) return false;
      const ModularMatrix rows = span.basis();
      ModularMatrix projection(rows.columns(), rows.columns(), image.prime());
      for (Index i = 0; i < rank; ++i) projection.set_window(span.pivots()[i], 0, row_of(rows, i));
      const ModularMatrix column = trace_column(projection);
      std::vector<ModularMatrix> traces;
      for (const BlockMatrix& g : classes_) traces.push_back(in_one_row(g.at(image)) * column);
      return stacked(traces) == image.vectors(expected);
    };
    ensure(representation_->scalars.holds(static_cast<Int>(std::bit_width(2 * rank)), agree),
           "the traces are those of the character");
  }

  const IrreducibleCharacter* character_;
  const BlockRepresentation* representation_;
  SharedField field_;
  std::vector<BlockMatrix> generators_;
  std::vector<BlockMatrix> classes_;
  Numbers values_;  // Of the character.
  Numbers traces_;  // Of the representation.
};

}  // namespace

ShortSubmodule block_submodule(const IrreducibleCharacter& character,
                               const BlockRepresentation& representation, const SharedField& field,
                               const Means& means) {
  require(representation.field()->abelian() == field->abelian().compositum(character.field()),
          "the matrices must be over the compositum of the field and that of <chi>");
  return BlockCutting(character, representation).run(field, means);
}

}  // namespace schur
