#include "splitting/constituents.hpp"

#include <algorithm>
#include <map>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "module/homomorphisms.hpp"
#include "module/meataxe.hpp"
#include "module/multiples.hpp"
#include "splitting/cuts.hpp"
#include "splitting/endomorphisms.hpp"
#include "splitting/irreducibility.hpp"
#include "splitting/larger_field.hpp"

namespace schur {
namespace {

Matrix identity_of(const Module& module) {
  const Index width = module.scalars().degree();
  IntegerMatrix identity(module.dimension(), module.dimension() * width);
  for (Index i = 0; i < identity.rows(); ++i) identity.set(i, i * width, 1);
  return Matrix(std::move(identity));
}

// Over an abelian field there are so many summands of that type. Over a finite one they are only
// known as composition factors, and the module is not semisimple unless all are submodules.
Factor embedded(Module simple, Index endomorphisms, Index count, const Module& module) {
  std::optional<Matrices> maps = homomorphisms(simple, module, endomorphisms * count, count);
  if (!maps && !module.field()) throw NotSemisimple();
  ensure(maps.has_value(), "the commutant tells the number of maps");
  return {std::move(simple), endomorphisms, std::move(*maps)};
}

std::vector<Factor> by_meataxe(const Module& module) {
  const ScalarImage& field = module.scalars().finite();
  std::vector<Factor> factors;
  for (const CompositionFactor& factor : composition_factors(module.at(field))) {
    const Index endomorphisms = factor.endomorphisms / field.width();
    if (factor.dimension() == module.dimension() * field.width())
      return {{module, endomorphisms, {identity_of(module)}}};
    factors.push_back(embedded(module_over(module.scalars(), factor.generators), endomorphisms,
                               factor.multiplicity, module));
  }
  return factors;
}

// A semisimple module is the sum of its homogeneous parts, and a submodule outside those that are
// known has a new type in it. Nothing, if the cuts run out.
std::optional<std::vector<Factor>> by_cuts(const Module& module, const SplittingTask& task) {
  const ScalarImage& image = module.scalars().some_image();
  Subspace known(module.dimension(), image.prime());
  std::vector<Factor> factors;
  Cuts cuts(module);
  for (Index done = 0; done < module.dimension();) {
    report_progress("dimensions split off", static_cast<Int>(done),
                    static_cast<Int>(module.dimension()));
    const std::optional<Submodule> cut = cuts.next(known);
    if (!cut) return std::nullopt;
    const Index before = done;
    for (Factor& factor : irreducible_factors(cut->module, {task.is_finite, false, task.means})) {
      const auto is_same = [&](const Factor& old) {
        return are_isomorphic(old.module, factor.module);
      };
      if (std::ranges::any_of(factors, is_same)) continue;
      factor.embeddings = embeddings(factor.module, module, factor.endomorphisms);
      known.add(image.vectors(stacked(factor.embeddings)));
      done += factor.embeddings.size() * factor.module.dimension();
      factors.push_back(std::move(factor));
    }
    if (done == before) return std::nullopt;
  }
  return factors;
}

std::vector<Factor> by_commutant(const Module& module, const CommutantSearch& search,
                                 const SplittingTask& task) {
  const Index width = module.scalars().degree();
  std::vector<Factor> factors;
  const auto add = [&](Submodule image, Index endomorphisms, Index count) {
    if (!task.is_finite && !search.has_orbitals() && !has_no_submodule(image.module, endomorphisms))
      throw NotSemisimple();
    factors.push_back(
        count == 1
            ? Factor{std::move(image.module), endomorphisms, {Matrix(primitive_part(image.basis))}}
            : embedded(std::move(image.module), endomorphisms, count, module));
  };
  if (search.dimension() == 1) {
    add(with_small_matrices(module), 1, 1);
    return factors;
  }
  const Endomorphisms all = search.result();
  const std::vector<Corner> found = corners(all, task.means);
  if (task.may_give_up && std::ranges::any_of(found, [&](const Corner& corner) {
        return std::min(corner.rank, module.dimension() * width - corner.rank) >
               crossovers::rank_for_characters;
      }))
    throw CharactersPreferred();
  const Index largest = std::ranges::max(found, {}, &Corner::rank).rank;
  require(largest <= limits::constituent_dimension || largest == module.dimension() * width,
          "a constituent of dimension ", largest, " over Q is past the limit of ",
          limits::constituent_dimension);
  for (const auto& [element, size, dimension, rank] : found) {
    add(rank == module.dimension() * width ? with_small_matrices(module)
                                           : all.image(element, rank / width),
        dimension / width, size);
  }
  return factors;
}

// Isomorphic modules over one field share it. The trivial module comes first.
std::vector<std::pair<BigInt, BigInt>> fingerprint_of(const Factor& factor) {
  std::vector<std::pair<BigInt, BigInt>> print{{factor.module.dimension(), factor.endomorphisms}};
  const Scalars& scalars = factor.module.scalars();
  for (const LinearMap& g : factor.module.generators()) {
    Matrix trace = scaled(unit_vector(scalars.degree(), 0), g.size()) - g.trace();
    if (!scalars.number_field()) trace = Matrix(modulo(trace, scalars.finite().prime()).residues());
    for (Index a = 0; a < trace.columns(); ++a)
      print.emplace_back(trace.numerators().get(0, a), trace.denominator());
  }
  return print;
}

void add_copies(Constituent& constituent, const Matrices& maps, const DiagonalParts& parts,
                Index kind) {
  for (Index i = 0; i < parts.kinds.size(); ++i) {
    if (parts.kinds[i] != kind) continue;
    constituent.embeddings.insert(constituent.embeddings.end(), maps.begin(), maps.end());
    constituent.parts.resize(constituent.embeddings.size(), i);
  }
}

// The maps of a constituent over a larger field go through those of the old one.
Constituent composed(Factor inner, const Constituent& outer) {
  const SharedField field = inner.module.field();
  const Matrix up = inclusion(*outer.module.field(), *field);
  Constituent result{{std::move(inner.module), inner.endomorphisms, {}}, {}};
  for (Index i = 0; i < outer.parts.size(); ++i) {
    const Matrix second = times_blocks(outer.embeddings[i], up);
    for (const Matrix& first : inner.embeddings)
      result.embeddings.emplace_back(primitive_part(product_over(field, first, second)));
    result.parts.resize(result.embeddings.size(), outer.parts[i]);
  }
  return result;
}

}  // namespace

std::vector<Factor> irreducible_factors(const Module& module, const SplittingTask& task) {
  if (module.dimension() == 1) return {{module, 1, {identity_of(module)}}};
  if (!module.field()) return by_meataxe(module);
  const CommutantSearch search(module);
  if (task.may_give_up && search.dimension() >= crossovers::commutant_for_characters &&
      search.dimension() * crossovers::dimensions_for_each_endomorphism >= module.dimension())
    throw CharactersPreferred();
  if (search.is_large()) {
    if (auto factors = by_cuts(module, task)) return std::move(*factors);
  }
  return by_commutant(module, search, task);
}

std::vector<Constituent> constituents(const DiagonalParts& parts,
                                      const std::optional<AbelianField>& field,
                                      const SplittingTask& task) {
  std::multimap<std::vector<std::pair<BigInt, BigInt>>, Constituent> found;
  for (Index kind = 0; kind < parts.modules.size(); ++kind) {
    poll_interrupt();
    for (Factor& factor : irreducible_factors(parts.modules[kind], task)) {
      auto print = fingerprint_of(factor);
      auto [same, end] = found.equal_range(print);
      while (same != end && !are_isomorphic(same->second.module, factor.module)) ++same;
      if (same == end) {
        same = found.emplace(std::move(print),
                             Constituent{{factor.module, factor.endomorphisms, {}}, {}});
      } else {
        factor = embedded(same->second.module, factor.endomorphisms, factor.embeddings.size(),
                          parts.modules[kind]);
      }
      add_copies(same->second, factor.embeddings, parts, kind);
    }
  }
  std::vector<Constituent> result;
  for (auto& [print, constituent] : found) {
    if (!field || constituent.endomorphisms == 1 ||
        *field == constituent.module.field()->abelian()) {
      result.push_back(std::move(constituent));
      continue;
    }
    for (Factor& factor : over_larger_field(constituent.module, *field, task))
      result.push_back(composed(std::move(factor), constituent));
  }
  std::ranges::stable_sort(result, {}, [](const Constituent& c) { return c.module.dimension(); });
  return result;
}

Constituent occurrences(Module simple, Index endomorphisms, Index count,
                        const DiagonalParts& parts) {
  Constituent result{{std::move(simple), endomorphisms, {}}, {}};
  for (Index kind = 0; kind < parts.modules.size() && result.parts.size() < count; ++kind) {
    const Module& part = parts.modules[kind];
    const Index own = (count - result.parts.size()) / std::ranges::count(parts.kinds, kind);
    if (own == 0) continue;
    const std::optional<Matrices> maps =
        kind + 1 < parts.modules.size()
            ? embeddings(result.module, part, endomorphisms)
            : homomorphisms(result.module, part, own * endomorphisms, own);
    if (maps) add_copies(result, *maps, parts, kind);
  }
  return result;
}

}  // namespace schur
