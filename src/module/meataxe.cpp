#include "module/meataxe.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "arith/factoring.hpp"
#include "arith/interrupt.hpp"
#include "module/cyclic_maps.hpp"
#include "module/random_elements.hpp"
#include "module/spinning.hpp"

namespace schur {
namespace {

// A proper submodule, or else a multiple of the dimension of the endomorphisms of an irreducible
// one.
struct Verdict {
  std::optional<Subspace> submodule;
  Index degree = 0;
};

std::optional<Verdict> proper_span(const Operators& module, const ModularMatrix& vector) {
  const Spinning spinning = spun(module, vector);
  if (spinning.dimension() == 0 || spinning.is_whole()) return std::nullopt;
  return Verdict{spinning.span()};
}

// Norton's test, once a vector in the null space of f(w) is known to generate the module. If that
// space is a line over the field of f, each proper submodule misses it. So its annihilator meets
// the null space of the transpose, and holds all of it.
std::optional<Verdict> by_norton(const Operators& module, const IntegerPolynomial& f,
                                 const ModularMatrix& w) {
  const Subspace dual = Subspace(evaluated(f, w)).annihilator();
  if (std::cmp_not_equal(dual.dimension(), f.degree())) return std::nullopt;
  const std::optional<Verdict> found = proper_span(transposed(module), row_of(dual.basis(), 0));
  return found ? Verdict{found->submodule->annihilator()} : Verdict{std::nullopt, dual.dimension()};
}

// If all composition factors are isomorphic, no null space need be so small. But g(w) is mostly a
// unit times a primitive idempotent, whose corner is commutative modulo the radical (Ivanyos and
// Lux, Experiment. Math. 9, 2000).
ModularMatrix in_radical(const ModularMatrix& vector, const ModularMatrix& w,
                         const IntegerPolynomial& g, const ModularMatrix& other) {
  const ModularMatrix corner = evaluated(g, w);
  const ModularMatrix u = vector * corner;
  return u * w * other * corner - u * other * corner * w;
}

// The first attempt aims at a submodule of half the dimension.
std::optional<Verdict> attempt(const Operators& module, RandomElements& elements, Chance& chance,
                               Index number) {
  const ModularMatrix w = elements.next();
  const ModularMatrix vector = ModularMatrix::random(1, w.rows(), w.modulus(), chance);
  const CyclicSpace cyclic(vector, w);
  const std::vector<IntegerPolynomial>& factors = cyclic.factors();
  if (factors.empty()) return std::nullopt;
  if (std::cmp_equal(factors.front().degree(), w.rows())) return Verdict{std::nullopt, w.rows()};
  if (number == 0 && factors.size() > 8) {
    if (auto found = proper_span(module, cyclic.killed_by(0, factors.size() / 2))) return found;
  }
  const Index first = number < 4 ? 0 : chance() % factors.size();
  if (auto found = proper_span(module, cyclic.killed_by(first, first + 1))) return found;
  if (auto found = by_norton(module, factors[first], w)) return found;
  if (number < 4) return std::nullopt;
  const auto [from, to] =
      std::equal_range(factors.begin(), factors.end(), factors[first], precedes);
  return proper_span(
      module, in_radical(vector, w, cyclic.cofactor(from - factors.begin(), to - factors.begin()),
                         elements.next()));
}

Verdict verdict_on(const Operators& module) {
  if (module.front().size() == 1) return {std::nullopt, 1};
  RandomElements elements(module, 1);
  Chance chance(1);
  for (Index number = 0;; ++number) {
    if (std::optional<Verdict> verdict = attempt(module, elements, chance, number))
      return std::move(*verdict);
  }
}

// On an irreducible module, commuting generators generate a field, over which it is a line.
bool commute(const Operators& module) {
  return std::ranges::all_of(module, [&](const Operator& g) {
    return std::ranges::all_of(
        module, [&](const Operator& h) { return &g <= &h || g.dense() * h == h.dense() * g; });
  });
}

// The dimension, and the traces of some elements: isomorphic modules share them.
BigIntegers fingerprint(const Operators& module) {
  BigIntegers print{module.front().size()};
  for (const Operator& g : module) print.push_back(g.dense().trace());
  RandomElements elements(module, 2);
  for (Int i = 0; i < 2 + 8 / module.front().prime().bits(); ++i)
    print.push_back(elements.next().trace());
  return print;
}

}  // namespace

std::vector<CompositionFactor> composition_factors(const Operators& module) {
  std::map<BigIntegers, std::vector<CompositionFactor>> found;
  Int done = 0;
  for (std::vector<Operators> waiting{module}; !waiting.empty();) {
    report_progress("dimensions split off", done, static_cast<Int>(module.front().size()));
    Operators next = std::move(waiting.back());
    waiting.pop_back();
    const auto [submodule, degree] = verdict_on(next);
    if (submodule) {
      waiting.push_back(on_quotient(next, *submodule));
      waiting.push_back(on_submodule(next, *submodule));
      continue;
    }
    done += static_cast<Int>(next.front().size());
    std::vector<CompositionFactor>& alike = found[fingerprint(next)];
    const auto same = std::ranges::find_if(alike, [&](const CompositionFactor& known) {
      return all_homomorphisms(known.generators, next).rows() > 0;
    });
    if (same != alike.end()) {
      ++same->multiplicity;
    } else {
      const bool is_evident = degree == 1 || (degree == next.front().size() && commute(next));
      const Index endomorphisms = is_evident ? degree : all_homomorphisms(next, next).rows();
      alike.push_back({std::move(next), 1, endomorphisms});
    }
  }
  std::vector<CompositionFactor> factors;
  for (auto& [print, alike] : found) std::ranges::move(alike, std::back_inserter(factors));
  return factors;
}

}  // namespace schur
