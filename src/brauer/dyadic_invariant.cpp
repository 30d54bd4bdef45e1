#include "brauer/dyadic_invariant.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "arith/abelian_subgroup.hpp"
#include "arith/errors.hpp"
#include "arith/modular.hpp"

namespace schur {
namespace {

// The maximal pro-2 Galois group of Q_2 has the generators a, b, c and the one relation
// a^2 b^3 c^-1 b c (Labute, Classification of Demushkin groups, Canad. J. Math. 19). On the symbols
// of an algebra over Q_2, that word is a root of unity, which gives the invariant.
//
// Corestriction to Q_2 keeps the invariant. It amounts to walking along the word from each coset of
// the centre's Galois group, and multiplying the symbols that the steps give. An extension of odd
// degree keeps an invariant 1/2, so the 2-parts of the groups suffice.
class Corestriction {
 public:
  Corestriction(const SymbolGroup& symbols, Int n, const UnitSubgroup& galois_group)
      : symbols_(&symbols),
        n_(n),
        n_two_(p_part(n, 2)),
        modulus_(galois_group.modulus()),
        exponent_(galois_group.units().exponent()),
        letters_{dyadic_unit(-1, 1, 4, 1), dyadic_unit(1, 1, 1, 2), dyadic_unit(-1, 3, 1, 1)},
        relations_(relations_modulo(galois_group)) {}

  Invariant invariant() const {
    Integers start(letter_count);
    const Int sum = sum_from(start, 0).first;
    ensure(2 * sum % n_two_ == 0, "the local index at 2 divides 2");
    return {sum, n_two_};
  }

 private:
  static constexpr Index letter_count = 3;
  using Room = std::array<Int, letter_count>;

  // The 2-part of the unit that is x/y modulo 2^a and z/w modulo the odd part m.
  Int dyadic_unit(Int x, Int y, Int z, Int w) const {
    const Int even = p_part(modulus_, 2);
    const Int m = modulus_ / even;
    const Int unit = chinese_remainder(mul_mod(x, inverse_mod(y, even), even), even,
                                       mul_mod(z, inverse_mod(w, m), m), m);
    return pow_mod(unit, p_part_projector(exponent_, 2), modulus_);
  }

  // The (i, j, k) for which a^i b^j c^k lies in the subgroup. The triples that are less than the
  // pivots, entry by entry, represent the cosets.
  AbelianSubgroup relations_modulo(const UnitSubgroup& subgroup) const {
    const UnitGroup& units = subgroup.units();
    const Index rank = units.orders().size();
    Integers moduli = units.orders();
    moduli.resize(rank + letter_count, exponent_);
    AbelianSubgroup graph(moduli);
    const auto extended = [&](Int unit) {
      Integers logarithm = units.log(unit);
      logarithm.resize(moduli.size());
      return logarithm;
    };
    for (const Int unit : subgroup.generators()) graph.insert(extended(unit));
    for (Index i = 0; i < letter_count; ++i) {
      Integers pair = extended(letters_[i]);
      pair[rank + i] = 1;
      graph.insert(std::move(pair));
    }
    AbelianSubgroup relations(Integers(letter_count, exponent_));
    for (Index i = rank; i < graph.rank(); ++i) {
      const std::span<const Int> row = graph.row(i).subspan(rank);
      if (graph.pivot(i) < exponent_) relations.insert({row.begin(), row.end()});
    }
    return relations;
  }

  // The exponent of the root of unity that the word gives from one coset (i, j, k). The room says
  // how far each of i, j, k can grow with the same result, since each step then gives the same
  // symbol.
  std::pair<Int, Room> walk(Integers coset) const {
    constexpr std::array<std::pair<Index, Int>, 8> word{
        {{0, 1}, {0, 1}, {1, 1}, {1, 1}, {1, 1}, {2, -1}, {1, 1}, {2, 1}}};
    Room room{exponent_, exponent_, exponent_};
    Symbol product = symbols_->root_of_unity(0);
    for (const auto& [letter, sign] : word) {
      Integers passed = coset;
      passed[letter] = mod(passed[letter] + sign, exponent_);
      coset = relations_.reduce(passed);
      for (Index i = 0; i < letter_count; ++i)
        room[i] = std::min(room[i], relations_.pivot(i) - 1 - coset[i]);
      if (passed == coset) continue;
      for (Index i = 0; i < letter_count; ++i)
        passed[i] = mod(-sign * (passed[i] - coset[i]), exponent_);
      // The symbol u_s, with u_s zeta = zeta^s u_s, acts from the right as 1/s.
      Symbol symbol = symbols_->acting_as(product_of_powers(letters_, passed, n_));
      product = symbols_->product(std::move(product),
                                  sign > 0 ? std::move(symbol) : symbols_->inverse(symbol));
    }
    return {SymbolGroup::root_exponent(product), room};
  }

  // Sums the walks over all cosets with the given exponents before `letter`, each conjugated back
  // by its coset. A run of cosets with one result contributes a geometric sum.
  std::pair<Int, Room> sum_from(Integers& coset, Index letter) const {
    if (letter == letter_count) return walk(coset);
    const Int inverse = inverse_mod(letters_[letter], n_two_);
    Int sum = 0;
    Room room{};
    for (coset[letter] = 0; coset[letter] < relations_.pivot(letter);
         coset[letter] += room[letter] + 1) {
      Int each = 0;
      std::tie(each, room) = sum_from(coset, letter + 1);
      const Int run = mul_mod(pow_mod(inverse, coset[letter], n_two_),
                              geometric_sum(inverse, room[letter] + 1, n_two_), n_two_);
      sum = mod(sum + mul_mod(each, run, n_two_), n_two_);
    }
    return {sum, room};
  }

  const SymbolGroup* symbols_;
  Int n_;
  Int n_two_;
  Int modulus_;
  Int exponent_;
  Integers letters_;  // a, b and c, as they act on roots of unity.
  AbelianSubgroup relations_;
};

}  // namespace

Invariant dyadic_invariant(const SymbolGroup& symbols, Int n, const UnitSubgroup& galois_group) {
  return Corestriction(symbols, n, galois_group).invariant();
}

}  // namespace schur
