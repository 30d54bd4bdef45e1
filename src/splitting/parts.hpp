// The finest partition of the basis for which the generators of a module are block diagonal.
#pragma once

#include <vector>

#include "module/module.hpp"

namespace schur {

struct DiagonalParts {
  std::vector<std::vector<Index>> points;  // Of each part, rising.
  std::vector<Index> kinds;                // For each part, the position of its module.
  std::vector<Module> modules;             // The distinct ones.
};

DiagonalParts diagonal_parts(const Module& module);

}  // namespace schur
