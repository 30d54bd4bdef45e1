// The kernel's functions on abelian fields. A comment gives the arguments, and then the result.
#include "arith/errors.hpp"
#include "field/cyclic_extension.hpp"
#include "field/reciprocity.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"
#include "table/blocks.hpp"

namespace schur {
namespace {

// Infinity, or a prime of any size, which is replaced by its small_stand_in for the modulus.
Int read_prime_modulo(const Value& value, Int modulus) {
  if (value.is<Infinity>()) return infinite_prime;
  return small_stand_in(value.big_integer("the prime"), modulus);
}

// (F, n, p): the numbers e, f and g of a prime above p in F(zeta_n)/F.
Value reciprocity(const List& arguments) {
  const AbelianField field = read_field(arguments[0]);
  const Int n = read_conductor(arguments[1], "n");
  const Int p =
      small_stand_in(arguments[2].big_integer("the prime"), common_conductor(field.conductor(), n));
  const auto [e, f, g] = splitting(field.compositum(AbelianField::cyclotomic(n)), field, p);
  return record({{"e", e}, {"f", f}, {"g", g}});
}

// (F, n, p): the largest subextension of F(zeta_n)/F in which the primes above p split completely.
Value split_field(const List& arguments) {
  const AbelianField field = read_field(arguments[0]);
  const Int n = read_conductor(arguments[1], "n");
  const Int p = read_prime_modulo(arguments[2], common_conductor(field.conductor(), n));
  return write_field(split_subextension(field, n, p));
}

// (K, p): the labels of the primes of K above p.
Value labels(const List& arguments) {
  const AbelianField field = read_field(arguments[0]);
  return list_of(prime_labels(field, read_prime_modulo(arguments[1], field.conductor())));
}

// (n, units): the subfield of Q(zeta_n) that the units fix.
Value fixed_field(const List& arguments) {
  const Int n = read_conductor(arguments[0], "n");
  return write_field(AbelianField(UnitSubgroup(n, read_units(arguments[1], n))));
}

Value compositum(const List& arguments) {
  return write_field(read_field(arguments[0]).compositum(read_field(arguments[1])));
}

// (F, n): generators of Gal(F(zeta_n)/F), as pairs [unit, order].
Value galois_basis(const List& arguments) {
  const Int n = read_conductor(arguments[1], "n");
  return list_of(read_field(arguments[0]).galois_group_of_adjoining(n).basis(),
                 [](const CyclicFactor& factor) { return tuple(factor.generator, factor.order); });
}

// (F, n, units, b): the subfield L of F(zeta_n) that the units fix, and the generator sigma_b of
// Gal(L/F) as a unit modulo the conductor of L.
Value cyclic_subextension(const List& arguments) {
  const Int n = read_conductor(arguments[1], "n");
  const CyclicExtension extension =
      CyclicExtension::inside(read_field(arguments[0]), n, read_units(arguments[2], n),
                              arguments[3].integer_modulo("the generator", n));
  return record({{"top", write_field(extension.field())}, {"generator", extension.generator()}});
}

// (F, K, p, m): the local index at p over FK, of an algebra with the local index m over K.
Value extended_local_index(const List& arguments) {
  return local_index_over(read_field(arguments[0]), read_field(arguments[1]),
                          read_prime(arguments[2]), read_conductor(arguments[3], "the index"));
}

// (an integer): whether it is a prime.
Value primality(const List& arguments) {
  return is_proved_prime(arguments[0].big_integer("the number"));
}

}  // namespace

Functions field_functions() {
  return {{"IsPrime", 1, primality},
          {"Reciprocity", 3, reciprocity},
          {"SplitSubextension", 3, split_field},
          {"PrimeLabels", 2, labels},
          {"FixedField", 2, fixed_field},
          {"Compositum", 2, compositum},
          {"GaloisBasis", 2, galois_basis},
          {"CyclicSubextension", 4, cyclic_subextension},
          {"ExtendedLocalIndex", 4, extended_local_index}};
}

}  // namespace schur
