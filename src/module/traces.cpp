#include "module/traces.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "arith/interrupt.hpp"

namespace schur {
namespace {

// Modulo a prime: the unit vector at x goes to scalars[x] times the one at images[x].
struct ScaledPermutation {
  std::vector<std::uint32_t> images;
  Integers scalars;
  Int prime;

  ScaledPermutation operator*(const ScaledPermutation& other) const {
    ScaledPermutation product = *this;
    for (Index x = 0; x < images.size(); ++x) {
      product.images[x] = other.images[images[x]];
      product.scalars[x] = mul_mod(scalars[x], other.scalars[images[x]], prime);
    }
    return product;
  }
};

ModularMatrix operator*(const ModularMatrix& vectors, const ScaledPermutation& g) {
  ModularMatrix images = vectors;
  for (Index i = 0; i < vectors.rows(); ++i) {
    for (Index x = 0; x < g.images.size(); ++x)
      images.set(i, g.images[x], mul_mod(vectors.get(i, x).to_int(), g.scalars[x], g.prime));
  }
  return images;
}

std::optional<ScaledPermutation> reciprocal(const ScaledPermutation& g) {
  ScaledPermutation result = g;
  for (std::uint32_t x = 0; x < g.images.size(); ++x) {
    if (g.scalars[x] == 0) return std::nullopt;
    result.images[g.images[x]] = x;
    result.scalars[g.images[x]] = inverse_mod(g.scalars[x], g.prime);
  }
  return result;
}

std::optional<ModularMatrix> reciprocal(const ModularMatrix& g) { return inverse(g); }

ModularMatrix trace_of_product(const ScaledPermutation& g, const ScaledPermutation& h,
                               Index /*width*/) {
  Int sum = 0;
  for (Index x = 0; x < g.images.size(); ++x) {
    if (h.images[g.images[x]] == x)
      sum = mod(sum + mul_mod(g.scalars[x], h.scalars[g.images[x]], g.prime), g.prime);
  }
  ModularMatrix trace(1, 1, g.prime);
  trace.set(0, 0, sum);
  return trace;
}

// Each entry of a matrix over the field is a block, whose first row holds its coordinates.
ModularMatrix trace_of_product(const ModularMatrix& g, const ModularMatrix& h, Index width) {
  std::vector<Index> firsts;
  for (Index i = 0; i < g.rows(); i += width) firsts.push_back(i);
  return in_one_row(rows_of(g, firsts)) * reshaped(transposed(h, width), width);
}

// Each letter, and each power of one, is computed once, and only if it is needed.
template <class Element>
class Evaluation {
 public:
  Evaluation(const Program& program, const std::vector<Element>& generators)
      : program_(&program), generator_count_(generators.size()) {
    for (Index g = 0; g < generators.size(); ++g) {
      powers_.emplace(Program::Power{g, 1}, generators[g]);
      if (std::optional<Element> back = reciprocal(generators[g]))
        powers_.emplace(Program::Power{g, -1}, std::move(*back));
    }
  }

  // In sorted order, each result shares its beginning with the one before it.
  std::optional<ModularMatrix> traces(const BigInt& prime, Index width = 1) {
    if (powers_.size() < 2 * generator_count_) return std::nullopt;
    const std::vector<Program::Product>& results = program_->results;
    std::vector<Index> order(results.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Index i) -> const Program::Product& { return results[i]; });
    ModularMatrix column(results.size(), width, prime);
    Program::Product shared;
    std::vector<Element> beginnings{power({0, 1}) * power({0, -1})};
    Int done = 0;
    for (const Index i : order) {
      report_progress("traces taken", done++, std::ssize(order));
      const Program::Product& word = results[i];
      shared.erase(std::ranges::mismatch(shared, word).in1, shared.end());
      if (!word.empty() && shared.size() == word.size()) shared.pop_back();
      while (beginnings.size() > shared.size() + 1) beginnings.pop_back();
      while (shared.size() + 1 < word.size()) {
        const Element& next = power(shared.emplace_back(word[shared.size()]));
        beginnings.push_back(shared.size() == 1 ? next : beginnings.back() * next);
      }
      const Element& last = word.empty() ? beginnings.front() : power(word.back());
      column.set_window(i, 0, trace_of_product(beginnings.back(), last, width));
    }
    return column;
  }

  std::optional<bool> fix(const ModularMatrix& vectors) {
    if (powers_.size() < 2 * generator_count_) return std::nullopt;
    return std::ranges::all_of(program_->results, [&](const Program::Product& word) {
      ModularMatrix moved = vectors;
      for (const Program::Power& letter : word) moved = moved * power(letter);
      return moved == vectors;
    });
  }

 private:
  const Element& power(Program::Power wanted) {
    if (const auto known = powers_.find(wanted); known != powers_.end()) return known->second;
    poll_interrupt();
    return powers_.emplace(wanted, computed(wanted)).first->second;
  }

  Element computed(Program::Power wanted) {
    const auto [letter, exponent] = wanted;
    if (exponent == -1) return *reciprocal(power({letter, 1}));
    if (exponent != 1)
      return power({letter, exponent / 2}) * power({letter, exponent - exponent / 2});
    const Program::Product& line = program_->lines[letter - generator_count_];
    Element product = power(line.front());
    for (Index i = 1; i < line.size(); ++i) product = product * power(line[i]);
    return product;
  }

  const Program* program_;
  Index generator_count_;
  std::map<Program::Power, Element> powers_;
};

std::vector<ScaledPermutation> scaled_permutations(const Module& module, const ScalarImage& image) {
  std::vector<ScaledPermutation> generators;
  for (const LinearMap& map : module.generators()) {
    const ModularMatrix values = image.vectors(map.entries());
    ScaledPermutation& g =
        generators.emplace_back(ScaledPermutation{{}, {}, image.prime().to_int()});
    for (const LinearMap::Term& term : map.terms()) {
      g.images.push_back(term.column);
      g.scalars.push_back(values.get(term.value, 0).to_int());
    }
  }
  return generators;
}

template <class Question>
auto asked(const Module& module, const Program& program, const ScalarImage& image, Question ask) {
  if (std::ranges::all_of(module.generators(), &LinearMap::is_monomial) && image.width() == 1 &&
      image.prime().bits() < 62)
    return ask(Evaluation(program, scaled_permutations(module, image)));
  ModularMatrices generators;
  for (const LinearMap& g : module.generators()) generators.push_back(g.at(image).dense());
  return ask(Evaluation(program, generators));
}

}  // namespace

std::optional<Matrix> traces(const Module& module, const Program& program) {
  const auto compute = [&](const ScalarImage& image) {
    return asked(module, program, image,
                 [&](auto words) { return words.traces(image.prime(), image.width()); });
  };
  return module.field() ? module.scalars().lift_integers(compute)
                        : module.scalars().lift(compute, 0, 0);
}

std::optional<bool> seem_relators(const Module& module, const Program& program) {
  bool are_trivial = true;
  const auto compute = [&](const ScalarImage& image) {
    Chance chance;
    const ModularMatrix vectors = ModularMatrix::random(
        1 + 8 / image.prime().bits(), module.dimension() * image.width(), image.prime(), chance);
    const std::optional<bool> answer =
        asked(module, program, image, [&](auto words) { return words.fix(vectors); });
    are_trivial = answer.value_or(true);
    return answer ? std::optional(vectors) : std::nullopt;
  };
  return module.scalars().anywhere(compute) ? std::optional(are_trivial) : std::nullopt;
}

}  // namespace schur
