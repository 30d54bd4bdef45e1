// The arithmetic that the kernel does not leave to FLINT, each beside FLINT's.
#include <benchmark/benchmark.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#include "arith/abelian_subgroup.hpp"
#include "arith/cyclic_logarithm.hpp"
#include "arith/modular.hpp"
#include "linear/integer_matrix.hpp"

namespace schur {
namespace {

// The argument of the benchmark is a prime, and the work is done for one unit after another.
template <class Work>
void for_units(benchmark::State& state, Work work) {
  const Int p = state.range(0);
  for (Int i = 1; state.KeepRunning(); ++i) {
    benchmark::DoNotOptimize(work(1 + mul_mod(i, 2654435761, p - 1), p));
  }
}

void own_power(benchmark::State& state) {
  for_units(state, [](Int x, Int p) { return pow_mod(x, x, p); });
}
void flint_power(benchmark::State& state) {
  for_units(state, [](Int x, Int p) { return n_powmod2(x, x, p); });
}
BENCHMARK(own_power)->Arg(97)->Arg(1000003);
BENCHMARK(flint_power)->Arg(97)->Arg(1000003);

void own_logarithm(benchmark::State& state) {
  const Int prime = state.range(0);
  const CyclicLogarithm logarithm(least_primitive_root(prime), prime - 1, prime);
  for_units(state, [&](Int x, Int /*p*/) { return logarithm(x); });
}
void flint_logarithm(benchmark::State& state) {
  nmod_discrete_log_pohlig_hellman_struct tables;
  nmod_discrete_log_pohlig_hellman_init(&tables);
  nmod_discrete_log_pohlig_hellman_precompute_prime(&tables, state.range(0));
  for_units(state,
            [&](Int x, Int /*p*/) { return nmod_discrete_log_pohlig_hellman_run(&tables, x); });
  nmod_discrete_log_pohlig_hellman_clear(&tables);
}
BENCHMARK(own_logarithm)->Arg(97)->Arg(1000000007);
BENCHMARK(flint_logarithm)->Arg(97)->Arg(1000000007);

// A cyclic subgroup of the units modulo 840.
const Integers unit_orders{2, 2, 2, 4, 6};

void own_subgroup(benchmark::State& state) {
  for_units(state, [](Int x, Int /*p*/) {
    Integers vector = unit_orders;
    for (Int& entry : vector) entry = x % entry;
    AbelianSubgroup subgroup(unit_orders);
    subgroup.insert(vector);
    return subgroup.pivot(0);
  });
}
void flint_subgroup(benchmark::State& state) {
  for_units(state, [](Int x, Int /*p*/) {
    const Index rank = unit_orders.size();
    IntegerMatrix lattice(rank + 1, rank);
    for (Index j = 0; j < rank; ++j) {
      lattice.set(j, j, unit_orders[j]);
      lattice.set(rank, j, x % unit_orders[j]);
    }
    fmpz_mat_hnf_modular_eldiv(lattice.raw(), BigInt(12).raw());
    return *lattice.entry(0, 0);
  });
}
BENCHMARK(own_subgroup)->Arg(97);
BENCHMARK(flint_subgroup)->Arg(97);

}  // namespace
}  // namespace schur
