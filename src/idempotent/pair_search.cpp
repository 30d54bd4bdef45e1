// A character chi of degree d is induced from a linear one of A if A has index d and fixes a line
// in the module V of chi. So the search grows linear characters lambda of subgroups U <= A. Write e
// for the idempotent of lambda; then the line lies in eV, whose dimension m = chi(e) must stay
// positive.
//
// The traces f(g) = chi(e g) guide it. They are floating-point sums of at most 2^20 terms of size
// at most 2^10, each divided by the number of its terms, so their error is far below the slack.
// They are only rounded to integers, or compared in such a way that the slack keeps a branch open.
#include "idempotent/pair_search.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <functional>
#include <numbers>
#include <utility>

#include "arith/primes.hpp"
#include "group/quotient.hpp"
#include "idempotent/abelian_normal_of_order.hpp"
#include "idempotent/conjugate_characters.hpp"
#include "idempotent/linear_character.hpp"

namespace schur {
namespace {

using Complex = std::complex<double>;

constexpr double slack = 1e-4;

Complex root_of_unity(Int exponent, Int order) {
  return std::polar(
      1.0, 2 * std::numbers::pi * static_cast<double>(exponent) / static_cast<double>(order));
}

Complex complex_value(const ZetaSum& sum, Int level) {
  Complex value = 0;
  for (const auto [exponent, count] : sum)
    value += static_cast<double>(count) * root_of_unity(exponent, level);
  return value;
}

// The right cosets U r, with f(r) for each.
struct Traces {
  Elements transversal;
  Elements cosets;              // The number of the coset of each element.
  std::vector<Complex> values;  // At each element.

  double size(Index coset) const { return std::abs(values[transversal[coset]]); }
  Int multiplicity() const { return std::lround(values[0].real()); }
};

class PairSearch {
 public:
  // The character is given on the classes.
  PairSearch(const Classes& classes, std::vector<Complex> character, PairKind kind,
             SearchBudget& budget)
      : classes_(&classes),
        group_(&classes.group()),
        character_(std::move(character)),
        order_(group_->order() / std::lround(character_[0].real())),
        kind_(kind),
        budget_(&budget),
        met_(classes, budget) {
    for (Int j = 0; j < classes.exponent(); ++j)
      zeta_.push_back(root_of_unity(j, classes.exponent()));
  }

  std::optional<CyclicSection> run() {
    std::vector<Index> support;
    for (Index c = 0; c < classes_->count(); ++c) {
      if (std::abs(character_[c]) > slack) support.push_back(c);
    }
    std::optional<Elements> known =
        kind_ == PairKind::extremely_strong
            ? abelian_normal_subgroup_of_order(*classes_, support, order_, *budget_)
            : largest_known_part(support);
    if (!known) return std::nullopt;
    required_ = std::move(*known);
    return grow(LinearCharacter(*group_, classes_->exponent()));
  }

 private:
  // Up to conjugacy, A contains any one element at which chi is not 0, or any one Sylow subgroup
  // for a prime that does not divide d.
  std::optional<Elements> largest_known_part(const std::vector<Index>& support) const {
    const auto order = static_cast<Int>(order_);
    Elements generators;
    Int size = 1;
    for (const Index c : support) {
      if (order % classes_->element_order(c) != 0) return std::nullopt;
      if (classes_->size(c) == 1 || classes_->element_order(c) <= size) continue;
      generators = {classes_->representative(c)};
      size = classes_->element_order(c);
    }
    for (const PrimePower& part : factorise(order)) {
      if (group_->order() / order_ % part.prime == 0 || part.power <= size) continue;
      generators =
          sylow_subgroup(*group_, Subgroup::whole(*group_), part.prime).subgroup().generators;
      size = part.power;
    }
    return generators;
  }

  std::optional<CyclicSection> grow(const LinearCharacter& lambda) {
    if (lambda.domain().order() == order_) {
      budget_->spend(2 * group_->order());
      CyclicSection section = lambda.section();
      const PairKind kind = section.kind();
      ensure(kind != PairKind::none, "a linear constituent of index chi(1) induces chi");
      if (kind < kind_) return std::nullopt;
      return section;
    }
    const auto missing =
        std::ranges::find_if(required_, [&](Element x) { return !lambda.is_defined_at(x); });
    if (missing != required_.end()) return extend(lambda, traces_of(lambda), *missing);
    if (!met_.insert(lambda)) return std::nullopt;
    const Traces traces = traces_of(lambda);
    if (const std::optional<LinearCharacter> larger = with_a_scalar(lambda, traces))
      return grow(*larger);
    for (const Element x : candidates(lambda, traces)) {
      if (std::optional<CyclicSection> found = extend(lambda, traces, x)) return found;
    }
    return std::nullopt;
  }

  std::optional<CyclicSection> extend(const LinearCharacter& lambda, const Traces& traces,
                                      Element x) {
    const Extensions extensions = extensions_of(lambda, x);
    if (order_ % (lambda.domain().order() * extensions.transversal().size()) != 0)
      return std::nullopt;
    for (Int k = 0; k < extensions.count(); ++k) {
      if (multiplicity(extensions, k, traces) == 0) continue;
      if (std::optional<CyclicSection> found = grow(extensions[k])) return found;
    }
    return std::nullopt;
  }

  Extensions extensions_of(const LinearCharacter& lambda, Element x) const {
    Extensions extensions(lambda, x, order_ / lambda.domain().order());
    const auto cosets = extensions.transversal().size();
    budget_->spend(group_->order() / 32 +
                   cosets * (lambda.domain().order() + 8 + extensions.count()));
    return extensions;
  }

