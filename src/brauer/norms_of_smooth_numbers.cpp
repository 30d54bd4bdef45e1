// The S-units solve the equations once the primes of S generate the class group. Let the
// automorphisms generate a q-group G of order n, let w count the roots of unity of q-power order,
// and put m = nw. Linear algebra modulo m, on valuations and power residue symbols, gives products
// y_i that solve the equations up to m-th powers c^m. Then c^w is a factor set, and n kills its
// class, so the y_i can be corrected to a solution x_i.
//
// That correction is never computed. Extend the y_i to all g in G as if they were a cocycle, and
// let A be the n-th root of the divisor of their product, with the infinite places, rounded down.
// Then x_i has the divisor A / s_i(A). Any divisor in the class of A serves as well, and a reduced
// one gives a small solution.
#include "brauer/norms_of_smooth_numbers.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/smooth_numbers.hpp"
#include "brauer/weighted_ideal.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// The primes whose residue symbols tell an m-th power. Each gives one for each conjugate.
constexpr Index symbol_primes = 12;
constexpr Int least_auxiliary = Int{1} << 30;  // Past any factor base.

// So many more numbers than primes generate the units too, as a rule. A failure doubles it.
constexpr Index first_surplus = 12;

// The sums that are tried at first.
constexpr Int first_trials = Int{1} << 13;

// The unknowns that the surplus may bring to the linear system, whose memory is their square.
constexpr Index largest_system = 6144;

// A column that ends with 1 and that the rows kill, modulo a power of q. The Subspace takes only
// the rows that give a unit as a pivot, and leaves multiples of q of the others.
std::optional<IntegerMatrix> affine_solution(const ModularMatrix& rows, Int q) {
  const Subspace span(rows, q);
  if (span.dimension() > 0 && span.pivots().back() + 1 == rows.columns()) return std::nullopt;
  std::optional<IntegerMatrix> free = IntegerMatrix(span.others().size(), 1);
  free->set(free->rows() - 1, 0, 1);
  if (rows.modulus() > q) {
    IntegerMatrix rest = span.remainders(rows).residues();
    free = affine_solution({std::move(rest /= q), rows.modulus() / q}, q);
    if (!free) return std::nullopt;
  }
  const IntegerMatrix bound = span.basis_at_others().residues() * *free;
  IntegerMatrix column(rows.columns(), 1);
  for (Index i = 0; i < bound.rows(); ++i) column.set(span.pivots()[i], 0, -bound.get(i, 0));
  for (Index i = 0; i < free->rows(); ++i) column.set(span.others()[i], 0, free->get(i, 0));
  return column;
}

// A product of conjugates of the smooth numbers. Under a prime p it has a value at each prime above
// p: a valuation, or the logarithm of an m-th power residue symbol. Under -1 - k it has the
// exponents of the k-th number, that of its conjugate by sigma_t at 1 / t. So an automorphism
// permutes all lists alike.
using Relation = std::map<Int, Integers>;

class IndexCalculus {
 public:
  IndexCalculus(const NormEquations& equations, PeriodImages& images, Int least_symbol_prime)
      : equations_(&equations),
        images_(&images),
        q_(prime_divisors(equations.automorphisms.front().order).front()),
        n_(equations.group_order()) {
    const AbelianField& field = equations.field;
    const Int conductor = field.conductor();
    // Without i, a number can be an m-th power at almost all primes and only an (m/2)-th power.
    const Int w = p_part(field.roots_of_unity(), q_);
    m_ = n_ * (w == 2 ? 4 : w);
    for (Int bound = least_symbol_prime; auxiliary_.size() < symbol_primes;)
      bound = auxiliary_.emplace_back(std::lcm(conductor, m_), bound).prime();

    // For an odd N, zeta_2N is -zeta_N^((N + 1) / 2).
    const Int halves = 2 * conductor / field.roots_of_unity();
    root_.sum = {halves % 2 == 0 ? std::pair(halves / 2, Int{1})
                                 : std::pair((halves + conductor) / 2 % conductor, Int{-1})};
    UnitSubgroup same = field.stabiliser();
    if (rank() == 1) same = same.with({equations.automorphisms.front().generator % conductor});
    conjugates_ = UnitSubgroup::all(conductor).transversal(same);
  }

  std::optional<Numbers> solve(std::vector<SmoothNumber> numbers) const {
    numbers.push_back(root_);
    std::vector<Relation> relations;
    for (const SmoothNumber& x : numbers) {
      Relation& own = relations.emplace_back(with_symbols(x));
      (own[-std::ssize(relations)] = Integers(images_->degree()))[images_->position(1)] = 1;
    }
    eliminate_primes(relations);
    const std::optional<IntegerMatrix> exponents = affine_solution(linear_system(relations), q_);
    if (!exponents) return std::nullopt;
    try {
      const NumberField field(equations_->field);
      const WeightedIdeal ideal =
          root_of(product_over_group(relations, *exponents), numbers, field);
      Numbers x;
      for (const CyclicFactor& automorphism : equations_->automorphisms)
        x.push_back(ideal.quotient_by_conjugate(automorphism.generator));
      return equations_->completed(std::move(x));
    } catch (const PrecisionLost&) {
      return std::nullopt;
    }
  }

