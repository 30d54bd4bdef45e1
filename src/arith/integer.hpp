// The machine integers that the kernel computes with.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace schur {

using Int = std::int64_t;
using Integers = std::vector<Int>;
using Index = std::size_t;

}  // namespace schur
