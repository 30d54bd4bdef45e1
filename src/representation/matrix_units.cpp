#include "representation/matrix_units.hpp"

#include <random>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "linear/solving.hpp"
#include "linear/subspace.hpp"

namespace schur {
namespace {

// The irreducible module as a space over K, the centre of D.
class Space {
 public:
  Space(const Group& group, SharedModule module)
      : group_(&group),
        module_(std::move(module)),
        multiples_(module_->scalars(), *module_->scalars()),
        generators_(module_->matrices(group.generators())) {}

  // Calls visit(g, vectors g) for each element.
  template <class Visit>
  void for_each_image(const Matrix& vectors, Visit visit) const {
    spread(
        *group_, group_->generators(), vectors,
        [&](const Matrix& images, Index i) { return images * generators_[i]; }, visit);
  }

  // A basis of D over K, but for 1, with trace 0. Each is an average over the group of a map that
  // sends the first vector of the basis over K to another, and the others to 0.
  Matrices pure_endomorphisms(Int index) const {
    if (index == 1) return {};
    const Matrix functionals = transposed(first_coordinates());
    Subspace span(module_->dimension(), large_prime());
    span.add(multiples_(basis_vector(0)));
    Matrices found;
    for (Index i = 0; std::ssize(found) + 1 < index * index; ++i) {
      require(i < module_->copies(), "the local indices must be those of the character");
      Matrices orbit(group_->order(), Matrix(0, 0));
      for_each_image(multiples_(basis_vector(i)),
                     [&](Element x, const Matrix& images) { orbit[x] = images; });
      const Matrix average = functionals * stacked(orbit);
      if (span.add(window(average, 0, 0, degree(), average.columns())))
        found.push_back(without_trace(average));
    }
    return found;
  }

  // The w_j, and a matrix that takes a vector to its coefficients of the w_i, in K.
  std::pair<Matrix, Matrix> basis_over(const Matrices& endomorphisms) const {
    Subspace span(module_->dimension(), large_prime());
    Matrices basis;
    Matrices rows;
    std::vector<Index> columns;
    for (Index i = 0; i < module_->copies(); ++i) {
      const Matrix vector = basis_vector(i);
      if (!span.add(vector)) continue;
      basis.push_back(vector);
      for (Index a = 0; a < degree(); ++a) columns.push_back(rows.size() * degree() + a);
      for (Index k = 0; k <= endomorphisms.size(); ++k) {
        rows.push_back(multiples_(k == 0 ? vector : vector * endomorphisms[k - 1]));
        span.add(rows.back());
      }
    }
    return {stacked(basis), columns_of(inverse(stacked(rows)), columns)};
  }

 private:
  Index degree() const { return module_->scalars()->degree(); }
  Matrix basis_vector(Index i) const { return unit_vector(module_->dimension(), i * degree()); }

  // For each element g, the functionals that give the first coefficient of a vector divided by g.
  Matrix first_coordinates() const {
    Matrices duals;
    for (const Matrix& generator : generators_) duals.push_back(transposed(inverse(generator)));
    Matrices rows(group_->order(), Matrix(0, 0));
    spread(
        *group_, group_->generators(), multiples_(basis_vector(0)),
        [&](const Matrix& images, Index i) { return images * duals[i]; },
        [&](Element x, const Matrix& images) { rows[x] = images; });
    return stacked(rows);
  }

  // A multiple of the map, less a scalar.
  Matrix without_trace(const Matrix& map) const {
    Matrix trace(degree(), degree());
    for (Index corner = 0; corner < map.rows(); corner += degree())
      trace = trace + window(map, corner, corner, degree(), degree());
    return scaled(map, module_->copies()) +
           times_blocks(identity_matrix(map.rows()), scaled(trace, -1));
  }