 private:
  Index rank() const { return equations_->automorphisms.size(); }
  Index unknowns() const { return rank() * conjugates_.size(); }  // For each relation.
  Index moved(Index position, Int unit) const {
    return images_->position(images_->units()[position] * unit);
  }
  Int inverse_of(Index position) const {
    return inverse_mod(images_->units()[position], equations_->field.conductor());
  }

  void add_conjugate(Relation& sum, Int factor, const Relation& term, Int unit) const {
    if (factor == 0) return;
    std::vector<Index> sources;
    for (Index t = 0; t < images_->degree(); ++t) sources.push_back(moved(t, unit));
    for (const auto& [key, list] : term) {
      Integers& own = sum[key];
      own.resize(list.size());
      for (Index t = 0; t < list.size(); ++t) own[t] += factor * list[sources[t]];
    }
  }

  Relation valuations_of(const SmoothNumber& x) const {
    Relation values;
    for (const Int p : x.primes) {
      for (const Int image : images_->residues(x.sum, p)) values[p].push_back(image == 0 ? 1 : 0);
    }
    return values;
  }

  Relation with_symbols(const SmoothNumber& x) const {
    Relation values = valuations_of(x);
    for (const PrimeField& field : auxiliary_) {
      const Int p = field.prime();
      const Integers roots = field.roots_of_unity(m_);
      for (const Int image : images_->residues(x.sum, p))
        values[p].push_back(std::ranges::find(roots, pow_mod(image, (p - 1) / m_, p)) -
                            roots.begin());
    }
    return values;
  }

  // Structured Gaussian elimination. A relation with just one prime above p, to a power that is a
  // unit, clears p from the others. Rare primes go first, with their shortest relation.
  void eliminate_primes(std::vector<Relation>& relations) const {
    std::set<Int> tried;
    while (true) {
      poll_interrupt();
      std::map<Int, std::vector<Index>> holders;
      for (Index i = 0; i < relations.size(); ++i) {
        for (const auto& [p, list] : relations[i]) {
          if (p > 0 && p < least_auxiliary && !tried.contains(p)) holders[p].push_back(i);
        }
      }
      if (holders.empty()) return;
      auto& [p, rows] =
          *std::ranges::min_element(holders, {}, [](const auto& x) { return x.second.size(); });
      tried.insert(p);
      std::ranges::stable_sort(rows, {}, [&](Index i) { return relations[i].size(); });
      for (const Index i : rows) {
        const Integers& list = relations[i].at(p);
        const Index place = std::ranges::max_element(list) - list.begin();
        if (list[place] % q_ == 0 || std::ranges::count(list, 0) + 1 < std::ssize(list)) continue;
        for (const Index j : rows) {
          if (j != i) clear_prime(relations[j], relations[i], p, place);
        }
        relations.erase(relations.begin() + static_cast<Int>(i));
        break;
      }
    }
  }

  void clear_prime(Relation& relation, const Relation& pivot, Int p, Index place) const {
    const Int factor = -inverse_mod(pivot.at(p)[place], m_);
    const Integers list = relation.at(p);
    for (Index t = 0; t < list.size(); ++t)
      add_conjugate(relation, factor * list[t], pivot, images_->units()[place] * inverse_of(t));
    relation.erase(p);
    for (auto& [key, values] : relation) {
      if (!pivot.contains(key)) continue;
      for (Int& value : values) value = mod(value, m_);
    }
  }

  // A row for each equation at each prime. A column for each conjugate of each relation in each
  // unknown, and one for the targets, which are powers of the last relation.
  ModularMatrix linear_system(const std::vector<Relation>& relations) const {
    const auto sides = equations_->left_sides();
    const Index width = conjugates_.size();
    std::map<Int, Index> blocks;
    for (const Relation& relation : relations) {
      for (const auto& [p, list] : relation) {
        if (p > 0) blocks.try_emplace(p, blocks.size());
      }
    }
    IntegerMatrix rows(blocks.size() * sides.size() * width, relations.size() * unknowns() + 1);
    for (Index k = 0; k < relations.size(); ++k) {
      poll_interrupt();
      for (const auto& [p, list] : relations[k]) {
        for (Index i = 0; p > 0 && i < sides.size() * width; ++i) {
          fmpz* row = rows.entry(blocks[p] * sides.size() * width + i, 0);
          const Index place = images_->position(conjugates_[i % width]);
          for (const auto& [unknown, unit, sign] : sides[i / width]) {
            fmpz* run = row + (unknown * relations.size() + k) * width;
            for (const Int t : conjugates_) *run++ += sign * list[moved(place, t * unit)];
          }
          if (k + 1 == relations.size())
            row[rows.columns() - 1] = -equations_->targets[i / width] * list[place];
        }
      }
    }
    return {std::move(rows), m_};
  }

