// The kernel's functions on cyclotomic algebras A, and on lists of components. A comment gives the
// arguments, and then the result.
#include "arith/errors.hpp"
#include "brauer/central_form.hpp"
#include "brauer/janusz.hpp"
#include "brauer/local_invariants.hpp"
#include "brauer/localisation.hpp"
#include "brauer/operations.hpp"
#include "brauer/rescaling.hpp"
#include "field/reciprocity.hpp"
#include "group/defining_group.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "interface/group_format.hpp"

namespace schur {
namespace {

// (A): A with its exponents reduced, once it is checked.
Value reduced_algebra(const List& arguments) { return write_algebra(read_algebra(arguments[0])); }

// (A): the pairs [p, local index above 1].
Value local_indices(const List& arguments) {
  return write_local_indices(read_algebra(arguments[0]));
}

// (A): the pairs [p, Hasse invariants at the primes above p].
Value invariants(const List& arguments) {
  const BrauerClass brauer = brauer_class(read_algebra(arguments[0]));
  return list_of(brauer.invariants(), [&](const auto& entry) {
    const Int p = entry.first;
    return tuple(write_prime(p), list_of(prime_labels(brauer.centre(), p), [&](Int t) {
                   const Invariant invariant = brauer.invariant_at_conjugate(p, t);
                   return Fraction{invariant.numerator(), invariant.order()};
                 }));
  });
}

// (A, F): A over the compositum of F and its centre.
Value extended(const List& arguments) {
  const CyclotomicAlgebra algebra = read_algebra(arguments[0]);
  return write_algebra(
      extend_scalars(algebra, algebra.centre.compositum(read_field(arguments[1]))));
}

// (K, algebras with centre K): their tensor product.
Value product(const List& arguments) {
  const AbelianField centre = read_field(arguments[0]);
  const std::vector<CyclotomicAlgebra> factors =
      map(arguments[1].list("the factors"), read_algebra);
  for (const CyclotomicAlgebra& factor : factors) {
    require(factor.centre == centre, "the factors must have one centre");
  }
  return write_algebra(tensor_product(centre, factors));
}

Value simplified(const List& arguments) {
  return write_algebra(simplify(read_algebra(arguments[0])));
}

// (A, p): the local index at p, for at most one generator.
Value janusz_index(const List& arguments) {
  return cyclic_local_index(read_algebra(arguments[0]), read_prime(arguments[1]));
}

// (A, p, q): a simpler algebra whose index at p is the q-part of that of A.
Value localised(const List& arguments) {
  const Int p = read_prime(arguments[1]);
  const Int q = read_small_prime(arguments[2]);
  const CyclotomicAlgebra local = localise(read_algebra(arguments[0]), p, q);
  return write_algebra(p == 2 && q == 2 ? norm_reduction(local) : simplify(local));
}

// (A, q): the q-part of A, in the form of central_form.hpp.
Value central(const List& arguments) {
  return write_algebra(central_form(read_algebra(arguments[0]), read_small_prime(arguments[1])));
}

Value polycyclic_presentation(const List& arguments) {
  return write_pc_relations(defining_group(read_algebra(arguments[0]).presentation));
}

// (components of QG, F): the components of FG.
Value extended_components(const List& arguments) {
  return write_components(
      extend_components(read_components(arguments[0]), read_field(arguments[1])));
}

// (components, components, F): whether the two sums are isomorphic over F.
Value isomorphic(const List& arguments) {
  return are_isomorphic(read_components(arguments[0]), read_components(arguments[1]),
                        read_field(arguments[2]));
}

}  // namespace

Functions algebra_functions() {
  return {{"LocalIndices", 1, local_indices},
          {"Invariants", 1, invariants},
          {"CheckedAlgebra", 1, reduced_algebra},
          {"ExtendScalars", 2, extended},
          {"TensorProduct", 2, product},
          {"Simplified", 1, simplified},
          {"JanuszIndex", 2, janusz_index},
          {"Localised", 3, localised},
          {"CentralForm", 2, central},
          {"DefiningGroup", 1, polycyclic_presentation},
          {"ExtendComponents", 2, extended_components},
          {"AreIsomorphic", 3, isomorphic}};
}

}  // namespace schur
