// Dense products of size 2000, beside one call of dgemm and its check.
#include <benchmark/benchmark.h>

#include <algorithm>

#include "linear/blas.hpp"
#include "linear/lifting.hpp"
#include "linear/product.hpp"

namespace schur {
namespace {

constexpr Index size = 2000;

void checked_dgemm(benchmark::State& state) {
  FloatingMatrix<double> square(size, size);
  std::fill_n(square.row(0), size * size, 3);
  while (state.KeepRunning()) benchmark::DoNotOptimize(blas_product(square, square));
}
BENCHMARK(checked_dgemm)->Unit(benchmark::kMillisecond);

// The argument bounds the entries.
void integer_product(benchmark::State& state) {
  Chance chance;
  const IntegerMatrix square = ModularMatrix::random(size, size, state.range(0), chance).residues();
  while (state.KeepRunning()) benchmark::DoNotOptimize(square * square);
}
BENCHMARK(integer_product)->Arg(10)->Arg(100000)->Unit(benchmark::kMillisecond);

// The argument is the modulus.
void modular_product(benchmark::State& state) {
  Chance chance;
  const ModularMatrix square = ModularMatrix::random(size, size, state.range(0), chance);
  while (state.KeepRunning()) benchmark::DoNotOptimize(square * square);
}
BENCHMARK(modular_product)->Arg(2)->Arg(3)->Arg(Primes{1}.next())->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace schur
