#include "representation/euclid.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// The rank after one step. A projector cuts a submodule of the rank `own` out of the fewest copies
// of the present module that hold one. If that is smaller than the present module it is kept, and
// otherwise its complement is. So `own` must be no multiple of the present rank.
Int lower_rank(Int rank, Int own) { return own < rank ? own : rank - own % rank; }

auto next_projector(Int rank, const std::map<Int, Projector>& projectors) {
  return std::ranges::find_if(projectors, [&](const auto& entry) {
    return entry.first % rank != 0 && leads_to_rank_one(lower_rank(rank, entry.first), projectors);
  });
}

// The present module is the one that `vector_` generates. It lies in a sum of copies of the
// surrounding module, so a vector is a row of parts, one for each copy.
class Euclid {
 public:
  Euclid(const IrreducibleCharacter& character, const LocalData& over_e,
         const SurroundingModule& module, const Matrix& start)
      : group_(&character.group()),
        module_(&module),
        field_(over_e.centre),
        multiples_(module.scalars, field_),
        unit_(over_e.index() * character.degree() * field_.degree()),
        part_length_(start.columns()),
        vector_(start) {
    for (const Permutation& g : group_->generators())
      generators_.push_back(module.action(group_->word_of(g)));
  }

  // An irreducible module is isomorphic to each of its projections that is not zero.
  Matrix run(Int rank, const std::map<Int, Projector>& projectors) && {
    for (Int tries = 0; rank > 1; ++tries) {
      ensure(tries < 200, "a module holds each one of lower rank");
      report_progress("steps of Euclid's algorithm on modules", tries, tries + rank - 1);
      const auto next = next_projector(rank, projectors);
      ensure(next != projectors.end(), "the projectors lead to the rank 1");
      rank = step(rank, next->first, next->second, 1 + tries / 2);
    }
    const Matrix parts = reshaped(vector_, part_length_);
    Index first = 0;
    while (row_of(parts, first).is_zero()) ++first;
    return Matrix(primitive_part(row_of(parts, first)));
  }

 private:
  // The new rank, or the old one if the vectors that were drawn are not generic.
  Int step(Int rank, Int own, const Projector& projector, Int terms) {
    const Index copies = own / rank + 1;
    const Matrix parts = reshaped(random_vector(copies, terms), part_length_);
    Matrices projected;
    for (Index i = 0; i < parts.rows(); ++i)
      projected.push_back(module_->project(projector, row_of(parts, i)));
    Matrix vector = side_by_side(projected);
    const Matrices submodule = spun(vector, own);
    if (submodule.size() * field_.degree() != own * unit_) return rank;
    const Int lower = lower_rank(rank, own);
    if (copies > 1) {
      vector = orthogonal_part(random_vector(copies, terms), stacked(submodule));
      if (vector.is_zero()) return rank;
      if (lower > 1 && spun(vector, lower).size() * field_.degree() != lower * unit_) return rank;
    }
    vector_ = Matrix(primitive_part(vector));
    return lower;
  }

  Matrix on_parts(const Action& action, const Matrix& vectors) const {
    return reshaped(action(reshaped(vectors, part_length_)), vectors.columns());
  }

  // In the sum of some copies of the present module. Each summand is a short sum of its orbit.
  Matrix random_vector(Index copies, Int terms) {
    const Matrix starts = multiples_(vector_);
    Matrices sums(copies, Matrix(1, starts.columns()));
    for (Matrix& sum : sums) {
      for (Int t = 0; t < terms; ++t) {
        StabiliserChain::Letters word(20 + random_() % 2);
        for (std::uint32_t& letter : word)
          letter = static_cast<std::uint32_t>(random_() % (2 * group_->strong_generator_count()));
        sum = sum + on_parts(module_->action(word), row_of(starts, random_() % starts.rows()));
      }
    }
    return Matrix(side_by_side(sums).numerators());
  }

  // A basis over E of what a vector generates, each with its multiples. Its rank is at most the
  // given.
  Matrices spun(const Matrix& vector, Int rank) const {
    Subspace span(vector.columns(), large_prime());
    Matrices found;
    Matrices basis;
    const auto keep_if_new = [&](const Matrix& image) {
      if (basis.size() * field_.degree() >= rank * unit_ || !span.add(image)) return;
      basis.push_back(multiples_(image));
      found.push_back(image);
      if (field_.degree() > 1) span.add(basis.back());
    };
    keep_if_new(vector);
    for (Index i = 0; i < found.size() && basis.size() * field_.degree() < rank * unit_; ++i) {
      for (const Action& generator : generators_) keep_if_new(on_parts(generator, found[i]));
    }
    return basis;
  }

  // The part of a vector that is orthogonal to a submodule. Its coefficients in the given basis are
  // huge, so they are never found. The part itself is small, as an endomorphism's image of the
  // vector.
  Matrix orthogonal_part(const Matrix& vector, const Matrix& basis) const {
    const Matrix dual = transposed(on_parts(module_->dual, basis));
    const Matrix gram = basis * dual;
    const Matrix products = vector * dual;
    return vector - combination_with_images(products, gram, basis, [&](const Matrix& inside) {
             return inside * dual == products;
           });
  }

  const StabiliserChain* group_;
  const SurroundingModule* module_;
  NumberField field_;
  Multiples multiples_;
  Index unit_;  // The dimension over Q of a module of rank 1.
  Index part_length_;
  std::vector<Action> generators_;
  Matrix vector_;
  std::minstd_rand random_;
};

}  // namespace

bool leads_to_rank_one(Int rank, const std::map<Int, Projector>& projectors) {
  return rank == 1 || next_projector(rank, projectors) != projectors.end();
}

Matrix row_of_rank_one(const IrreducibleCharacter& character, const LocalData& over_e,
                       const SurroundingModule& module, const Matrix& row, Int rank,
                       const std::map<Int, Projector>& projectors) {
  return Euclid(character, over_e, module, row).run(rank, projectors);
}

}  // namespace schur
