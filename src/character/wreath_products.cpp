#include "character/wreath_products.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "brauer/component_sum.hpp"
#include "brauer/corestriction.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/operations.hpp"
#include "character/symmetric_groups.hpp"

namespace schur {
namespace {

// The irreducible characters of T, as the embeddings of the centres of its components.
class BaseCharacters {
 public:
  explicit BaseCharacters(const std::vector<Component>& components) {
    for (Component component : components) {
      const Int conductor = component.algebra.centre.conductor();
      if (brauer_class(component.algebra).index() == 1) component.algebra.presentation = {};
      modulus_ = common_conductor(modulus_, conductor);
      const Integers units =
          UnitSubgroup::all(conductor).transversal(component.algebra.centre.stabiliser());
      require(component.count <=
                  limits::wreath_characters / std::ssize(units) - std::ssize(characters_),
              "the characters of a wreath product are past the limit of ",
              limits::wreath_characters);
      std::map<Int, Index> positions;
      for (const Int unit : units)
        positions.emplace(component.algebra.centre.stabiliser().coset_representative(unit),
                          positions.size());
      for (Int copy = 0; copy < component.count; ++copy) {
        const Index first = count();
        for (const Int unit : units) characters_.push_back({kinds_.size(), first, unit});
      }
      kinds_.push_back({std::move(component), std::move(positions)});
    }
  }

  Index count() const { return characters_.size(); }
  Int modulus() const { return modulus_; }  // A multiple of all conductors.
  const BigInt& degree(Index phi) const { return component(phi).degree; }
  const AbelianField& field(Index phi) const { return component(phi).algebra.centre; }

  // For a unit modulo a multiple of its conductor.
  Index conjugate(Index phi, Int unit) const {
    const auto& [kind, first, own] = characters_[phi];
    const Int conductor = field(phi).conductor();
    if (conductor == 1) return phi;
    return first + kinds_[kind].positions.at(
                       field(phi).stabiliser().coset_representative(mul_mod(own, unit, conductor)));
  }

  // For a tuple in which each character occurs so often, and a field over which that is stable.
  CyclotomicAlgebra algebra(const std::map<Index, Int>& occurrences,
                            const AbelianField& centre) const {
    std::vector<CyclotomicAlgebra> factors;
    std::set<Index> conjugates;
    for (const auto& [phi, times] : occurrences) {
      CyclotomicAlgebra own = component(phi).algebra;
      if (own.presentation.rank() == 0 || conjugates.contains(phi)) continue;
      const Int conductor = own.centre.conductor();
      for (const Int unit : centre.galois_group_of_adjoining(conductor).transversal(
               centre.compositum(own.centre).galois_group_of_adjoining(conductor)))
        conjugates.insert(conjugate(phi, unit));
      const Int n = own.presentation.n;
      const Int unit = lift_unit(characters_[phi].unit, conductor, common_conductor(conductor, n));
      own.presentation = own.presentation.power(mul_mod(unit, times, n));
      factors.push_back(corestriction(extend_scalars(own, centre.compositum(own.centre)), centre));
    }
    if (factors.empty()) return {centre, {}};
    CyclotomicAlgebra product = tensor_product(centre, factors);
    if (brauer_class(product).index() == 1) product.presentation = {};
    return product;
  }

 private:
  struct Kind {
    Component component;
    std::map<Int, Index> positions;  // Among the conjugates, by the coset of the unit.
  };
  struct Character {
    Index kind;
    Index first;  // Of its conjugates.
    Int unit;
  };

  const Component& component(Index phi) const { return kinds_[characters_[phi].kind].component; }

  std::vector<Kind> kinds_;
  std::vector<Character> characters_;
  Int modulus_ = 1;
};

// For the symmetric group, the stabiliser is a Young subgroup. Its characters are rational and have
// index 1, so a character is a choice of one of some symmetric group for each character of T.
class SymmetricTop {
 public:
  SymmetricTop(const BaseCharacters& base, Int points)
      : base_(&base), units_(UnitSubgroup::all(base.modulus()).generators()), degrees_(points + 1) {
    count_characters(points);
    for (Int size = 1; size <= points; ++size) {
      for (const Component& component : symmetric_components(size))
        degrees_[size].push_back(component.degree);
    }
  }

  ComponentSum components() && {
    choose(0, std::ssize(degrees_) - 1, 1);
    return std::move(sum_);
  }

 private:
  struct Choice {
    Index phi;
    Int size;
    Index partition;

    auto operator<=>(const Choice& other) const = default;
  };
  using Choices = std::vector<Choice>;

  // They are a coefficient of a power of the generating function of the partitions.
  void count_characters(Int points) {
    Integers counts(points + 1);
    counts[0] = 1;
    for (Index phi = 0; phi < base_->count(); ++phi) {
      for (Int part = 1; part <= points; ++part) {
        for (Int size = part; size <= points; ++size) counts[size] += counts[size - part];
      }
      require(counts[points] <= limits::wreath_characters,
              "the characters of a wreath product are past the limit of ",
              limits::wreath_characters);
    }
    total_ = counts[points];
  }

