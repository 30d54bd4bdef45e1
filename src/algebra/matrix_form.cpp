#include "algebra/matrix_form.hpp"

#include "algebra/division_basis.hpp"
#include "arith/limits.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

class SimpleModule {
 public:
  SimpleModule(const Order& order, IntegerMatrix ideal)
      : order_(&order),
        ideal_(std::move(ideal)),
        pivots_(independent_columns(ideal_.numerators())),
        frame_(columns_of(ideal_, pivots_)) {}

  // Of an element that keeps the ideal from the left.
  Matrix endomorphism(const Matrix& x) const { return coordinates(ideal_ * left(x)); }

  // For each member of the basis of the order, its matrix over some scalars, in one row.
  Matrix matrices_over(const Matrices& scalars) const {
    const Matrix frame = frame_over(scalars);
    const Matrix back = inverse(frame);
    const Index count = frame.rows() / scalars.size();
    require(order_->dimension() * count * frame.rows() <= limits::entries,
            "the matrices of a basis are past the limit of ", limits::entries, " entries");
    Matrices rows;
    for (Index i = 0; i < count; ++i)
      rows.push_back(coordinates(left(row_of(frame, i * scalars.size()) * ideal_)) * back);
    return side_by_side(rows);
  }

 private:
  Matrix left(const Matrix& x) const {
    return Matrix(order_->left(x.numerators()), x.denominator());
  }

  Matrix coordinates(const Matrix& members) const {
    Matrix result = frame_.coordinates(columns_of(members, pivots_));
    ensure(result * ideal_ == members, "a right ideal is a module on both sides");
    return result;
  }

  const Order* order_;
  Matrix ideal_;
  std::vector<Index> pivots_;
  Frame frame_;
};

}  // namespace

// The action on the ideal is a homomorphism, by associativity. It is seen to be invertible.
MatrixForm matrix_form(SimpleOrder order, const std::optional<Matrix>& scalar, const Means& means) {
  const IntegerMatrix ideal = minimal_right_ideal(order, means);
  const SimpleModule module(order.placed.order, ideal);
  const Matrix theta = module.endomorphism(order.theta);
  Matrices members;
  if (ideal.rows() * ideal.rows() == ideal.columns() * order.centre_degree) {
    members = powers_of(theta);
  } else {
    SimpleOrder division = endomorphisms_of(order, ideal);
    if (ideal.rows() < ideal.columns()) make_maximal(division, means);
    for (Index i = 0; i < division.placed.basis.rows(); ++i)
      members.push_back(module.endomorphism(row_of(division.placed.basis, i)));
  }
  DivisionBasis division = division_basis(members, theta);
  const Matrix units = inverse(module.matrices_over(division.scalars));
  MatrixForm form{ideal.rows() / members.size(), std::move(division.constants),
                  units * order.placed.basis, std::nullopt};
  if (scalar) {
    const Matrix generator = module.endomorphism(coordinates_in_rows(order.placed.basis, *scalar));
    form.module = units * module.matrices_over(powers_of(generator));
  }
  return form;
}

}  // namespace schur
