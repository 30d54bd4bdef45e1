// The hot paths of the kernel, without GAP.
#include <benchmark/benchmark.h>

#include "../kernel/examples.hpp"
#include "brauer/local_invariants.hpp"
#include "character/components.hpp"

namespace schur {
namespace {

template <class Work>
void repeat(benchmark::State& state, Work work) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(work());
}

void tabulate_pc_group(benchmark::State& state) {
  const PcRelations presentation = examples::dicyclic(state.range(0) / 4);
  repeat(state, [&] { return presentation.tabulated(); });
}
BENCHMARK(tabulate_pc_group)->RangeMultiplier(16)->Range(256, 65536);

void tabulate_permutation_group(benchmark::State& state) {
  repeat(state, [&] { return examples::symmetric_group(state.range(0)); });
}
BENCHMARK(tabulate_permutation_group)->Arg(5)->Arg(7);

void clifford_descent(benchmark::State& state) {
  const Group group = examples::dicyclic(state.range(0) / 4).tabulated();
  repeat(state, [&] { return rational_components(group); });
}
BENCHMARK(clifford_descent)->RangeMultiplier(16)->Range(256, 65536);

void dixon_and_witnesses(benchmark::State& state) {
  const Group group = examples::special_linear_group(state.range(0));
  repeat(state, [&] { return rational_components(group); });
}
BENCHMARK(dixon_and_witnesses)->Arg(3)->Arg(7)->Arg(17);

void local_invariants(benchmark::State& state) {
  const CyclotomicAlgebra algebra =
      examples::Random().algebra(AbelianField::rationals(), state.range(0));
  repeat(state, [&] { return brauer_class(algebra); });
}
BENCHMARK(local_invariants)->Arg(24)->Arg(840)->Arg(120120);

}  // namespace
}  // namespace schur

BENCHMARK_MAIN();
