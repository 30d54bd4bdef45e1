#include "representation/ideals.hpp"

#include <algorithm>
#include <map>
#include <random>
#include <unordered_map>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "linear/echelon.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// The function x -> chi(projector x).
class SphericalFunction {
 public:
  SphericalFunction(const TabulatedCharacter& character, SharedField field, Projector projector)
      : classes_(&character.classes()), field_(std::move(field)), projector_(std::move(projector)) {
    for (const Number& value : character.values()) {
      Number lifted = field_->lifted(value, character.field().conductor());
      value_of_class_.push_back(std::ranges::find(values_, lifted) - values_.begin());
      if (value_of_class_.back() == values_.size()) values_.push_back(std::move(lifted));
    }
  }

  const Number& operator()(Element x) const {
    const auto [entry, is_new] = known_.try_emplace(x);
    if (is_new) entry->second = compute(x);
    return entry->second;
  }

 private:
  Number compute(Element x) const {
    Number total;
    Integers counts(values_.size());
    for (const auto& [coefficient, elements] : projector_.terms()) {
      for (const Element y : elements)
        ++counts[value_of_class_[classes_->class_of(classes_->group().product(y, x))]];
      Number sum;
      for (Index i = 0; i < counts.size(); ++i) {
        if (counts[i] != 0) sum.add(values_[i], std::exchange(counts[i], 0));
      }
      total.add(field_->times(coefficient, sum));
    }
    return total;
  }

  const Classes* classes_;
  SharedField field_;
  Projector projector_;
  Numbers values_;
  std::vector<Index> value_of_class_;
  mutable std::unordered_map<Element, Number> known_;
};

// Elements g for which the projector times g is a basis. A function is known by its values at
// enough places, modulo a prime.
Elements spanning_elements(const Group& group, const SphericalFunction& function, Int level,
                           Index copies) {
  const PrimeField field(level, Int{1} << 30);
  const Integers zeta = field.roots_of_unity(level);
  std::minstd_rand random;
  for (Index count = copies + 16;; count *= 2) {
    Elements places(std::min(count, group.order()));
    for (Element i = 0; i < places.size(); ++i)
      places[i] = count < group.order() ? static_cast<Element>(random() % group.order()) : i;
    Echelon span(field.prime());
    const auto is_new = [&](Element g) {
      Integers values;
      for (const Element x : places)
        values.push_back(CyclotomicField::image(function(group.product(g, x)), field, zeta));
      return span.add(values);
    };
    Elements basis;
    if (is_new(0)) basis.push_back(0);
    const auto image = [&](Element g, Index k) { return group.product(g, group.generators()[k]); };
    spin(basis, group.generators().size(), image, is_new, copies);
    if (basis.size() == copies) return basis;
    ensure(count < group.order(), "an ideal has the dimension that its rank says");
  }
}

class SpannedModule : public GroupModule {
 public:
  SpannedModule(const SharedField& field, Index copies, InnerProduct product)
      : GroupModule(field, copies),
        product_(std::move(product)),
        dual_(inverse(inner_products(0))) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    if (!matrices_.contains(x)) matrices_.emplace(x, inner_products(x) * dual_);
    return vectors * matrices_.at(x);
  }

  Matrix form() const override { return times_blocks(inner_products(0), scalars()->trace_form()); }

 private:
  Matrix inner_products(Element x) const {
    return over_rationals(*scalars(), copies(), product_, x);
  }

  InnerProduct product_;
  Matrix dual_;
  mutable std::map<Element, Matrix> matrices_;
};

// The image of some vectors under the projector.
Matrix projected(const Group& group, const GroupModule& module, const Projector& projector,
                 const Matrix& vectors) {
  std::unordered_map<Element, Index> term_of;
  for (Index i = 0; i < projector.terms().size(); ++i) {
    for (const Element x : projector.terms()[i].elements) term_of[x] = i;
  }
  const Matrix zero(vectors.rows(), vectors.columns());
  Matrices sums(projector.terms().size(), zero);
  const Matrices generators = module.matrices(projector.generators());
  spread(
      group, projector.generators(), vectors,
      [&](const Matrix& images, Index i) { return images * generators[i]; },
      [&](Element x, const Matrix& images) {
        if (term_of.contains(x)) sums[term_of[x]] = sums[term_of[x]] + images;
      });
  Matrix total = zero;
  for (Index i = 0; i < sums.size(); ++i) {
    const Matrix scalar = module.scalars()->multiplication(projector.terms()[i].coefficient);
    total = total + times_blocks(sums[i], scalar);
  }
  return total;
}