  Int multiplicity(const Extensions& extensions, Int k, const Traces& traces) const {
    const Elements& transversal = extensions.transversal();
    Complex sum = 0;
    for (Index i = 0; i < transversal.size(); ++i) {
      sum += traces.values[transversal[i]] * std::conj(zeta_[extensions.value(k, i)]);
    }
    return std::lround(sum.real() / static_cast<double>(transversal.size()));
  }

  Traces traces_of(const LinearCharacter& lambda) const {
    budget_->spend(4 * group_->order());
    const Elements& members = lambda.domain().elements;
    Traces traces{{}, Elements(group_->order(), no_element), std::vector<Complex>(group_->order())};
    Elements coset(members.size());
    for (Element r = 0; r < group_->order(); ++r) {
      if (traces.cosets[r] != no_element) continue;
      Complex sum = 0;
      for (Index i = 0; i < members.size(); ++i) {
        coset[i] = group_->product(members[i], r);
        sum += std::conj(zeta_[lambda(members[i])]) * character_[classes_->class_of(coset[i])];
      }
      sum /= static_cast<double>(members.size());
      for (Index i = 0; i < members.size(); ++i) {
        traces.cosets[coset[i]] = static_cast<Element>(traces.transversal.size());
        traces.values[coset[i]] = zeta_[lambda(members[i])] * sum;
      }
      traces.transversal.push_back(r);
    }
    return traces;
  }

  // An element that acts on eV as a scalar fixes every line there, and so lies in every A.
  std::optional<LinearCharacter> with_a_scalar(const LinearCharacter& lambda,
                                               const Traces& traces) const {
    const Int m = traces.multiplicity();
    for (Index i = 1; i < traces.transversal.size(); ++i) {
      if (traces.size(i) < static_cast<double>(m) - slack) continue;
      const Extensions extensions = extensions_of(lambda, traces.transversal[i]);
      for (Int k = 0; k < extensions.count(); ++k) {
        if (multiplicity(extensions, k, traces) == m) return extensions[k];
      }
    }
    return std::nullopt;
  }

  // Elements of which each A above U contains one, up to the symmetries of lambda. As the line
  // occurs once in V, the numbers |f| on the other J - 1 cosets of U in A add up to at least J - m.
  Elements candidates(const LinearCharacter& lambda, const Traces& traces) const {
    const Index others = order_ / lambda.domain().order() - 1;
    const double needed =
        static_cast<double>(others + 1) - static_cast<double>(traces.multiplicity());
    std::vector<std::pair<double, Index>> by_size;
    for (Index i = 1; i < traces.transversal.size(); ++i)
      by_size.emplace_back(traces.size(i) + slack, i);
    std::ranges::sort(by_size, std::greater());
    double within_reach = 0;
    for (Index i = 0; i < others; ++i) within_reach += by_size[i].first;
    if (within_reach < needed) return {};

    const Elements symmetries = stabiliser_generators(*group_, lambda, traces.transversal);
    std::vector<bool> seen(traces.transversal.size());
    Elements found;
    for (const auto& [size, first] : by_size) {
      if (size * static_cast<double>(others) < needed) break;
      if (seen[first]) continue;
      const Element x = traces.transversal[first];
      mark_orbit(x, symmetries, traces, seen);
      if (can_fix_a_line(lambda, traces, x)) found.push_back(x);
    }
    return found;
  }

  // The cosets of the conjugates of x and of its inverse.
  void mark_orbit(Element x, const Elements& acting, const Traces& traces,
                  std::vector<bool>& seen) const {
    Elements orbit;
    const auto visit = [&](Element y) {
      if (!seen[traces.cosets[y]]) orbit.push_back(y);
      seen[traces.cosets[y]] = true;
    };
    visit(x);
    visit(group_->inverse(x));
    for (Index i = 0; i < orbit.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows.
      for (const Element by : acting) visit(group_->conjugate(orbit[i], by));
    }
  }

  // Then e x e has an eigenvalue of size 1, so the square of its norm, chi(e x^-1 e x), is at
  // least 1.
  bool can_fix_a_line(const LinearCharacter& lambda, const Traces& traces, Element x) const {
    Complex sum = 0;
    for (const Element u : lambda.domain().elements) {
      sum += std::conj(zeta_[lambda(u)]) * traces.values[group_->conjugate(u, x)];
    }
    return sum.real() / static_cast<double>(lambda.domain().order()) > 1 - slack;
  }

  const Classes* classes_;
  const Group* group_;
  std::vector<Complex> character_;
  Index order_;  // Of A.
  PairKind kind_;
  SearchBudget* budget_;
  std::vector<Complex> zeta_;
  Elements required_;  // A may be taken to contain these.
  ConjugateCharacters met_;
};

}  // namespace

// Each pair contains the kernel of the character.
std::optional<CyclicSection> search_pair(const Classes& classes, const ExactCharacter& character,
                                         PairKind kind, SearchBudget& budget) {
  const Group& group = classes.group();
  budget.spend(16 * group.order());
  Elements kernel;
  for (Index c = 0; c < classes.count(); ++c) {
    if (!character.has_in_kernel(c)) continue;
    kernel.insert(kernel.end(), classes.members(c).begin(), classes.members(c).end());
  }
  const Quotient quotient(group, group.generators(), kernel);
  const Classes its_classes(quotient.group());
  std::vector<Complex> values;
  for (Index c = 0; c < its_classes.count(); ++c) {
    const Index above = classes.class_of(quotient.lift(its_classes.representative(c)));
    values.push_back(complex_value(character.values[above], character.level));
  }
  const std::optional<CyclicSection> found =
      PairSearch(its_classes, std::move(values), kind, budget).run();
  if (!found) return std::nullopt;
  return preimage(quotient, *found);
}

}  // namespace schur
