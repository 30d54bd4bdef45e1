#include "character/monomial.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/interrupt.hpp"
#include "descent/descent.hpp"
#include "descent/pc_section.hpp"

namespace schur {
namespace {

using Terms = std::vector<Monomial::Term>;

// A sample has one piece of each shape from each step, and so many leaves from each table.
constexpr Index sampled_leaves = 12;

Terms collected(Terms terms, const PrimeField& field) {
  std::ranges::sort(terms);
  Terms sums;
  for (const Monomial::Term& term : terms) {
    if (sums.empty() || sums.back().c != term.c || sums.back().exponent != term.exponent) {
      sums.push_back(term);
    } else {
      sums.back().weight = field.reduce(sums.back().weight + term.weight);
    }
  }
  return sums;
}

std::vector<Monomial> distinct(std::vector<Monomial> found) {
  std::vector<Monomial> kept;
  const auto before = [&](Index i, Index j) { return kept[i] < kept[j]; };
  std::set<Index, decltype(before)> seen(before);
  for (Monomial& monomial : found) {
    kept.push_back(std::move(monomial));
    if (!seen.insert(kept.size() - 1).second) kept.pop_back();
  }
  return kept;
}

Monomial monomial_of(const LabelledGroup& subgroup, const CliffordState& leaf,
                     Presentation presentation, const PrimeField& field) {
  const Group& group = *subgroup.group;
  const Int n = presentation.n;
  const Int mean = field.inverse(field.reduce(n * std::ssize(leaf.kernel)));
  Monomial monomial{leaf.matrix_size * presentation.degree(), std::move(presentation), 0, {}};
  Integers counts(subgroup.labels.size());
  Elements met;
  Element power = 0;
  for (Int j = 0; j < n; ++j, power = group.product(leaf.root, power)) {
    for (const Element k : leaf.kernel) {
      const Element x = group.product(power, k);
      if (x == subgroup.root) monomial.at_root = j;
      const Element cell = subgroup.cells[x];
      if (cell != no_element && counts[cell]++ == 0) met.push_back(cell);
    }
    for (const Element cell : met) {
      const Int share = field.times(std::exchange(counts[cell], 0), mean);
      for (const auto [c, weight] : subgroup.labels[cell]) {
        monomial.terms.push_back({c, j, field.times(weight, share)});
      }
    }
    met.clear();
  }
  monomial.terms = collected(std::move(monomial.terms), field);
  return monomial;
}

// Induction is transitive. So the marks go down with descent, each step taking their conjugates by
// a transversal that fall into the next piece.
class MarkedDescent {
 public:
  MarkedDescent(Int root_order, const PrimeField& field, Coverage coverage)
      : root_order_(root_order), field_(&field), coverage_(coverage) {}

  // An element, the class of G that it stands for, and the power to which the conjugations so far
  // have raised the first root. Each has a weight.
  using Marks = std::map<std::tuple<Word, Index, Int>, Int>;

  // The first root is the power `at_root` of this one.
  void visit(const PcRelations& relations, const Marks& marks, Int matrix_size, Int at_root) {
    if (root_order_ == 1 && relations.order() <= crossovers::table_for_monomials) {
      tabulate(relations, marks, matrix_size);
      return;
    }
    const Collector group(relations);
    const PcSection section(group, crossovers::abelian_order_for_monomials);
    std::vector<std::pair<Marks::key_type, Int>> own(marks.begin(), marks.end());
    for (auto& [mark, weight] : own) std::get<Word>(mark) = section.rewritten(std::get<Word>(mark));
    std::set<std::tuple<Int, Int, Int>> shapes;
    for_each_piece(section, [&](const PcPiece& piece) {
      if (coverage_ == Coverage::sample &&
          !shapes.emplace(piece.matrix_size(), piece.orbit->order(), piece.top.order()).second)
        return;
      std::optional<Presentation> leaf = piece.leaf();
      if (!leaf && !section.is_larger()) return;
      const Int size = matrix_size * piece.matrix_size();
      const Int next_at_root =
          mul_mod(at_root, piece.root_exponent(section.group().root()), piece.orbit->order());
      if (leaf) {
        add_leaf(std::move(*leaf), carried(piece, own), size, next_at_root);
      } else {
        visit(quotient(piece), carried(piece, own), size, next_at_root);
      }
    });
  }