  void choose(Index first, Int points, const BigInt& degree) {
    if (points == 0) {
      add_character(degree);
      return;
    }
    for (Index phi = first; phi < base_->count(); ++phi) {
      BigInt factor = degree;
      for (Int size = 1; size <= points; ++size) {
        factor = factor * base_->degree(phi) * (points - size + 1) / size;
        if (size < points && phi + 1 == base_->count()) continue;
        for (Index partition = 0; partition < degrees_[size].size(); ++partition) {
          choices_.push_back({phi, size, partition});
          choose(phi + 1, points - size, factor * degrees_[size][partition]);
          choices_.pop_back();
        }
      }
    }
  }

  // Only the least one of a Galois orbit counts.
  void add_character(const BigInt& degree) {
    poll_interrupt();
    report_progress("characters of a wreath product done", done_++, total_);
    const Int modulus = base_->modulus();
    std::map<Choices, Int> units{{choices_, 1 % modulus}};
    std::set<Int> fixing;
    for (std::vector open{units.begin()}; !open.empty();) {
      const auto& [choices, unit] = *open.back();
      open.pop_back();
      for (const Int generator : units_) {
        Choices image = choices;
        for (Choice& choice : image) choice.phi = base_->conjugate(choice.phi, generator);
        std::ranges::sort(image);
        if (image < choices_) return;
        const Int moved = mul_mod(unit, generator, modulus);
        const auto [entry, is_new] = units.emplace(std::move(image), moved);
        if (is_new) open.push_back(entry);
        fixing.insert(mul_mod(moved, inverse_mod(entry->second, modulus), modulus));
      }
    }
    std::map<Index, Int> occurrences;
    for (const Choice& choice : choices_) occurrences[choice.phi] = choice.size;
    auto known = algebras_.find({occurrences, fixing});
    if (known == algebras_.end()) {
      if (algebras_.size() > 4096) algebras_.clear();
      const AbelianField centre(UnitSubgroup(modulus, {fixing.begin(), fixing.end()}));
      known = algebras_.emplace(std::pair(occurrences, fixing), base_->algebra(occurrences, centre))
                  .first;
    }
    sum_.add({{degree, 1, known->second}}, 1);
  }

  const BaseCharacters* base_;
  Integers units_;
  std::vector<BigIntegers> degrees_;  // Of the characters of each symmetric group.
  Choices choices_;
  std::map<std::pair<std::map<Index, Int>, std::set<Int>>, CyclotomicAlgebra> algebras_;
  ComponentSum sum_;
  Int done_ = 0;
  Int total_ = 0;
};

// For any other top, the tuples are listed. Each is known by the number that has them as digits.
class AnyTop {
 public:
  AnyTop(const BaseCharacters& base, const StabiliserChain& top, PieceSolver& solver)
      : base_(&base), top_(&top), solver_(&solver), weights_{1} {
    for (Index i = 0; i < top.degree(); ++i) weights_.push_back(weights_.back() * base.count());
    is_seen_.resize(weights_.back());
  }

  std::optional<ComponentSum> components() && {
    for (Index tuple = 0; tuple < is_seen_.size(); ++tuple) {
      if (is_seen_[tuple]) continue;
      report_progress("characters of a normal subgroup done", static_cast<Int>(tuple),
                      std::ssize(is_seen_));
      if (!add_orbit(tuple)) return std::nullopt;
    }
    return std::move(sum_);
  }

 private:
  Index digit(Index tuple, Index point) const { return tuple / weights_[point] % base_->count(); }

  Index moved(Index tuple, const Permutation& g) const {
    Index image = 0;
    for (const std::uint32_t point : g) {
      image += tuple % base_->count() * weights_[point];
      tuple /= base_->count();
    }
    return image;
  }

  // The element of the top that takes the first tuple of the orbit to this one.
  Permutation carrier(Index tuple) const {
    Permutation back = identity_permutation(top_->degree());
    for (Element k = tree_.at(tuple); k != no_element; k = tree_.at(tuple)) {
      const Permutation step = inverse(top_->generators()[k]);
      multiply(back, step);
      tuple = moved(tuple, step);
    }
    return inverse(back);
  }

  // Lists the orbit too.
  GeneratedSubgroup stabiliser(Index tuple) {
    const std::vector<Permutation>& generators = top_->generators();
    tree_ = {{tuple, no_element}};
    orbit_ = {tuple};
    for (Index i = 0; i < orbit_.size(); ++i) {
      poll_interrupt();
      for (Element k = 0; k < generators.size(); ++k) {
        const Index image = moved(orbit_[i], generators[k]);
        if (tree_.emplace(image, k).second) orbit_.push_back(image);
      }
    }
    const BigInt order = top_->order() / orbit_.size();
    StabiliserChain chain(top_->degree(), top_->base());
    for (Index i = 0; i < orbit_.size() && chain.order() < order; ++i) {
      for (const Permutation& g : generators) {
        const Permutation there = SymmetricGroup::product(carrier(orbit_[i]), g);
        chain.extend({SymmetricGroup::product(there, inverse(carrier(moved(tuple, there))))},
                     order);
      }
    }
    return {chain.generators(), order};
  }