  // The product of the y_g, where y_(g s) is s(y_g) y_s. It matters only modulo n.
  Relation product_over_group(const std::vector<Relation>& relations,
                              const IntegerMatrix& exponents) const {
    Relation total;
    Index row = 0;
    Int earlier = 1;
    for (const auto& [unit, order] : equations_->automorphisms) {
      Relation y;
      for (const Relation& relation : relations) {
        for (const Int t : conjugates_)
          add_conjugate(y, residue(exponents.get(row++, 0), n_), relation, t);
      }
      const Relation before = std::exchange(total, {});
      for (Int k = 0; k < order; ++k) {
        const Int power = pow_mod(unit, k, equations_->modulus());
        add_conjugate(total, 1, before, power);
        add_conjugate(total, earlier * (order - 1 - k), y, power);
      }
      earlier *= order;
    }
    return total;
  }

  // The class of A. Exponents are taken between -n/2 and n/2, so that the valuations cancel.
  WeightedIdeal root_of(const Relation& product, const std::vector<SmoothNumber>& numbers,
                        const NumberField& field) const {
    Relation valuations;
    Reals logarithms(images_->degree());
    Chance chance(1);
    for (const auto& [key, exponents] : product) {
      if (key > 0) break;
      const Reals reals = images_->reals(numbers[-1 - key].sum);
      const Relation own = valuations_of(numbers[-1 - key]);
      for (Index t = 0; t < exponents.size(); ++t) {
        Int exponent = mod(exponents[t], n_);
        if (2 * exponent + static_cast<Int>(chance() % 2) > n_) exponent -= n_;
        const Int unit = inverse_of(t);
        add_conjugate(valuations, exponent, own, unit);
        for (Index place = 0; place < logarithms.size(); ++place) {
          logarithms[place] += std::log(images_->square(reals, moved(place, unit))) *
                               static_cast<double>(exponent) / static_cast<double>(2 * n_);
        }
      }
    }
    WeightedIdeal ideal(field, *images_);
    Int done = 0;
    for (const auto& [p, list] : valuations) {
      report_progress("primes in the solution of a norm equation", done++, std::ssize(valuations));
      ideal.multiply(p, without_invariant_part(list));
    }
    ideal.stretch(logarithms);
    return ideal;
  }

  // Of valuations that are constant modulo n on each orbit of G, the n-th part of what exceeds the
  // least in the orbit.
  Integers without_invariant_part(const Integers& valuations) const {
    Integers least = valuations;
    for (const auto& [unit, order] : equations_->automorphisms) {
      for (Index i = 0; i < least.size() * order; ++i) {
        const Index t = i % least.size();
        least[t] = std::min(least[t], least[moved(t, unit)]);
      }
    }
    for (Index t = 0; t < least.size(); ++t) least[t] = (valuations[t] - least[t]) / n_;
    return least;
  }

  const NormEquations* equations_;
  PeriodImages* images_;
  Int q_;
  Int n_;
  Int m_ = 1;
  std::vector<PrimeField> auxiliary_;
  SmoothNumber root_;  // The largest root of unity.

  // With one equation, its automorphism does not change the left side, so these are taken modulo
  // it.
  Integers conjugates_;
};

}  // namespace

// More trials give numbers with fewer primes, and so fewer ideals to reduce. The two grow in step.
std::optional<Numbers> solve_by_smooth_numbers(const NormEquations& equations, Int effort) {
  const Int degree = equations.field.degree();
  if (degree > limits::smooth_degree ||
      equations.field.conductor() > limits::norm_equation_conductor)
    return std::nullopt;
  PeriodImages images(equations.field);
  SmoothNumbers smooth(equations.field, images);
  const Int trials_for_a_number = 100 + degree * degree * degree / 16;
  const Int most_trials = limits::smooth_trials * effort;
  Index surplus = first_surplus;
  for (Int trials = first_trials; trials <= most_trials; trials *= 2) {
    report_progress("sums tried for a norm equation", trials, most_trials);
    smooth.collect(trials / 2);
    for (;; surplus *= 2) {
      if (surplus * equations.automorphisms.size() * degree > largest_system) return std::nullopt;
      std::vector<SmoothNumber> numbers = smooth.outnumbering(surplus);
      if (numbers.empty() || std::ssize(numbers) * trials_for_a_number > trials) break;
      // A wrong m-th power that has passed the symbols once must not meet the same ones again.
      const IndexCalculus calculus(equations, images, least_auxiliary * static_cast<Int>(surplus));
      if (std::optional<Numbers> x = calculus.solve(std::move(numbers))) return x;
    }
  }
  return std::nullopt;
}

}  // namespace schur
