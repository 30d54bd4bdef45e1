#include "representation/projector.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <utility>

#include "arith/interrupt.hpp"
#include "linear/solving.hpp"

namespace schur {

// The coefficient of x is the inner product of v / x with v, over the field.
Projector::Projector(std::shared_ptr<const Group> subgroup, const SubgroupModule& source,
                     std::vector<StabiliserChain::Letters> words, const NumberField& field)
    : subgroup_(std::move(subgroup)),
      generators_(source.subgroup.generators),
      words_(std::move(words)),
      level_(field.level()),
      coefficient_of_(subgroup_->order()) {
  const GroupModule& module = *source.module;
  const Matrix first = unit_vector(module.dimension(), 0);
  const Matrix pairing = module.form() * transposed(Multiples(module.scalars(), field)(first)) *
                         inverse(field.trace_form());
  const Matrices matrices = module.matrices(generators_);
  Matrices rows;
  Elements elements;
  spread(
      *subgroup_, generators_, first,
      [&](const Matrix& image, Index i) { return image * matrices[i]; },
      [&](Element x, const Matrix& image) {
        rows.push_back(image);
        elements.push_back(subgroup_->inverse(x));
      });
  const Numbers all = field.numbers(Matrix(primitive_part(stacked(rows) * pairing)));
  for (Index i = 0; i < elements.size(); ++i) {
    const Index position = std::ranges::find(coefficients_, all[i]) - coefficients_.begin();
    if (position == coefficients_.size()) coefficients_.push_back(all[i]);
    coefficient_of_[elements[i]] = static_cast<Element>(position);
  }
}

IntegerMatrix Projector::operator()(const MonomialSpace& space, const IntegerMatrix& vector) const {
  const NumberField& scalars = *space.scalars();
  const Index width = scalars.degree();
  const Int order = space.representation().root_order();
  std::vector<MonomialMatrix> generators;
  for (const auto& word : words_) generators.push_back(space.representation().matrix(word));
  const IntegerMatrix entries = reshaped(vector, width);
  Matrices products;
  for (const Number& x : coefficients_)
    products.push_back(scalars.multiplication(scalars.lifted(x, level_)));
  const IntegerMatrix factors = side_by_side(products).numerators();
  IntegerMatrix image(entries.rows(), width);
  for (std::uint32_t start = 0; start < entries.rows(); ++start) {
    if (fmpz_mat_is_zero_row(entries.raw(), start) != 0) continue;
    poll_interrupt();
    std::map<Int, IntegerMatrix> terms;  // By the root of unity, for each coefficient.
    using State = std::pair<std::uint32_t, Int>;
    spread(
        *subgroup_, generators_, State{start, 0},
        [&](State at, Index i) {
          return State{generators[i].images[at.first],
                       (at.second + generators[i].exponents[at.first]) % order};
        },
        [&](Element x, State at) {
          if (!terms.contains(at.second))
            terms.emplace(at.second,
                          rows_of(entries, {start}) * space.rotation(at.second) * factors);
          fmpz* sum = image.entry(at.first, 0);
          _fmpz_vec_add(sum, sum, terms.at(at.second).entry(0, coefficient_of_[x] * width),
                        static_cast<slong>(width));
        });
  }
  return reshaped(image, vector.columns());
}

Matrix Projector::operator()(const std::function<Action(const StabiliserChain::Letters&)>& action,
                             const NumberField& field, const Matrix& vector) const {
  std::vector<Action> generators;
  for (const auto& word : words_) generators.push_back(action(word));
  Matrices sums(coefficients_.size(), Matrix(1, vector.columns()));
  spread(
      *subgroup_, generators_, vector,
      [&](const Matrix& image, Index i) { return generators[i](image); },
      [&](Element x, const Matrix& image) {
        poll_interrupt();
        sums[coefficient_of_[x]] = sums[coefficient_of_[x]] + image;
      });
  Matrix image(1, vector.columns());
  for (Index i = 0; i < sums.size(); ++i)
    image = image + times_blocks(sums[i], field.multiplication(coefficients_[i]));
  return image;
}

}  // namespace schur
