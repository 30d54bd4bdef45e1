#include <gtest/gtest.h>

#include <set>

#include "arith/errors.hpp"
#include "arith/primes.hpp"
#include "arith/unit_subgroup.hpp"
#include "examples.hpp"

namespace schur {
namespace {

Integers closure(Int n, const Integers& generators) {
  std::set<Int> members{1 % n};
  for (Index known = 0; known != members.size();) {
    known = members.size();
    for (const Int x : std::set(members)) {
      for (const Int g : generators) members.insert(x * g % n);
    }
  }
  return {members.begin(), members.end()};
}

TEST(Modular, ProductsPast64Bits) {
  const Int prime = 999'999'999'989;
  EXPECT_EQ(mul_mod(prime - 1, prime - 2, prime), 2);
  EXPECT_EQ(pow_mod(2, prime - 1, prime), 1);
  EXPECT_EQ(mul_mod(inverse_mod(-123'456'789'012, prime), -123'456'789'012, prime), 1);
}

TEST(Modular, GeometricSums) {
  Int sum = 0;
  for (Int terms = 0; terms < 40; sum = (sum + pow_mod(7, terms++, 360)) % 360) {
    EXPECT_EQ(geometric_sum(7, terms, 360), sum);
  }
}

TEST(Primes, LeastPrimitiveRoots) {
  EXPECT_EQ(least_primitive_root(2), 1);
  EXPECT_EQ(least_primitive_root(7), 3);
  EXPECT_EQ(least_primitive_root(191), 19);
}

TEST(UnitGroup, LogarithmsInvertExponentials) {
  // The least primitive root modulo 40487 is none modulo its square.
  for (const Int n : Integers{8, 1024, 2310, 65537, Int{40487} * 40487, 999'999'999'989}) {
    const UnitGroup units(n);
    for (const Int unit : {Int{13}, Int{101}, n - 1})
      EXPECT_EQ(units.exp(units.log(unit)), unit % n);
  }
}

TEST(UnitSubgroup, AgreesWithListsOfResidues) {
  examples::Random random;
  for (Int n = 1; n < 200; ++n) {
    const Integers units = UnitSubgroup::all(n).elements();
    const Integers first{random.among(units), random.among(units)};
    const Integers second{random.among(units), random.among(units)};
    Integers common;
    std::ranges::set_intersection(closure(n, first), closure(n, second),
                                  std::back_inserter(common));
    const UnitSubgroup subgroup(n, first);
    EXPECT_EQ(subgroup.elements(), closure(n, first));
    EXPECT_EQ(subgroup.intersection({n, second}).elements(), common);
    Int order = 1;
    for (const CyclicFactor& factor : subgroup.basis())
      order *= multiplicative_order(factor.generator, n);
    EXPECT_EQ(order, subgroup.order());
  }
}

TEST(UnitSubgroup, RefusesToListTooMany) {
  EXPECT_THROW(UnitSubgroup::all(999'999'999'989).elements(), InputError);
}

}  // namespace
}  // namespace schur
