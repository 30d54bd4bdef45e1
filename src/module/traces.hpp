// The traces of words in the generators of a finite group, on a module over an abelian or finite
// field.
#pragma once

#include <compare>
#include <optional>
#include <vector>

#include "module/module.hpp"

namespace schur {

// A straight-line program. The first letters are the generators, and each line defines one more.
struct Program {
  struct Power {
    Index letter;
    Int exponent;  // Not zero.

    auto operator<=>(const Power& other) const = default;
  };
  using Product = std::vector<Power>;

  std::vector<Product> lines;
  std::vector<Product> results;  // There is at least one.
};

// A row of coordinates for each result, or nothing if a generator is singular. Matrices of finite
// order have small integers for traces, so one prime is enough. For others the values mean nothing.
// Over a finite field they are residues.
std::optional<Matrix> traces(const Module& module, const Program& program);

// Whether each result fixes a random vector modulo a prime. False is a proof. Nothing, as above.
std::optional<bool> seem_relators(const Module& module, const Program& program);

}  // namespace schur
