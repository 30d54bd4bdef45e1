// Each method for norm equations on each of some equations. Every method is the quickest for one.
#include <benchmark/benchmark.h>

#include "algebra/crossed_product.hpp"
#include "arith/limits.hpp"
#include "brauer/norms_of_circular_numbers.hpp"
#include "brauer/norms_of_gauss_sums.hpp"
#include "brauer/norms_of_smooth_numbers.hpp"

namespace schur {
namespace {

enum Method : Int { circular_numbers, zero_divisor, gauss_sums, smooth_numbers };

NormEquations equations_at(Index position) {
  const auto fixed_by = [](Int n, const Integers& units) {
    return AbelianField(UnitSubgroup(n, units));
  };
  const std::vector<NormEquations> all{
      {fixed_by(85, {}), {{101, 2}}, {85}},          // -1, in the degree 64
      {fixed_by(1073, {2, 349}), {{813, 2}}, {1}},   // -1, in the degree 4
      {fixed_by(273, {118, 190}), {{235, 3}}, {4}},  // a cube root of unity, in the degree 18
      {fixed_by(260, {81}), {{21, 4}}, {15}},        // C13 : C16 over CF(5)
      {fixed_by(580, {161}), {{349, 2}}, {15}}};     // C5 : C16 over CF(29)
  return all[position];
}

std::optional<Numbers> solved_by(Int method, const NormEquations& equations) {
  constexpr Index most = limits::norm_equation_unknowns;
  if (method == circular_numbers) return solve_by_circular_numbers(equations, most);
  if (method == zero_divisor) return solve_by_zero_divisor(equations, {});
  if (method == gauss_sums) return solve_by_gauss_sums(equations, 2 * most);
  return solve_by_smooth_numbers(equations, 1);
}

void norm_equations(benchmark::State& state) {
  const NormEquations equations = equations_at(state.range(0));
  const std::vector<std::string> names{"circular numbers", "zero divisor", "Gauss sums",
                                       "smooth numbers"};
  bool is_solved = false;
  while (state.KeepRunning()) is_solved = solved_by(state.range(1), equations).has_value();
  state.SetLabel(names[state.range(1)] + (is_solved ? "" : ": no solution"));
}

// The search for a zero divisor gets only the equations of a dimension up to 54.
BENCHMARK(norm_equations)
    ->ArgsProduct({{0, 1, 2, 3, 4}, {circular_numbers, gauss_sums, smooth_numbers}})
    ->ArgsProduct({{1, 2}, {zero_divisor}})
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace schur