  bool add_orbit(Index tuple) {
    const GeneratedSubgroup inertia = stabiliser(tuple);
    std::map<Index, Int> occurrences;
    AbelianField field = AbelianField::rationals();
    BigInt degree = 1;
    for (Index point = 0; point < top_->degree(); ++point) {
      const Index phi = digit(tuple, point);
      if (occurrences[phi]++ == 0) field = field.compositum(base_->field(phi));
      degree *= base_->degree(phi);
    }

    // The automorphisms of L that an element of the top matches, with those elements.
    const Int n = field.conductor();
    UnitSubgroup matched = field.stabiliser();
    std::map<Int, Permutation> matches;
    for (const Int unit : UnitSubgroup::all(n).transversal(field.stabiliser())) {
      std::map<Index, Index> conjugates;
      for (const auto& [phi, times] : occurrences) conjugates[phi] = base_->conjugate(phi, unit);
      const auto conjugate = [&](Index own) {
        Index image = 0;
        for (Index point = 0; point < top_->degree(); ++point)
          image += conjugates.at(digit(own, point)) * weights_[point];
        return image;
      };
      if (!is_seen_[conjugate(tuple)]) {
        for (const Index member : orbit_) is_seen_[conjugate(member)] = true;
      } else if (tree_.contains(conjugate(tuple)) && !matched.contains(unit)) {
        matched = matched.with({unit});
        matches.emplace(unit, carrier(conjugate(tuple)));
      }
    }

    const CyclotomicAlgebra algebra = base_->algebra(occurrences, AbelianField(matched));
    const Int moving = matched.order() / field.stabiliser().order();
    const BigInt size = degree * (std::ssize(orbit_) / moving);
    if (matches.empty()) {
      sum_.add(tensor_components({{1, 1, algebra}}, solver_->components(inertia)), size);
      return true;
    }
    // Past index 2 it would matter how F lies in each centre.
    if (brauer_class(algebra).index() > 2 || n > limits::value_conductor) return false;
    for (const auto& [own_degree, count, own] : skew_ring(inertia, field, matches, moving)) {
      const CyclotomicAlgebra product =
          tensor_product(own.centre, {own, extend_scalars(algebra, own.centre)});
      sum_.add({{own_degree / field.stabiliser().order(), count, product}}, size);
    }
    return true;
  }

  // Matrices over the skew group ring: that of N over Q(zeta_n), with the automorphisms over L
  // added. If g moves the tuple as sigma_s does, then the root to the power s goes to the root.
  std::vector<Component> skew_ring(GeneratedSubgroup group, const AbelianField& field,
                                   const std::map<Int, Permutation>& matches, Int moving) {
    const Int n = field.conductor();
    Integers actions(group.generators.size(), 1);
    for (const auto& [unit, g] : matches) {
      group.generators.push_back(g);
      actions.push_back(inverse_mod(unit, n));
    }
    for (const Int unit : field.stabiliser().generators()) {
      group.generators.push_back(identity_permutation(top_->degree()));
      actions.push_back(unit);
    }
    for (Index i = 0; i < actions.size(); ++i) {
      for (Int j = 0; j < n; ++j)
        group.generators[i].push_back(
            static_cast<std::uint32_t>(top_->degree() + j * actions[i] % n));
    }
    group.order *= moving * field.stabiliser().order();
    return solver_->skew_components(group, n, actions);
  }

  const BaseCharacters* base_;
  const StabiliserChain* top_;
  PieceSolver* solver_;
  std::vector<Index> weights_;
  std::vector<bool> is_seen_;
  std::vector<Index> orbit_;
  std::unordered_map<Index, Element> tree_;  // The generator by which each tuple was reached.
  ComponentSum sum_;
};

}  // namespace

std::optional<std::vector<Component>> wreath_components(const std::vector<Component>& base,
                                                        const StabiliserChain& top,
                                                        PieceSolver& solver) {
  const BaseCharacters characters(base);
  const auto points = static_cast<Int>(top.degree());
  require(points > 0 && characters.count() > 0, "a wreath product needs a base and points");
  BigInt base_order = 0;
  for (Index phi = 0; phi < characters.count(); ++phi)
    base_order.add_product(characters.degree(phi), characters.degree(phi));
  BigInt index = top.order();
  Int factor = 1;
  for (; factor <= points && index % factor == 0; ++factor) index /= factor;

  std::optional<ComponentSum> sum;
  if (factor > points) {
    sum = SymmetricTop(characters, points).components();
  } else if (big_power(characters.count(), points) <= limits::wreath_characters) {
    sum = AnyTop(characters, top, solver).components();
  }
  if (!sum) return std::nullopt;
  return std::move(*sum).checked(big_power(base_order, points) * top.order(), 1);
}

}  // namespace schur