  std::vector<Monomial> found() && { return distinct(std::move(found_)); }

 private:
  Marks carried(const PcPiece& piece,
                const std::vector<std::pair<Marks::key_type, Int>>& marks) const {
    const Collector& group = piece.section->group();
    const PcOrbit cosets = piece.section->cosets(*piece.orbit);
    Marks images;
    for (Index position = 0; position < cosets.points().size(); ++position) {
      const Word carrier = cosets.carrier(position);
      const Int action = group.conjugate(group.root(), carrier).back();
      for (const auto& [mark, weight] : marks) {
        poll_interrupt();
        const auto& [x, c, earlier] = mark;
        std::optional<Word> image =
            image_in_quotient(piece, position == 0 ? x : group.conjugate(x, carrier));
        if (!image) continue;
        Int& sum = images[{std::move(*image), c, mul_mod(earlier, action, root_order_)}];
        sum = field_->reduce(sum + weight);
      }
    }
    return images;
  }

  // Only conjugations that end up centralising the first root stay over its chosen character.
  void add_leaf(Presentation presentation, const Marks& marks, Int matrix_size, Int at_root) {
    const Integers galois_group = presentation.galois_group().elements();
    Terms terms;
    for (const auto& [mark, weight] : marks) {
      const auto& [x, c, action] = mark;
      if (depth_of(x) + 1 < x.size()) continue;
      for (const Int unit : galois_group) {
        if (mul_mod(action, unit, root_order_) != 1 % root_order_) continue;
        terms.push_back({c, mul_mod(x.back(), unit, presentation.n), weight});
      }
    }
    const Int degree = matrix_size * presentation.degree();
    found_.push_back(
        {degree, std::move(presentation), at_root, collected(std::move(terms), *field_)});
  }

  void tabulate(const PcRelations& relations, const Marks& marks, Int matrix_size) {
    const Group group = relations.tabulated();
    const Classes classes(group);
    LabelledGroup piece = LabelledGroup::fused(classes, {});
    piece.root = static_cast<Element>(1 % relations.root_order());
    for (const auto& [mark, weight] : marks) {
      const Index cell = classes.class_of(relations.element(std::get<Word>(mark)));
      piece.labels[cell].push_back(
          {std::get<Index>(mark), field_->times(weight, classes.centraliser_order(cell))});
    }
    for (Monomial& monomial : monomials(piece, *field_, coverage_)) {
      monomial.degree *= matrix_size;
      monomial.at_root = 0;
      found_.push_back(std::move(monomial));
    }
  }

