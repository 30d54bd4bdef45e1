#include "algebra/crossed_product.hpp"

#include <algorithm>

#include "algebra/centre.hpp"
#include "arith/limits.hpp"
#include "brauer/symbol_group.hpp"
#include "linear/solving.hpp"

namespace schur {
namespace {

// The basis consists of the u c, for each product u of the symbols and each c in a basis of the
// integers of L.
class CrossedProduct {
 public:
  explicit CrossedProduct(const NormEquations& equations)
      : field_(equations.field), presentation_(equations.symbols()), group_(presentation_) {
    symbols_.push_back(group_.root_of_unity(0));
    for (Index i = 0; i < presentation_.rank(); ++i) {
      const auto [unit, order] = equations.automorphisms[i];
      strides_.push_back(symbols_.size());
      for (Index k = 0; k < strides_[i] * (order - 1); ++k) {
        ++symbols_.emplace_back(Symbol(symbols_[k])).exponents[i];
        units_.push_back(mul_mod(units_[k], unit, equations.modulus()));
      }
    }
  }

  const NumberField& field() const { return field_; }

  // The position of u_i in the basis.
  Index position_of_symbol(Index i) const { return strides_[i] * field_.degree(); }

  // If u u' is u'' times the root z, then (u c)(u' c') is u'' z c^u' c'.
  Order order() const {
    const Index width = field_.degree();
    const Index size = symbols_.size() * width;
    std::vector<IntegerMatrix> table;
    for (Index f = 0; f < symbols_.size(); ++f) {
      Numbers conjugates;
      for (const Number& c : field_.basis()) conjugates.push_back(field_.conjugate(c, units_[f]));
      IntegerMatrix times_symbol(size, size);
      for (Index e = 0; e < symbols_.size(); ++e) {
        const auto [exponents, root] = group_.product(symbols_[e], symbols_[f]);
        const Matrix block = field_.coordinates(conjugates) *
                             field_.multiplication(field_.root(presentation_.n, root));
        Index position = 0;
        for (Index k = 0; k < strides_.size(); ++k) position += strides_[k] * exponents[k];
        set_window(times_symbol, e * width, position * width, block.numerators());
      }
      for (const Number& c : field_.basis())
        table.push_back(times_blocks(times_symbol, field_.multiplication(c).numerators()));
    }
    return with_regular_trace(by_table(MatrixFamily(std::move(table))),
                              unit_vector(size, 0).numerators());
  }

 private:
  NumberField field_;
  Presentation presentation_;
  SymbolGroup group_;
  std::vector<Symbol> symbols_;
  Integers units_{1};  // How each acts on L.
  std::vector<Index> strides_;
};

}  // namespace

std::optional<Numbers> solve_by_zero_divisor(const NormEquations& equations, const Means& means) {
  const Index width = equations.field.degree();
  const Index dimension = equations.dimension();
  if (dimension > limits::examined_dimension) return std::nullopt;
  const CrossedProduct algebra(equations);
  const Order order = algebra.order();
  const PlacedOrder centre = centre_of(order);
  SimpleOrder simple{placed(order), Matrix(generator_of(centre.order).element) * centre.basis,
                     centre.order.dimension()};
  try {
    const Matrix ideal(minimal_right_ideal(simple, means));
    ensure(ideal.rows() == width, "a crossed product with a solution is split");
    const IntegerMatrix products =
        order.left(primitive_part(row_of(ideal, 0) * simple.placed.basis));
    std::vector<Index> positions;
    for (Index i = 0; i < equations.automorphisms.size(); ++i)
      positions.push_back(algebra.position_of_symbol(i));
    return algebra.field().numbers(coordinates_in_rows(
        Matrix(window(products, 0, 0, width, dimension)), Matrix(rows_of(products, positions))));
  } catch (const SearchTooLong&) {
    return std::nullopt;
  }
}

}  // namespace schur
