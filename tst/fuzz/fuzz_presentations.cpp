// Cyclotomic algebras with the right Galois group and arbitrary exponents. What is accepted must
// keep its local indices when it is simplified.
#include <fuzzer/FuzzedDataProvider.h>

#include "arith/modular.hpp"
#include "brauer/local_invariants.hpp"
#include "budget.hpp"
#include "interface/formats.hpp"

namespace schur {
namespace {

void fuzz(FuzzedDataProvider& bytes) {
  const auto below = [&](Int bound) { return bytes.ConsumeIntegralInRange<Int>(0, bound - 1); };
  const Int conductor = 1 + below(250);
  const Int unit = below(conductor);
  const AbelianField centre(UnitSubgroup(conductor, {coprime(unit, conductor) ? unit : 1}));
  const Int n = (1 + below(250)) * (1 + below(16));
  const auto exponent = [&] { return n / std::gcd(n, 1 + below(16)) * below(16); };
  Presentation presentation{n, {}, {}};
  for (const auto [action, order] : centre.galois_group_of_adjoining(n).basis()) {
    for (Index i = 0; i < presentation.rank(); ++i) presentation.commutators.push_back(exponent());
    presentation.generators.push_back({order, action, exponent()});
  }
  const Value algebra = write_algebra({centre, presentation});
  for (const char* name : {"Invariants", "DefiningGroup"}) call_within_budget(name, {algebra});
  call_within_budget("Localised", {algebra, Int{2}, Int{2}});
  call_within_budget("CentralForm", {algebra, 2 + below(2)});
  const std::optional<Value> simpler = call_within_budget("Simplified", {algebra});
  interrupt_requested = nullptr;
  ensure(!simpler || brauer_class(read_algebra(*simpler)) == brauer_class(read_algebra(algebra)),
         "simplifying keeps the class");
}

}  // namespace
}  // namespace schur

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {  // NOLINT
  FuzzedDataProvider bytes(data, size);
  schur::fuzz(bytes);
  return 0;
}
