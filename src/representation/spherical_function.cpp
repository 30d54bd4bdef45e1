#include "representation/spherical_function.hpp"

#include <algorithm>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/limits.hpp"
#include "module/cyclic_maps.hpp"
#include "module/multiples.hpp"

namespace schur {

// For the Phi_j at one representative x. Each is a map between two modules of the stabiliser, and
// commutes with the endomorphisms of sigma_j. It is held in one row, after the Phi before it.
class SphericalFunction::Equations {
 public:
  Equations(SphericalFunction& function, Index number)
      : function_(&function),
        field_(function.scalars_),
        scalars_(field_),
        x_{function.cosets_.representative(number)} {
    const Cover& cover = function.character_->cover();
    auto pairs = function.cosets_.stabiliser(number);
    if (pairs.empty()) pairs.emplace_back();
    for (const ChainModule& module : function.modules_) {
      const Matrices& endomorphisms = function.blocks_[parts_.size()].endomorphisms;
      Part& part = parts_.emplace_back(
          Part{module.field, inclusion(*module.field, *field_), endomorphisms, endomorphisms});
      for (const auto& [k, h] : pairs) {
        part.left.push_back(module.matrix(k));
        const Int shift = cover.root_order() == 1 ? 0
                                                  : cover.product(function.member(k), x_).shift -
                                                        cover.product(x_, function.member(h)).shift;
        part.right.push_back(function.shifted(*module.field, module.matrix(h), shift));
        scalars_ = scalars_.avoiding(part.left.back().denominator());
        scalars_ = scalars_.avoiding(part.right.back().denominator());
      }
      for (const Matrix& g : module.generators) scalars_ = scalars_.avoiding(g.denominator());
    }
  }

  // The solution is unique modulo a prime, and so the one that passes the exact check is right.
  Matrix first_value() {
    const Index size = function_->modules_.front().dimension();
    const BigInt order = function_->cosets_.subgroup().order();
    const BigInt denominator = order / gcd(order, size);
    const bool is_small = denominator < small_denominator;
    factor_ = is_small ? denominator : 1;
    const auto found =
        scalars_.lift([&](const ScalarImage& image) { return solution_at(image); },
                      [&](const Matrix& row) { return is_solution(row); }, is_small ? size : 0);
    require(found.has_value(), "the values must be those of a character");
    return scaled(value_in(*found, 0), 1, factor_);
  }

 private:
  // The formula for Phi shows its likely denominator. If that is cleared, a small prime will do.
  static constexpr Int small_denominator = 2048;

  // What depends only on the image of the field of sigma_j: a basis of the maps, and for each a row
  // of its traces against the samples.
  struct Unknowns {
    ModularMatrix maps;
    ModularMatrices traces;
  };

  struct Part {
    SharedField field;
    Matrix inclusion;
    Matrices left;
    Matrices right;
    std::optional<std::pair<ModularMatrix, Unknowns>> latest = std::nullopt;
  };

  const Unknowns& unknowns(Index j, const ScalarImage& whole, Index samples) {
    Part& part = parts_[j];
    const ModularMatrix description = whole.vectors(part.inclusion);
    const ScalarImage image(description);
    if (!part.latest || part.latest->first != description) {
      Operators left;
      Operators right;
      for (const Matrix& x : part.left) left.emplace_back(image.vectors(x));
      for (const Matrix& x : part.right) right.emplace_back(image.vectors(x));
      part.latest = {description, {all_homomorphisms(left, right), {}}};
    }
    auto& [maps, traces] = part.latest->second;
    ModularMatrices rows;
    for (Index k = traces.size(); k < samples; ++k)
      rows.push_back(in_one_row(transposed(image.vectors(function_->sample(k).matrices[j]))));
    if (rows.empty()) return part.latest->second;
    const ModularMatrix products = transposed(maps * transposed(stacked(rows)));
    for (Index k = 0; k < products.rows(); ++k) traces.push_back(row_of(products, k));
    return part.latest->second;
  }

  // A row for each unknown, and a column for each of the first so many samples.
  ModularMatrix system(const ScalarImage& image, Index samples) {
    ModularMatrices rows;
    for (Index j = 0; j < parts_.size(); ++j) {
      const ModularMatrices& traces = unknowns(j, image, samples).traces;
      rows.push_back(transposed(
          stacked(ModularMatrices(traces.begin(), traces.begin() + static_cast<Int>(samples)))));
    }
    return stacked(rows);
  }

  // The matrices of H span all that the sigma_j generate, so enough samples determine the solution.
  void choose_samples(const ScalarImage& image) {
    for (Index count = system(image, 1).rows() + 2;;) {
      const Subspace span(system(image, count));
      const Index missing = system(image, 1).rows() - span.dimension();
      chosen_ = span.pivots();
      if (missing == 0) break;
      count += missing + count / 8 + 1;
    }
    Numbers values;
    for (const Index k : chosen_) {
      report_progress("traces of an extension", std::ssize(values), std::ssize(chosen_));
      const Number value = function_->character_->value_at(
          function_->character_->cover().product(x_, function_->sample(k).element));
      values.push_back(field_->lifted(value, function_->character_->field().conductor()));
    }
    if (!values.empty()) traces_ = scaled(field_->coordinates(values), factor_);
  }