  const Group* group_;
  SharedModule module_;
  Multiples multiples_;
  Matrices generators_;
};

// Of the trace from K to a subfield, in their bases.
Matrix trace_matrix(const NumberField& centre, const AbelianField& subfield) {
  const Integers units = centre.automorphisms_over(subfield);
  Numbers traces;
  for (const Number& x : centre.basis()) traces.push_back(centre.trace(x, units));
  return NumberField(subfield, centre.level()).coordinates(traces);
}

// One coefficient of a product costs a pass over the group. Each unit is a left factor twice.
void check_relations(const Group& group, const MatrixUnits& result) {
  const PrimeField field(result.field->level(), Int{1} << 30);
  const Integers zeta = field.roots_of_unity(result.field->level());
  Integers residues;
  for (const Number& x : result.field->basis())
    residues.push_back(CyclotomicField::image(x, field, zeta));
  const ModularMatrix basis = ModularMatrix::row(residues, field.prime());
  std::vector<Integers> images;
  for (const Matrix& unit : result.units) {
    Integers& image = images.emplace_back(group.order());
    const ModularMatrix row = basis * modulo(transposed(unit), field.prime());
    for (Element x = 0; x < group.order(); ++x) image[x] = row.get(0, x).to_int();
  }
  const Index r = result.size;
  const bool is_whole = images.size() > r;
  const auto unit = [&](Index i, Index j) -> const Integers& {
    return images[is_whole ? i * r + j : i];
  };
  std::minstd_rand random;
  for (Index position = 0; position < images.size(); ++position) {
    const Index i = is_whole ? position / r : position;
    const Index j = position % r;
    for (const Index middle : {j, (j + 1 + random() % r) % r}) {
      const Index k = is_whole ? random() % r : middle;
      auto place = static_cast<Element>(random() % group.order());
      for (Index tries = 0; tries < group.order() && unit(i, k)[place] == 0; ++tries)
        place = static_cast<Element>((place + 1) % group.order());
      Int sum = 0;
      for (Element x = 0; x < group.order(); ++x)
        sum += field.times(unit(i, j)[x], unit(middle, k)[group.product(group.inverse(x), place)]);
      ensure(unit(i, k)[place] != 0 && field.reduce(sum) == (middle == j ? unit(i, k)[place] : 0),
             "matrix units obey their relations");
    }
  }
}

}  // namespace

MatrixUnits matrix_units(const IrreducibleModule& module, bool only_diagonal) {
  const TabulatedCharacter& character = module.character();
  const Group& group = character.group();
  const Index r = character.degree() / module.index();
  MatrixUnits result{std::make_shared<NumberField>(module.field()), r, {}};
  const Index degree = result.field->degree();
  const Index count = only_diagonal ? r : r * r;
  require(count * group.order() * degree <= limits::entries, "the result has ",
          count * group.order() * degree, " rational coefficients, which is past the limit of ",
          limits::entries);

  const auto centre = std::make_shared<NumberField>(module.field().compositum(character.field()));
  const Space space(group, induced(group, module.block_over(centre)));
  const auto [basis, coefficients] = space.basis_over(space.pure_endomorphisms(module.index()));
  const Matrix traces =
      times_blocks(coefficients, scaled(trace_matrix(*centre, module.field()),
                                        character.degree() * module.index(), group.order()));
  Matrices values(group.order(), Matrix(0, 0));
  space.for_each_image(basis, [&](Element x, const Matrix& images) {
    const Matrix all = images * traces;
    IntegerMatrix row(1, count * degree);
    for (Index position = 0; position < count; ++position) {
      const Index i = only_diagonal ? position : position / r;
      for (Index a = 0; a < degree; ++a)
        row.set(0, position * degree + a, all.numerators().get(position % r, i * degree + a));
    }
    values[group.inverse(x)] = Matrix(std::move(row), all.denominator());
  });
  const Matrix table = stacked(values);
  for (Index position = 0; position < count; ++position)
    result.units.push_back(window(table, 0, position * degree, group.order(), degree));
  check_relations(group, result);
  return result;
}

}  // namespace schur
