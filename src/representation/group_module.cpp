#include "representation/group_module.hpp"

#include "group/cosets.hpp"
#include "linear/solving.hpp"
#include "module/small_basis.hpp"

namespace schur {
namespace {

// The rows of the basis are the Multiples of a basis over the new scalars.
class Rebased : public GroupModule {
 public:
  Rebased(SharedModule parent, const SharedField& scalars, Matrix basis)
      : GroupModule(scalars, basis.rows() / scalars->degree()),
        parent_(std::move(parent)),
        basis_(std::move(basis)),
        back_(inverse(basis_)) {}

  Matrix act(const Matrix& vectors, Element x) const override {
    return parent_->act(vectors * basis_, x) * back_;
  }

 private:
  SharedModule parent_;
  Matrix basis_;
  Matrix back_;
};

class Induced : public GroupModule {
 public:
  Induced(const SharedModule& block, RightCosets cosets)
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

 private:
  SharedModule block_;
  RightCosets cosets_;
};

}  // namespace

Matrices GroupModule::matrices(const Elements& elements) const {
  const Matrix basis = identity_matrix(dimension());
  Matrices result;
  for (const Element x : elements) result.push_back(act(basis, x));
  return result;
}

SharedModule in_small_basis(const SharedModule& module, const Elements& generators,
                            const SharedField& field, const std::function<Matrix()>& form) {
  const SharedField& scalars = module->scalars();
  Matrix basis =
      is_worth_a_small_basis(module->dimension(), *field)
          ? small_basis(scalars, module->matrices(generators.empty() ? Elements{0} : generators),
                        field, form)
          : adapted_basis(scalars, *field, identity_matrix(module->dimension()));
  if (field->degree() == scalars->degree() && is_identity(basis)) return module;
  return std::make_shared<Rebased>(module, field, std::move(basis));
}

SharedModule induced(const Group& group, const SubgroupModule& block) {
  if (block.subgroup.order() == group.order()) return block.module;
  return std::make_shared<Induced>(block.module, RightCosets(group, block.subgroup));
}

}  // namespace schur
