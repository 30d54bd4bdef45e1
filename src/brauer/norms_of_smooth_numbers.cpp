// The S-units solve the equations once the primes of S generate the q-part of the class group. So
// does a subgroup of index prime to q, which is known by its rank modulo q-th powers.
#include "brauer/norms_of_smooth_numbers.hpp"

#include <algorithm>
#include <numbers>
#include <span>

#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/norms_of_products.hpp"
#include "brauer/smooth_numbers.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// More trials give numbers with fewer primes, and so less to do for LLL. The two grow in step.
struct Round {
  Int trials;
  Index unknowns;
};
constexpr Round first_round{1 << 10, 100};

Round next_round(Round round) { return {round.trials * 4, round.unknowns * 5 / 4}; }

using SmoothList = std::vector<const SmoothNumber*>;

// A prime that only one number has is of no use.
SmoothList without_lone_primes(SmoothList numbers) {
  for (Index before = 0; before != numbers.size();) {
    before = numbers.size();
    std::map<Int, Int> counts;
    for (const SmoothNumber* x : numbers) {
      for (const Int p : x->primes) ++counts[p];
    }
    std::erase_if(numbers, [&](const SmoothNumber* x) {
      return std::ranges::any_of(x->primes, [&](Int p) { return counts[p] == 1; });
    });
  }
  return numbers;
}

Integers primes_of(const SmoothList& numbers) {
  std::set<Int> primes;
  for (const SmoothNumber* x : numbers) primes.insert(x->primes.begin(), x->primes.end());
  return {primes.begin(), primes.end()};
}

class SmoothSearch {
 public:
  explicit SmoothSearch(const NormEquations& equations)
      : equations_(&equations),
        conductor_(equations.field.conductor()),
        q_(prime_divisors(equations.automorphisms.front().order).front()),
        numbers_(equations.field) {
    UnitSubgroup same = equations.field.stabiliser();
    if (equations.automorphisms.size() == 1)
      same = same.with({equations.automorphisms.front().generator % conductor_});
    same_norm_ = same.transversal(equations.field.stabiliser());
    conjugates_ = UnitSubgroup::all(conductor_).transversal(same);
    embeddings_ = UnitSubgroup::all(conductor_).transversal(same.with({conductor_ - 1}));
  }

  // It takes the numbers with ever more of the first primes.
  std::optional<Numbers> solve(Round round) {
    numbers_.collect(round.trials);
    const Index most = round.unknowns / equations_->automorphisms.size();
    const std::vector<SmoothNumber>& found = numbers_.found();
    SmoothList first;
    Index wanted = 0;
    Index examined = 0;
    for (Index i = 0; i < found.size(); ++i) {
      first.push_back(&found[i]);
      if (i + 1 < found.size() && found[i + 1].largest_prime() == found[i].largest_prime())
        continue;
      const SmoothList useful = without_lone_primes(first);
      const Integers primes = primes_of(useful);
      const Index count = with_surplus(primes.size());
      if (count > most) break;
      if (primes.size() < wanted || useful.size() == std::exchange(examined, useful.size()) ||
          useful.size() * conjugates_.size() < count)
        continue;
      const std::vector<Conjugate> chosen = generators(useful, primes.size());
      if (chosen.empty() || chosen.size() > most) continue;
      if (std::optional<Numbers> x = solve_with(chosen, primes)) return x;
      wanted = primes.size() * 3 / 2 + 1;
    }
    return std::nullopt;
  }

 private:
  struct Conjugate {
    const SmoothNumber* number;
    Int unit;
  };

  // Of the S-units, by Dirichlet, with the roots of unity.
  Index full_rank(Index primes) const {
    const Index degree = numbers_.automorphisms().size();
    return primes * degree + degree / (equations_->field.is_real() ? 1 : 2);
  }

  // More numbers than are needed keep the exponents small.
  Index with_surplus(Index primes) const {
    return full_rank(primes) / same_norm_.size() * 3 / 2 + 16;
  }

  // For each auxiliary prime and each conjugate of x, the logarithm of its q-th power residue
  // symbol.
  Integers residue_symbols(const PeriodSum& x, Index count) {
    while (auxiliary_.size() < count) {
      const Int bound = auxiliary_.empty() ? Int{1} << 28 : auxiliary_.back().prime();
      auxiliary_.emplace_back(std::lcm(conductor_, q_), bound);
    }
    Integers symbols;
    for (const PrimeField& field : std::span(auxiliary_).first(count)) {
      const Int p = field.prime();
      const Integers roots = field.roots_of_unity(q_);
      const Integers& periods = numbers_.periods_modulo(p);
      for (const Int t : numbers_.automorphisms()) {
        const Int power = pow_mod(field.reduce(x.image(periods, t)), (p - 1) / q_, p);
        symbols.push_back((std::ranges::find(roots, power) - roots.begin()) % q_);
      }
    }
    return symbols;
  }