  Int root_order_;
  const PrimeField* field_;
  Coverage coverage_;
  std::vector<Monomial> found_;
};

}  // namespace

LinearForm class_coefficients(const Monomial& monomial, Int t, const PrimeField& field) {
  const Int n = monomial.presentation.n;
  const RootsOfUnity zeta(field, n, std::ssize(monomial.terms));
  LinearForm coefficients;
  for (auto term = monomial.terms.begin(); term != monomial.terms.end();) {
    const Index c = term->c;
    ProductSum sum;
    for (; term != monomial.terms.end() && term->c == c; ++term) {
      sum.add(term->weight, zeta[mul_mod(t, term->exponent, n)]);
    }
    if (const Int value = sum.value(field); value != 0) coefficients.emplace_back(c, value);
  }
  return coefficients;
}

LabelledGroup LabelledGroup::fused(const Classes& classes, const std::vector<Index>& fusion) {
  const Group& group = classes.group();
  LabelledGroup labelled{&group, 0, Elements(group.order()), {}};
  for (Element x = 0; x < group.order(); ++x)
    labelled.cells[x] = static_cast<Element>(classes.class_of(x));
  for (const Index c : fusion) labelled.labels.push_back({{c, 1}});
  labelled.labels.resize(classes.count());
  return labelled;
}

std::vector<Monomial> monomials(const LabelledGroup& subgroup, const PrimeField& field,
                                Coverage coverage) {
  std::vector<Monomial> found;
  std::map<std::pair<Int, Int>, Index> shapes;
  descend_within(*subgroup.group, initial_state(*subgroup.group, subgroup.root),
                 [&](CliffordState&& end, std::optional<Presentation>&& leaf) {
                   if (leaf && (coverage == Coverage::all ||
                                ++shapes[{end.matrix_size, leaf->n}] <= sampled_leaves))
                     found.push_back(monomial_of(subgroup, end, std::move(*leaf), field));
                 });
  return distinct(std::move(found));
}

std::vector<Monomial> monomials(const PcRelations& subgroup, const std::vector<Mark>& marks,
                                const PrimeField& field, Coverage coverage) {
  const Int n = subgroup.root_order();
  MarkedDescent::Marks start;
  for (const auto& [element, label] : marks) start[{element, label.c, 1 % n}] = label.weight;
  MarkedDescent descent(n, field, coverage);
  descent.visit(subgroup, start, 1, 1 % n);
  return std::move(descent).found();
}

std::vector<Monomial> monomials(const Group& subgroup, const ClassTable& larger,
                                const std::function<Index(Element)>& identify,
                                const PrimeField& field) {
  const Classes classes(subgroup);
  const auto identify_class = [&](Index c) { return identify(classes.representative(c)); };
  return monomials(
      LabelledGroup::fused(classes, ClassTable(classes).fusion(larger, identify_class)), field);
}

// If the lift x has x^order = root^t, then mu(x) is an order-th root of zeta_m^t.
std::vector<Monomial> cyclic_monomials(const CentralCharacter& lambda, Index c) {
  const ClassTable& classes = lambda.classes();
  const PrimeField& field = lambda.field();
  const Int order = classes.element_order(c);
  const Int m = lambda.order();
  const Int mean = field.inverse(order);
  Terms powers;
  for (Int j = 0; j < order; ++j) {
    if (!lambda.vanishes_at(classes.power(c, j)))
      powers.push_back({classes.power(c, j), j, field.times(mean, lambda.factor(c, j))});
  }
  std::vector<Monomial> found;
  std::vector<bool> is_conjugate(order);
  for (Int i = 0; i < order; ++i) {
    if (is_conjugate[i]) continue;
    poll_interrupt();
    const Int at_x = lambda.shift(c, order) + m * i;  // As a power of zeta_(m order).
    const Int common = std::gcd(order, at_x);
    const Int n = m * order / common;
    for (Int s = 1; s < n; s += m) {
      if (coprime(s, n)) is_conjugate[mul_mod(at_x, s, m * order) / m] = true;
    }
    Terms terms = powers;
    for (Monomial::Term& term : terms) term.exponent = mul_mod(term.exponent, at_x / common, n);
    found.push_back({1, {n, {}, {}}, order / common % n, collected(std::move(terms), field)});
  }
  std::ranges::stable_sort(found, {}, [](const Monomial& mu) { return mu.presentation.n; });
  return found;
}

Integers twists_over_root(const Monomial& monomial, Int root_order,
                          const UnitSubgroup& equivalent) {
  const Int n = monomial.presentation.n;
  const UnitSubgroup fixing_root = UnitSubgroup::congruent_to_one(n, root_order);
  Integers units =
      fixing_root.transversal(root_order <= 2 ? equivalent : equivalent.intersection(fixing_root));
  const Int onto_root =
      lift_unit(inverse_mod(monomial.at_root / (n / root_order), root_order), root_order, n);
  for (Int& t : units) t = mul_mod(t, onto_root, n);
  return units;
}

}  // namespace schur
