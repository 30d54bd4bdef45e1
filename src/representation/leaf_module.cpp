#include "representation/leaf_module.hpp"

#include <unordered_map>
#include <utility>

#include "arith/errors.hpp"
#include "brauer/local_invariants.hpp"
#include "descent/cyclic_section.hpp"

namespace schur {
namespace {

// Among this many splitting fields, one with easy norm equations is sought.
constexpr Index fields_tried = 8;

// The part of a leaf that is a crossed product over a splitting field.
class SplitLeaf {
 public:
  SplitLeaf(const CyclicSection& section, const Subgroup& top, Int twist,
            const AbelianField& splitting)
      : group_(&section.group()),
        section_(section),
        twist_(twist),
        n_(section.order()),
        equations_{splitting, {}, {}} {
    const Group& group = *group_;
    equations_.field = splitting.compositum(AbelianField::cyclotomic(n_));
    std::unordered_map<Int, Element> acting_as;
    for (const Element x : top.elements) acting_as[action(x)] = x;

    const UnitSubgroup fixing = splitting.stabiliser(equations_.modulus());
    for (const auto& [unit, order] : splitting.galois_group_of_adjoining(n_).basis()) {
      const Element x = acting_as.at(unit);
      const Int element_order = std::ssize(group.powers(x));
      for (const PrimePower& part : factorise(order)) {
        const Element symbol = group.power(x, p_part_projector(element_order, part.prime));
        add_symbol(symbol, {*fixing.lift(action(symbol), n_), part.power});
      }
    }
  }

  const NormEquations& equations() const { return equations_; }

  LeafModule module(const Numbers& solution) const;

 private:
  friend class Semilinear;

  Int action(Element x) const { return section_.exponent(group_->conjugate(section_.root(), x)); }

  // Of lambda, on A.
  Int exponent(Element x) const { return mul_mod(section_.exponent(x), twist_, n_); }

  void add_symbol(Element symbol, CyclicFactor automorphism) {
    const auto add_target = [&](Element x) {
      equations_.targets.push_back(exponent(x) * (equations_.field.roots_of_unity() / n_));
    };
    add_target(group_->power(symbol, automorphism.order));
    for (const Element earlier : symbols_) add_target(group_->commutator(symbol, earlier));
    symbols_.push_back(symbol);
    equations_.automorphisms.push_back(automorphism);
  }

  const Group* group_;
  CyclicSection section_;
  Int twist_;
  Int n_;
  Elements symbols_;
  NormEquations equations_;
};

// A product u of symbols, times a in A, sends v to sigma_u(v) x_u lambda(a).
class Semilinear : public GroupModule {
 public:
  Semilinear(SplitLeaf leaf, const Numbers& solution)
      : GroupModule(std::make_shared<NumberField>(leaf.equations_.field), 1),
        leaf_(std::move(leaf)) {
    const NumberField& field = *scalars();
    std::vector<Product> products{{0, 1, field.one()}};
    for (Index i = 0; i < solution.size(); ++i) {
      const auto [unit, order] = leaf_.equations_.automorphisms[i];
      const Index count = products.size() * (order - 1);
      for (Index k = 0; k < count; ++k) {
        const Product& before = products[k];
        products.push_back({leaf_.group_->product(before.element, leaf_.symbols_[i]),
                            mul_mod(before.unit, unit, leaf_.equations_.modulus()),
                            field.times(field.conjugate(before.scalar, unit), solution[i])});
      }
    }
    for (Product& product : products)
      products_.emplace(mod(product.unit, leaf_.n_), std::move(product));
  }

  Matrix act(const Matrix& vectors, Element x) const override {
    const NumberField& field = *scalars();
    const Product& product = products_.at(leaf_.action(x));
    const Element rest = leaf_.group_->product(leaf_.group_->inverse(product.element), x);
    const Number scalar = field.times(product.scalar, field.root(leaf_.n_, leaf_.exponent(rest)));
    Numbers numbers = field.numbers(vectors);
    for (Number& v : numbers) v = field.times(field.conjugate(v, product.unit), scalar);
    return field.coordinates(numbers);
  }

  // The average of the trace form.
  Matrix form() const {
    const NumberField& field = *scalars();
    Number weight;
    for (const auto& [action, product] : products_) {
      const Number square = field.times(product.scalar, field.conjugate(product.scalar, -1));
      weight.add(field.conjugate(square, inverse_mod(product.unit, leaf_.equations_.modulus())));
    }
    return field.multiplication(weight) * field.trace_form();
  }

 private:
  struct Product {
    Element element;
    Int unit;
    Number scalar;
  };

  SplitLeaf leaf_;
  std::unordered_map<Int, Product> products_;  // By their action on zeta_n.
};

LeafModule SplitLeaf::module(const Numbers& solution) const {
  Closure subgroup(*group_, section_.generators());
  for (const Element x : symbols_) subgroup.add(x);
  const auto module = std::make_shared<Semilinear>(*this, solution);
  return {{subgroup.subgroup(), module}, [module] { return module->form(); }};
}

}  // namespace

LocalData local_data(const Presentation& leaf) {
  const BrauerClass own = brauer_class(CyclotomicAlgebra::over_fixed_field(leaf));
  return {own.centre(), own.local_indices()};
}

std::optional<LeafModule> leaf_module(const Group& group, const CliffordState& leaf, Int twist,
                                      const LocalData& over_field, const Means& means,
                                      Effort effort) {
  const CyclicSection section(group, leaf.kernel, leaf.root);
  const auto attempt = [&](const AbelianField& field, Effort now) -> std::optional<LeafModule> {
    const SplitLeaf split(section, leaf.top, twist, field);
    const std::optional<Numbers> solution = solve(split.equations(), now, means);
    if (!solution) return std::nullopt;
    return split.module(*solution);
  };
  const Int n = section.order();
  const std::vector<AbelianField> first = minimal_splitting_fields(over_field, n, 1);
  if (first.empty()) return std::nullopt;
  if (auto module = attempt(first.front(), Effort::roots_of_unity)) return module;
  const std::vector<AbelianField> fields = minimal_splitting_fields(over_field, n, fields_tried);
  for (const Effort now : {Effort::roots_of_unity, Effort::circular_numbers}) {
    for (const AbelianField& field : fields) {
      if (now > effort) break;
      if (auto module = attempt(field, now)) return module;
    }
  }
  if (effort != Effort::full) return std::nullopt;
  if (auto module = attempt(fields.front(), Effort::full)) return module;
  const AbelianField enough = over_field.centre.compositum(AbelianField::cyclotomic(n));
  reject(
      "the matrices need a norm equation that is too hard for the option normEffort, which can be ",
      "raised. They need none over a field that contains CF(", enough.conductor(), ")");
}

}  // namespace schur