  std::optional<ModularMatrix> solution_at(const ScalarImage& image) {
    if (chosen_.empty()) choose_samples(image);
    ModularMatrix factors(0, 1, image.prime());
    if (!chosen_.empty()) {
      const ModularMatrix square = columns_of(system(image, chosen_.back() + 1), chosen_);
      const auto solved = square.rows() == square.columns()
                              ? solution(transposed(square), image.vectors(traces_))
                              : std::nullopt;
      if (!solved) return std::nullopt;
      factors = *solved;
    }
    ModularMatrices entries;
    for (Index j = 0, first = 0; j < parts_.size(); ++j) {
      const ModularMatrix& maps = unknowns(j, image, 0).maps;
      entries.push_back(transposed(transposed(window(factors, first, 0, maps.rows(), 1)) * maps));
      first += maps.rows();
    }
    return transposed(stacked(entries));
  }

  Matrix value_in(const Matrix& row, Index j) const {
    Index first = 0;
    for (Index i = 0; i < j; ++i) first += parts_[i].left[0].rows() * parts_[i].left[0].rows();
    const Index size = parts_[j].left[0].rows();
    const Index width = field_->degree();
    return reshaped(window(row, 0, first * width, 1, size * size * width), size * width);
  }

  bool is_solution(const Matrix& row) const {
    Matrix traces(chosen_.size(), field_->degree());
    for (Index j = 0; j < parts_.size(); ++j) {
      const Matrix value = value_in(row, j);
      const auto& [subfield, inclusion, left, right, latest] = parts_[j];
      for (Index i = 0; i < left.size(); ++i) {
        poll_interrupt();
        if (left_product(*subfield, left[i], field_, value) !=
            right_product(field_, value, *subfield, right[i]))
          return false;
      }
      Matrices rows;
      for (const Index k : chosen_) {
        const Matrix& x = function_->sample(k).matrices[j];
        rows.push_back(reshaped(x, x.rows() * x.columns()));
      }
      if (rows.empty()) continue;
      traces = traces + left_product(*subfield, stacked(rows), field_,
                                     reshaped(transposed_over(*field_, value), field_->degree()));
    }
    return chosen_.empty() || traces == traces_;
  }

  SphericalFunction* function_;
  SharedField field_;
  Scalars scalars_;
  Cover::Member x_;
  std::vector<Part> parts_;
  std::vector<Index> chosen_;  // The samples whose equations are used.
  BigInt factor_;              // The unknowns are this multiple of the Phi_j.
  Matrix traces_{0, 0};
};

// There are about as many unknowns as entries, divided by the order of the stabiliser.
bool SphericalFunction::is_in_reach(const IrreducibleCharacter& character,
                                    const DoubleCosets& cosets, const Restriction& restriction) {
  BigInt entries = 0;
  for (const Restriction::Summand& summand : restriction.summands())
    entries += summand.dimension * summand.dimension;
  const BigInt order = cosets.subgroup().order() / character.scalars().order();
  const BigInt unknowns = entries * std::ranges::max(cosets.lengths()) / order + 1;
  return std::ssize(cosets.lengths()) <= crossovers::double_cosets_for_extension &&
         unknowns <= crossovers::unknowns_for_extension && unknowns * entries <= limits::entries;
}

SphericalFunction::SphericalFunction(SharedCharacter character, DoubleCosets cosets,
                                     Restriction& restriction, SharedField scalars)
    : character_(std::move(character)),
      cosets_(std::move(cosets)),
      scalars_(std::move(scalars)),
      modules_(restriction.modules()),
      blocks_(restriction.blocks(restriction.summands().front().rank)) {
  for (const Permutation& h : cosets_.subgroup().generators()) {
    Sample next{member(cosets_.subgroup().word_of(h)), {}};
    for (const ChainModule& module : modules_)
      next.matrices.push_back(module.generators[samples_.size()]);
    samples_.push_back(std::move(next));
  }
  // On H itself, the traces are those of the restriction.
  const Restriction::Summand& first = restriction.summands().front();
  const Matrix one = basis_over_scalars(*scalars_, first.dimension * scalars_->degree());
  values_.emplace(
      0, scaled(one, first.copies, character_->algebra().over(scalars_->abelian()).index()));
}

// Each is the product of the one before and a random earlier one.
const SphericalFunction::Sample& SphericalFunction::sample(Index k) {
  while (samples_.size() <= k) {
    poll_interrupt();
    const Sample& last = samples_.back();
    const Sample& other = samples_[scrambled(samples_.size()) % samples_.size()];
    Sample next{character_->cover().product(last.element, other.element), {}};
    for (Index j = 0; j < modules_.size(); ++j)
      next.matrices.push_back(product_over(modules_[j].field, last.matrices[j], other.matrices[j]));
    samples_.push_back(std::move(next));
  }
  return samples_[k];
}

Matrix SphericalFunction::shifted(const NumberField& field, Matrix matrix, Int shift) const {
  if (shift == 0) return matrix;
  return times_blocks(matrix, field.multiplication(character_->scalar(field, shift)));
}

Matrix SphericalFunction::operator()(const StabiliserChain::Letters& word) {
  const auto [left, number, right] = cosets_.factors(word);
  const ChainModule& sigma = modules_.front();
  Matrix first = sigma.matrix(left);
  if (character_->is_projective()) {
    const Cover& cover = character_->cover();
    const Cover::Member factored =
        cover.product(cover.product(member(left), {cosets_.representative(number)}), member(right));
    first = shifted(*sigma.field, std::move(first), cover.member(word).shift - factored.shift);
  }
  if (!values_.contains(number)) values_.emplace(number, Equations(*this, number).first_value());
  const Matrix product = left_product(*sigma.field, first, scalars_, values_.at(number));
  return right.empty() ? product
                       : right_product(scalars_, product, *sigma.field, sigma.matrix(right));
}

}  // namespace schur
