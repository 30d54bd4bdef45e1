#include "representation/field_of_definition.hpp"

#include "arith/errors.hpp"
#include "arith/limits.hpp"

namespace schur {

void check_dimension(const LocalData& algebra, Int degree, const AbelianField& field) {
  const LocalData extended = algebra.over(field);
  const Int dimension = extended.index() * degree * (extended.centre.degree() / field.degree());
  require(dimension <= static_cast<Int>(limits::dimension), "the dimension ", dimension,
          " is past the limit of ", limits::dimension);
}

// The least subfield makes the least work. More roots of unity may spare a norm equation, and only
// then is the full effort spent.
AbelianField build_over_subfield(const LocalData& algebra, Int degree, Int exponent,
                                 const AbelianField& field, const AbelianField& needed,
                                 const std::function<bool(const AbelianField&, Effort)>& build) {
  check_dimension(algebra, degree, field);
  AbelianField least = algebra.least_subfield(field, needed);
  if (build(least, Effort::circular_numbers)) return least;
  AbelianField richer = algebra.least_subfield(field, AbelianField::cyclotomic(exponent));
  if (richer != least && build(richer, Effort::circular_numbers)) return richer;
  require(build(least, Effort::full),
          "no method here builds this module: it needs a splitting field that is not abelian, or "
          "linear algebra past the limit of ",
          limits::dimension, " dimensions");
  return least;
}

}  // namespace schur