  // Those of a conjugate are the same, in another order.
  Integers conjugated(const Integers& symbols, Int unit) const {
    const Integers& units = numbers_.automorphisms();
    Integers result;
    for (Index start = 0; start < symbols.size(); start += units.size()) {
      for (const Int t : units) result.push_back(symbols[start + numbers_.position(t * unit)]);
    }
    return result;
  }

  // Some that generate all the numbers modulo q-th powers, and the surplus. There are none if those
  // fall far short of the S-units.
  std::vector<Conjugate> generators(const SmoothList& numbers, Index primes) {
    Subspace span(residue_symbols(*numbers.back(), primes + 6).size(), q_);
    std::vector<Conjugate> chosen;
    std::vector<Conjugate> spare;
    for (const SmoothNumber* x : SmoothList(numbers.rbegin(), numbers.rend())) {
      const bool is_complete = span.dimension() >= full_rank(primes);
      const Integers symbols = is_complete ? Integers() : residue_symbols(*x, primes + 6);
      const bool is_known = is_complete || span.contains(ModularMatrix::row(symbols, q_));
      for (const Int unit : conjugates_) {
        const Index before = span.dimension();
        for (Index k = 0; !is_known && k < same_norm_.size(); ++k)
          span.add(ModularMatrix::row(conjugated(symbols, unit * same_norm_[k] % conductor_), q_));
        (span.dimension() > before ? chosen : spare).push_back({x, unit});
      }
    }
    if (span.dimension() + 1 + numbers_.automorphisms().size() / 8 < full_rank(primes)) return {};
    std::ranges::shuffle(spare, std::mt19937_64(1));
    for (; chosen.size() < with_surplus(primes); spare.pop_back()) chosen.push_back(spare.back());
    return chosen;
  }

  std::optional<Numbers> solve_with(const std::vector<Conjugate>& chosen, const Integers& primes) {
    const Index width = conjugates_.size();
    const auto image = [&](const auto& periods, Index k, Int unit) {
      return chosen[k].number->image(periods, chosen[k].unit * unit % conductor_);
    };
    const auto size = [&](Index k, Int unit, Index place) {
      if (place < embeddings_.size())
        return std::log(std::abs(image(numbers_.complex_periods(), k, unit * embeddings_[place])));
      place -= embeddings_.size();
      const Int p = primes[place / width];
      const Int value = image(numbers_.periods_modulo(p), k, unit * conjugates_[place % width]);
      return value % p == 0 ? 1.0 / ProductSearch::scale : 0.0;
    };
    const auto argument = [&](Index k, Int unit) {
      return std::arg(image(numbers_.complex_periods(), k, unit)) / (2 * std::numbers::pi);
    };
    const Index places = embeddings_.size() + primes.size() * width;
    return ProductSearch(*equations_, {chosen.size(), places, size, {}},
                         chosen.size() * equations_->automorphisms.size())
        .solve(argument, [&](const Integers& exponents) { return product(chosen, exponents); });
  }

  // The inverse of a number is the product of its other conjugates, over its norm.
  Number product(const std::vector<Conjugate>& chosen, const Integers& exponents) const {
    const CyclotomicField level(conductor_);
    std::map<const SmoothNumber*, Number> inverses;
    Number result = level.one();
    for (Index k = 0; k < chosen.size(); ++k) {
      const auto [x, unit] = chosen[k];
      const Number number = level.evaluated(numbers_.coefficients(*x), conductor_);
      Number& inverse = inverses[x];
      if (exponents[k] < 0 && inverse.is_zero()) {
        inverse.add(level.one(), x->norm > 0 ? 1 : -1, std::abs(x->norm));
        for (const Int t : std::span(numbers_.automorphisms()).subspan(1))
          inverse = level.times(inverse, level.conjugate(number, t));
      }
      const Number factor = level.conjugate(exponents[k] < 0 ? inverse : number, unit);
      for (Int i = 0; i < std::abs(exponents[k]); ++i) result = level.times(result, factor);
    }
    return result;
  }

  const NormEquations* equations_;
  Int conductor_;
  Int q_;
  SmoothNumbers numbers_;

  // With one equation, the powers of its automorphism do not change a left side. The other two
  // lists are taken modulo these.
  Integers same_norm_;
  Integers conjugates_;
  Integers embeddings_;

  std::vector<PrimeField> auxiliary_;
};

}  // namespace

std::optional<Numbers> solve_by_smooth_numbers(const NormEquations& equations,
                                               Index most_unknowns) {
  const Int degree = equations.field.degree();
  if (degree > static_cast<Int>(most_unknowns) / 2 ||
      equations.field.conductor() > limits::norm_equation_conductor)
    return std::nullopt;
  SmoothSearch search(equations);
  for (Round round = first_round; round.unknowns <= most_unknowns; round = next_round(round)) {
    report_progress("unknowns allowed in a norm equation", static_cast<Int>(round.unknowns),
                    static_cast<Int>(most_unknowns));
    if (std::optional<Numbers> x = search.solve(round)) return x;
  }
  return std::nullopt;
}

}  // namespace schur
