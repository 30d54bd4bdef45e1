#include "representation/group_module.hpp"

#include "arith/errors.hpp"
#include "linear/solving.hpp"
#include "module/small_basis.hpp"

namespace schur {
namespace {

// Of the sum of some copies of a module.
Matrix repeated(const Matrix& block, Index size) {
  return block_diagonal(Matrices(size / block.rows(), block));
}

class Section : public GroupModule {
 public:
  Section(SharedModule parent, const SharedField& scalars, Matrix embedding, Matrix projection)
      : GroupModule(scalars, embedding.rows() / scalars->degree()),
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

class Inflated : public GroupModule {
 public:
  Inflated(SharedModule parent, const Quotient& quotient)
      : GroupModule(parent->scalars(), parent->copies()),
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

class Induced : public GroupModule {
 public:
  Induced(const SharedModule& block, Cosets cosets)
      : GroupModule(block->scalars(), block->copies() * cosets.count()),
        block_(block),
        cosets_(std::move(cosets)) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    const Index width = block_->dimension();
    Matrices images(cosets_.count(), Matrix(0, 0));
    for (Index coset = 0; coset < cosets_.count(); ++coset) {
      const auto [target, element] = cosets_.step(coset, x);
      images[target] =
          block_->act(window(vectors, 0, coset * width, vectors.rows(), width), element);
    }
    return side_by_side(images);
  }
  Matrix form() const override { return repeated(block_->form(), dimension()); }

 private:
  SharedModule block_;
  Cosets cosets_;
};

}  // namespace

Matrices GroupModule::matrices(const Elements& elements) const {
  const Matrix basis = identity_matrix(dimension());
  Matrices result;
  for (const Element x : elements) result.push_back(act(basis, x));
  return result;
}

SharedModule section(SharedModule parent, const SharedField& scalars, Matrix embedding,
                     Matrix projection) {
  return std::make_shared<Section>(std::move(parent), scalars, std::move(embedding),
                                   std::move(projection));
}

SharedModule in_small_basis(const SharedModule& module, const Elements& generators,
                            const SharedField& field) {
  const SharedField& scalars = module->scalars();
  Matrix basis =
      is_worth_a_small_basis(module->dimension(), *field)
          ? small_basis({scalars, module->matrices(generators.empty() ? Elements{0} : generators)},
                        field, [&] { return module->form(); })
          : adapted_basis(scalars, *field, identity_matrix(module->dimension()));
  if (field->degree() == scalars->degree() && is_identity(basis)) return module;
  Matrix back = inverse(basis);
  return section(module, field, std::move(basis), std::move(back));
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
