#include "brauer/splitting_fields.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "arith/abelian_subgroup.hpp"
#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "arith/modular.hpp"
#include "arith/primes.hpp"
#include "field/reciprocity.hpp"

namespace schur {
namespace {

std::set<Int> divisors(Int n) {
  std::set<Int> found{1};
  for (const PrimePower& factor : factorise(n)) {
    for (Int i = 0; i < factor.exponent; ++i) {
      for (const Int divisor : std::set(found)) found.insert(divisor * factor.prime);
    }
  }
  return found;
}

// Steps to the next list of digits below the base, and tells whether there was one.
bool advance(Integers& digits, Int base) {
  for (Int& digit : digits) {
    if (++digit < base) return true;
    digit = 0;
  }
  return false;
}

// Searches Q(zeta_modulus) for splitting fields of least degree, as towers over the centre in which
// each step has a prime degree q, and divides the index by q.
class TowerSearch {
 public:
  TowerSearch(Int modulus, Index wanted, std::vector<AbelianField>& found)
      : modulus_(modulus), wanted_(wanted), found_(&found) {}

  void extend(const LocalData& algebra) {
    if (algebra.index() == 1) {
      if (std::ranges::count(*found_, algebra.centre) == 0) found_->push_back(algebra.centre);
      return;
    }
    const Int q = prime_divisors(algebra.index()).front();
    const std::vector<CyclicFactor> basis = algebra.centre.stabiliser(modulus_).basis();
    for (Index lead = 0; lead < basis.size() && basis[lead].order % q == 0; ++lead) {
      Integers functional(lead);
      do {
        if (found_->size() >= wanted_) return;
        poll_interrupt();
        const LocalData above = algebra.over(AbelianField(kernel(basis, functional, q)));
        if (above.index() * q == algebra.index()) extend(above);
      } while (advance(functional, q));
    }
  }

 private:
  // The kernel of the homomorphism to Z/q that takes the basis to `values`, then 1, then zeros.
  UnitSubgroup kernel(const std::vector<CyclicFactor>& basis, Integers values, Int q) const {
    const Int lead = basis[values.size()].generator;
    values.push_back(1);
    values.resize(basis.size());
    Integers generators{pow_mod(lead, q, modulus_)};
    for (Index i = 0; i < basis.size(); ++i) {
      generators.push_back(
          mul_mod(basis[i].generator, pow_mod(lead, q - values[i], modulus_), modulus_));
    }
    return {modulus_, generators};
  }

  Int modulus_;
  Index wanted_;
  std::vector<AbelianField>* found_;
};

// For a class of prime power index m: an N such that Q(zeta_N) contains a splitting field of least
// degree, if any abelian field does.
//
// Such a field belongs to Dirichlet characters psi for which psi^m is a character of the centre. So
// psi is one of finitely many m-th roots of those, times a character of exponent m. N admits these
// roots, and characters of exponent m with all possible components at the ramified places (the
// Grunwald-Wang theorem; Artin and Tate, Class Field Theory, chapter X).
Int sufficient_conductor(const LocalData& primary) {
  const Int m = primary.index();
  const Int own = primary.centre.conductor();
  Int conductor = coprime(own, m) ? own : own * m;
  for (const auto& [p, index] : primary.indices) {
    if (p != infinite_prime) conductor = common_conductor(conductor, p == 2 ? 8 : p);
  }
  const Index places = primary.indices.size();
  AbelianSubgroup frobenius_values(Integers(places, m));
  const auto is_everything = [&] {
    for (Index i = 0; i < places; ++i) {
      if (frobenius_values.pivot(i) != 1) return false;
    }
    return true;
  };
  for (Int prime = m + 1; !is_everything(); prime += m) {
    if (!is_prime(prime) || primary.indices.contains(prime)) continue;
    Integers values;
    for (const auto& [p, index] : primary.indices) {
      const Int unit = p == infinite_prime ? prime - 1 : p % prime;
      values.push_back(UnitGroup::modulo(prime)->log(unit).front() % m);
    }
    if (frobenius_values.contains(values)) continue;
    frobenius_values.insert(values);
    conductor = common_conductor(conductor, prime);
  }
  return conductor;
}

bool has_minimal_splitting_field(const LocalData& algebra) {
  return std::ranges::all_of(prime_divisors(algebra.index()), [&](Int q) {
    LocalData primary{algebra.centre, {}};
    for (const auto& [p, index] : algebra.indices) {
      if (index % q == 0) primary.indices[p] = p_part(index, q);
    }
    std::vector<AbelianField> found;
    TowerSearch(sufficient_conductor(primary), 1, found).extend(primary);
    return !found.empty();
  });
}

// Most searches succeed below this multiple of the centre's conductor. Only one that gets there
// pays for deciding whether a field exists.
constexpr Int patience = 64;

}  // namespace

Int LocalData::index() const {
  Int multiple = 1;
  for (const auto& [p, index] : indices) multiple = std::lcm(multiple, index);
  return multiple;
}

LocalData LocalData::over(const AbelianField& field) const {
  LocalData result{centre.compositum(field), {}};
  for (const auto& [p, index] : indices) {
    const Int left = additive_order(local_degree(result.centre, centre, p), index);
    if (left > 1) result.indices[p] = left;
  }
  return result;
}

AbelianField LocalData::least_subfield(const AbelianField& field,
                                       const AbelianField& needed) const {
  const Int wanted = over(field).index();
  return least_field(field.intersection(needed), field,
                     [&](const AbelianField& part) { return over(part).index() == wanted; });
}

std::vector<AbelianField> minimal_splitting_fields(const LocalData& algebra, Int n, Index wanted) {
  if (algebra.index() == 1) return {algebra.centre};
  const Int own = algebra.centre.conductor();
  std::vector<AbelianField> found;
  for (const Int multiple : divisors(common_conductor(own, n) / own)) {
    if (found.size() < wanted) TowerSearch(own * multiple, wanted, found).extend(algebra);
  }
  for (Int multiple = 2; found.size() < wanted; ++multiple) {
    if (multiple >= patience && !found.empty()) break;
    if (multiple == patience && !has_minimal_splitting_field(algebra)) break;
    TowerSearch(common_conductor(own, own * multiple), wanted, found).extend(algebra);
  }
  return found;
}

AbelianField least_field(const AbelianField& lower, const AbelianField& upper,
                         const std::function<bool(const AbelianField&)>& suffices) {
  AbelianField field = upper;
  for (const Int multiple : divisors(upper.conductor() / lower.conductor())) {
    field = upper.intersection(AbelianField::cyclotomic(lower.conductor() * multiple));
    if (suffices(field)) break;
  }
  if (suffices(lower)) return lower;
  const Int conductor = field.conductor();
  const UnitSubgroup galois_group = lower.stabiliser(conductor);
  UnitSubgroup fixing = field.stabiliser();
  const auto try_fixing = [&](const Integers& units) {
    poll_interrupt();
    if (fixing.contains_all(units)) return;
    UnitSubgroup larger = fixing.with(units);
    if (suffices(AbelianField(larger))) fixing = std::move(larger);
  };
  for (const Int p : prime_divisors(galois_group.order()))
    try_fixing(galois_group.sylow(p).generators());
  for (const Int unit : galois_group.transversal(fixing)) try_fixing({unit});
  return AbelianField(fixing);
}

}  // namespace schur
