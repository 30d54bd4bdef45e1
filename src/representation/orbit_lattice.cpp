#include "representation/orbit_lattice.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "module/short_submodule.hpp"

namespace schur {
namespace {

// The products in a Cholesky factorisation of the orbit that is worth its time.
constexpr Index affordable_products = Index{1} << 29;

// Part of the orbit of a vector. Its multiples by E would span a denser lattice, with a worse
// basis. Only the sparse stand-ins are listed, each as the points and the roots of unity that the
// entries of the first get.
class Orbit : public PartialOrbit {
 public:
  Orbit(const IrreducibleVector& start, const SharedField& field)
      : start_(&start),
        multiples_(start.space.scalars(), *field),
        field_(field),
        trace_form_(start.space.scalars()->trace_form().numerators()),
        sparse_(reshaped(start.sparse, start.space.scalars()->degree())) {
    std::vector<Index> support;
    for (Index x = 0; x < sparse_.rows(); ++x) {
      if (fmpz_mat_is_zero_row(sparse_.raw(), static_cast<slong>(x)) == 0) support.push_back(x);
    }
    sparse_ = rows_of(sparse_, support);
    members_.push_back({{Points(support.begin(), support.end()), Points(support.size())}, 0, 0});
    seen_.emplace(2 * support.size()).insert(name(members_[0].support));
  }

  void grow(Index count) override {
    const MonomialRepresentation& representation = start_->space.representation();
    const auto order = static_cast<std::uint32_t>(representation.root_order());
    count = std::min(count, limits::entries / terms());
    for (; expanded_ < members_.size() && this->count() < count; ++expanded_) {
      poll_interrupt();
      for (std::uint32_t letter = 0; letter < representation.letters().size(); ++letter) {
        const MonomialMatrix& g = representation.letters()[letter];
        MonomialMatrix moved = members_[expanded_].support;
        for (Index t = 0; t < moved.images.size(); ++t)
          moved.exponents[t] = (moved.exponents[t] + g.exponents[moved.images[t]]) % order;
        multiply(moved.images, g.images);
        if (seen_->insert(name(moved)) == members_.size())
          members_.push_back({std::move(moved), expanded_, letter});
      }
    }
  }

  Index first_count(Index dimension) const override {
    const Index least = 3 * dimension / field_->degree() + 100;
    return std::clamp(affordable_products / (dimension * (dimension + 256 * terms())), least,
                      8 * least);
  }

  Index count() const { return members_.size(); }
  Index terms() const { return members_[0].support.images.size(); }

  IntegerMatrix vectors(Index i) const override {
    StabiliserChain::Letters word;
    for (Index k = i; k != 0; k = members_[k].parent) word.push_back(members_[k].letter);
    std::ranges::reverse(word);
    const MonomialSpace& space = start_->space;
    const IntegerMatrix vector = space.act(start_->vector, space.representation().matrix(word));
    return multiples_(Matrix(vector)).numerators();
  }

  SpanningVectors lattice(Index dimension) const override {
    SpanningVectors result = spanning_vectors_over(*field_, count(), dimension);
    result.norm = [norm = fmpz_get_d(products(0, 1).entry(0, 0))](Index /*unused*/) {
      return norm;
    };
    result.products = [this](Index i) { return products(i, count()); };
    return result;
  }

 private:
  struct Member {
    MonomialMatrix support;
    Index parent;
    std::uint32_t letter;
  };

  // Vectors that differ by a root of unity in F count as one.
  Points name(const MonomialMatrix& support) const {
    const Int order = start_->space.representation().root_order();
    const Int step = order / std::gcd(order, field_->abelian().roots_of_unity());
    const Int shift = support.exponents[0] - support.exponents[0] % step;
    Points name = support.images;
    for (const Int exponent : support.exponents)
      name.push_back(static_cast<std::uint32_t>(mod(exponent - shift, order)));
    return name;
  }

  // Of the first so many vectors with the multiples of the i-th.
  IntegerMatrix products(Index i, Index count) const {
    const Index width = trace_form_.rows();
    const IntegerMatrix dual = transposed(times_blocks(vectors(i), trace_form_));
    IntegerMatrix result(count, dual.columns());
    for (Index j = 0; j < count; ++j) {
      const auto& [points, exponents] = members_[j].support;
      for (Index t = 0; t < terms(); ++t) {
        const fmpz* entry = rotated(exponents[t]).entry(t, 0);
        add_product(result.entry(j, 0), entry, dual, points[t] * width, width);
      }
    }
    return result;
  }

  const IntegerMatrix& rotated(Index exponent) const {
    if (exponent >= rotated_.size()) rotated_.resize(exponent + 1);
    if (!rotated_[exponent])
      rotated_[exponent] = sparse_ * start_->space.rotation(static_cast<Int>(exponent));
    return *rotated_[exponent];
  }

  const IrreducibleVector* start_;
  Multiples multiples_;
  SharedField field_;
  IntegerMatrix trace_form_;
  IntegerMatrix sparse_;  // A row for each entry.
  mutable std::vector<std::optional<IntegerMatrix>> rotated_;
  std::vector<Member> members_;
  std::optional<PointLists> seen_;
  Index expanded_ = 0;
};

}  // namespace

ProvedSubmodule generated_module(const IrreducibleCharacter& character,
                                 const IrreducibleVector& start, const SharedField& field) {
  const StabiliserChain& group = character.group();
  const Int index = start.over_e.index();
  const auto dimension =
      static_cast<Index>(index * character.degree() * start.over_e.centre.degree());
  require(dimension * start.vector.columns() <= limits::submodule_entries, "a basis of ", dimension,
          " vectors with ", start.vector.columns(), " coordinates each is past the limit of ",
          limits::submodule_entries, " entries");
  SpannedSubmodule spanned{start.space.scalars(), field, dimension, {}};
  for (const Permutation& g : group.generators())
    spanned.generators.push_back(start.space.action(group.word_of(g)));
  Orbit orbit(start, field);
  auto [basis, matrices] = short_submodule(spanned, orbit);
  ProvedSubmodule result{{start.space, std::move(basis)}, std::move(matrices)};
  result.module.prove_traces(character, index);
  return result;
}

}  // namespace schur
