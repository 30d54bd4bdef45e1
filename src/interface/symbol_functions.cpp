// The kernel's functions for cyclic and quaternion algebras, whose invariants are norm residue
// symbols. A comment gives the arguments, and then the result.
#include "arith/errors.hpp"
#include "arith/polynomials.hpp"
#include "brauer/norm_residue.hpp"
#include "interface/formats.hpp"
#include "interface/functions.hpp"

namespace schur {
namespace {

// [p, least primitive root]
RationalPrime read_rational_prime(const Value& value) {
  const List& pair = value.list("a prime with its primitive root", 2);
  RationalPrime prime{pair[0].big_integer("a prime"), pair[1].big_integer("a primitive root")};
  require(is_proved_prime(prime.p), prime.p, " is not a prime");
  return prime;
}

Place read_place(const Value& value) {
  return value.is<Infinity>() ? Place() : read_rational_prime(value);
}

// rec(numerator, denominator)
Scalar read_scalar(const AbelianField& field, const Value& value) {
  return about("<A> is not a valid algebra", [&] {
    return Scalar(field, read_cyclotomic(value["numerator"]),
                  value["denominator"].big_integer("a denominator"));
  });
}

// rec(center, top, generator), where the generator may be fail.
CyclicExtension read_extension(const Value& value) {
  return about("<A> is not a valid cyclic algebra", [&] {
    AbelianField field = read_field(value["top"]);
    std::optional<Int> generator;
    if (!value["generator"].is<Fail>()) {
      generator = value["generator"].integer_modulo("the generator b", field.conductor());
    }
    return CyclicExtension(read_field(value["center"]), std::move(field), generator);
  });
}

Value write_invariants(const std::vector<Invariant>& invariants) {
  return list_of(invariants, [](const Invariant& x) { return Fraction{x.numerator(), x.order()}; });
}

// (extension): the least b that generates the Galois group, and the power of the given generator
// that it is.
Value default_generator(const List& arguments) {
  const CyclicExtension extension = read_extension(arguments[0]);
  const Int least = CyclicExtension(extension.base(), extension.field(), {}).generator();
  return record({{"generator", least}, {"exponent", extension.logarithm(least)}});
}

// (extension, scalar, places of Q): for each place, the invariants of the cyclic algebra above it.
Value cyclic(const List& arguments) {
  const CyclicExtension extension = read_extension(arguments[0]);
  const Scalar scalar = read_scalar(extension.base(), arguments[1]);
  return list_of(arguments[2].list("the places"), [&](const Value& place) {
    return write_invariants(cyclic_invariants(extension, scalar, read_place(place)));
  });
}

// (K, integer a, scalar b, places of Q): for each place, the invariants of (a, b) above it.
Value quaternion(const List& arguments) {
  const BigInt a = arguments[1].big_integer("a");
  const Scalar b = read_scalar(read_field(arguments[0]), arguments[2]);
  return list_of(arguments[3].list("the places"), [&](const Value& place) {
    return write_invariants(quaternion_invariants(a, b, read_place(place)));
  });
}

// (K, prime): an integer of K that is 1 modulo the standard prime, and 0 modulo its conjugates.
Value separating_element(const List& arguments) {
  const PrimesAbove primes(read_field(arguments[0]), read_rational_prime(arguments[1]));
  return list_of(primes.separating_element().coefficients());
}

// (a cyclotomic integer): the product of its distinct conjugates.
Value norm(const List& arguments) { return read_cyclotomic(arguments[0]).norm(); }

// (integer coefficients): whether the polynomial is irreducible over Q.
Value irreducible(const List& arguments) {
  const auto read_coefficient = [](const Value& c) { return c.big_integer("a coefficient"); };
  return IntegerPolynomial(map(arguments[0].list("a polynomial"), read_coefficient))
      .is_irreducible();
}

}  // namespace

Functions symbol_functions() {
  return {{"DefaultGenerator", 1, default_generator},
          {"CyclicInvariants", 3, cyclic},
          {"QuaternionInvariants", 4, quaternion},
          {"SeparatingElement", 2, separating_element},
          {"Norm", 1, norm},
          {"IsIrreducible", 1, irreducible}};
}

}  // namespace schur
