#include "representation/module.hpp"

#include "arith/errors.hpp"

namespace schur {
namespace {

// Of the sum of some copies of a module.
Matrix repeated(const Matrix& block, Index size) {
  Matrix matrix(size, size);
  for (Index corner = 0; corner < size; corner += block.rows())
    place(matrix, corner, corner, block);
  return matrix;
}

class Section : public Module {
 public:
  Section(SharedModule parent, const SharedField& scalars, Matrix embedding, Matrix projection)
      : Module(scalars, embedding.rows() / scalars->degree()),
        parent_(std::move(parent)),
        embedding_(std::move(embedding)),
        projection_(std::move(projection)) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    const Matrix parts = reshaped(vectors * embedding_, parent_->dimension());
    return reshaped(parent_->act(parts, x), embedding_.columns()) * projection_;
  }

  // That of the orthogonal complement of the kernel.
  Matrix form() const override {
    if (embedding_.columns() == dimension() && dimension() == parent_->dimension())
      return embedding_ * parent_->form() * transposed(embedding_);
    const Matrix dual = repeated(inverse(parent_->form()), embedding_.columns());
    return inverse(transposed(projection_) * dual * projection_);
  }

 private:
  SharedModule parent_;
  Matrix embedding_;
  Matrix projection_;
};

class Inflated : public Module {
 public:
  Inflated(SharedModule parent, const Quotient& quotient)
      : Module(parent->scalars(), parent->copies()),
        parent_(std::move(parent)),
        quotient_(&quotient) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    return parent_->act(vectors, quotient_->image(x));
  }
  Matrix form() const override { return parent_->form(); }

 private:
  SharedModule parent_;
  const Quotient* quotient_;
};

class Induced : public Module {
 public:
  Induced(const SharedModule& block, Cosets cosets)
      : Module(block->scalars(), block->copies() * cosets.count()),
        block_(block),
        cosets_(std::move(cosets)) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    const Index width = block_->dimension();
    Matrix images(vectors.rows(), dimension());
    for (Index coset = 0; coset < cosets_.count(); ++coset) {
      const auto [target, element] = cosets_.step(coset, x);
      place(images, 0, target * width,
            block_->act(window(vectors, 0, coset * width, vectors.rows(), width), element));
    }
    return images;
  }
  Matrix form() const override { return repeated(block_->form(), dimension()); }

 private:
  SharedModule block_;
  Cosets cosets_;
};

}  // namespace

Matrices Module::matrices(const Elements& elements) const {
  const Matrix basis = identity_matrix(dimension());
  Matrices result;
  for (const Element x : elements) result.push_back(act(basis, x));
  return result;
}

Matrix basis_over_scalars(const Module& module) {
  Matrix basis(module.copies(), module.dimension());
  for (Index i = 0; i < basis.rows(); ++i) basis.set(i, i * module.scalars()->degree(), 1);
  return basis;
}

Multiples::Multiples(SharedField scalars, const NumberField& subfield)
    : scalars_(std::move(scalars)) {
  for (const Number& x : subfield.basis())
    factors_.push_back(scalars_->lifted(x, subfield.level()));
}

Matrix Multiples::operator()(const Matrix& vectors) const {
  if (factors_.size() == 1) return vectors;
  Numbers products;
  for (Index row = 0; row < vectors.rows(); ++row) {
    const Numbers coefficients = scalars_->numbers(row_of(vectors, row));
    for (const Number& factor : factors_) {
      for (const Number& x : coefficients) products.push_back(scalars_->times(x, factor));
    }
  }
  return reshaped(scalars_->coordinates(products), vectors.columns());
}

SharedModule section(SharedModule parent, const SharedField& scalars, Matrix embedding,
                     Matrix projection) {
  return std::make_shared<Section>(std::move(parent), scalars, std::move(embedding),
                                   std::move(projection));
}

SharedModule rebased(SharedModule module, const SharedField& subfield, const Matrix& vectors) {
  if (subfield->degree() == module->scalars()->degree() && is_identity(vectors)) return module;
  const Multiples multiples(module->scalars(), *subfield);
  Echelon span;
  Matrices parts;
  for (Index row = 0; parts.size() * subfield->degree() < module->dimension(); ++row) {
    ensure(row < vectors.rows(), "the vectors span the module");
    if (!span.add(vectors, row)) continue;
    parts.push_back(multiples(row_of(vectors, row)));
    if (parts.size() * subfield->degree() < module->dimension()) span.add_rows(parts.back());
  }
  Matrix basis = stacked(parts);
  Matrix back = inverse(basis);
  return section(std::move(module), subfield, std::move(basis), std::move(back));
}

SharedModule inflated(SharedModule module, const Quotient& quotient) {
  return std::make_shared<Inflated>(std::move(module), quotient);
}

Cosets::Cosets(const Group& group, const Subgroup& subgroup)
    : group_(&group), coset_of_(group.order(), no_element) {
  const auto add = [&](Element representative) {
    if (coset_of_[representative] != no_element) return;
    for (const Element x : subgroup.elements)
      coset_of_[group.product(x, representative)] = static_cast<Element>(count());
    transversal_.push_back(representative);
  };
  add(0);
  for (Index coset = 0; coset < count(); ++coset) {
    for (const Element generator : group.generators())
      add(group.product(transversal_[coset], generator));
  }
}

Cosets::Step Cosets::step(Index coset, Element x) const {
  const Element product = group_->product(transversal_[coset], x);
  const Index target = coset_of_[product];
  return {target, group_->product(product, group_->inverse(transversal_[target]))};
}

SharedModule induced(const Group& group, const SubgroupModule& block) {
  if (block.subgroup.order() == group.order()) return block.module;
  return std::make_shared<Induced>(block.module, Cosets(group, block.subgroup));
}

}  // namespace schur