// A basis over Q of the submodule that one vector generates, in a sum of copies of the module.
Matrices spun(const GroupModule& module, const Matrices& generators, const Matrix& vector,
              Echelon& span) {
  const Multiples multiples(module.scalars(), *module.scalars());
  Matrices basis;
  const auto is_new = [&](const Matrix& image) {
    if (!span.add(image)) return false;
    basis.push_back(multiples(image));
    span.add_rows(basis.back());
    return true;
  };
  Matrices found;
  if (is_new(vector)) found.push_back(vector);
  const auto image = [&](const Matrix& v, Index k) { return times_blocks(v, generators[k]); };
  spin(found, generators.size(), image, is_new);
  return basis;
}

}  // namespace

// The coefficient of x is the inner product of v / x with v, over the field.
Projector::Projector(const Group& group, const SubgroupModule& source, const NumberField& field)
    : generators_(source.subgroup.generators) {
  const GroupModule& module = *source.module;
  const Matrix first = unit_vector(module.dimension(), 0);
  const Matrix pairing = module.form() * transposed(Multiples(module.scalars(), field)(first)) *
                         inverse(field.trace_form());
  const Matrices matrices = module.matrices(generators_);
  Matrices rows;
  Elements elements;
  spread(
      group, generators_, first, [&](const Matrix& image, Index i) { return image * matrices[i]; },
      [&](Element x, const Matrix& image) {
        rows.push_back(image);
        elements.push_back(group.inverse(x));
      });
  const Numbers coefficients = field.numbers(Matrix(primitive_part(stacked(rows) * pairing)));
  for (Index i = 0; i < elements.size(); ++i) {
    if (coefficients[i].is_zero()) continue;
    auto term = std::ranges::find(terms_, coefficients[i], &Term::coefficient);
    if (term == terms_.end()) term = terms_.insert(term, {coefficients[i], {}});
    term->elements.push_back(elements[i]);
  }
}

Matrix over_rationals(const NumberField& field, Index copies, const InnerProduct& product,
                      Element x) {
  Matrices rows;
  for (Index i = 0; i < copies; ++i) {
    poll_interrupt();
    Matrices blocks;
    for (Index j = 0; j < copies; ++j) blocks.push_back(field.multiplication(product(i, x, j)));
    rows.push_back(side_by_side(blocks));
  }
  return stacked(rows);
}

SharedModule spanned_module(const SharedField& field, Index copies, InnerProduct product) {
  return std::make_shared<SpannedModule>(field, copies, std::move(product));
}

// The inner product of the projector times g and times h is its function at g / h.
SharedModule ideal_module(const TabulatedCharacter& character, const SharedField& field,
                          const Projector& projector, Index copies) {
  const Group& group = character.group();
  SphericalFunction function(character, field, projector);
  Elements basis = spanning_elements(group, function, field->level(), copies);
  return spanned_module(
      field, copies,
      [&group, function = std::move(function), basis = std::move(basis)](Index i, Element x,
                                                                         Index j) {
        return function(group.product(group.product(basis[i], x), group.inverse(basis[j])));
      });
}

// A generic vector in the image of the projector generates a copy of its ideal. Sparse ones come
// first, because they keep the numbers small.
SharedModule remainder(const Group& group, const SharedModule& module, const Projector& projector,
                       Index copies) {
  const Index count = copies / module->copies() + 1;
  const Index size = count * module->dimension();
  const Matrices generators = module->matrices(group.generators());
  std::minstd_rand random;
  IntegerMatrix vectors(count, module->dimension());
  Echelon span;
  Matrices submodule;
  for (Index tries = 0; submodule.size() != copies; ++tries) {
    ensure(tries < 4 * size + 100, "a module holds each one of lower rank");
    for (Index row = 0; row < count; ++row) {
      fmpz* entry = vectors.entry(row, random() % vectors.columns());
      fmpz_add_ui(entry, entry, 1);
    }
    span = Echelon();
    submodule = spun(*module, generators,
                     reshaped(projected(group, *module, projector, Matrix(vectors)), size), span);
  }

  const Index degree = module->scalars()->degree();
  Matrices complement;
  for (Index position = 0; position < size; position += degree) {
    if (!span.add(unit_vector(size, position))) continue;
    IntegerMatrix rows(degree, size);
    set_window(rows, 0, position, IntegerMatrix::identity(degree));
    span.add_rows(complement.emplace_back(std::move(rows)));
  }
  Matrix embedding = stacked(complement);
  Matrix projection =
      window(inverse(stacked({embedding, stacked(submodule)})), 0, 0, size, embedding.rows());
  return section(module, module->scalars(), std::move(embedding), std::move(projection));
}

}  // namespace schur
