// The machine integers that the kernel computes with.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace schur {

// std::int64_t is long on Linux and long long on macOS. The macro lets one machine check both.
#ifdef SCHUR_INT_IS_LONG_LONG
using Int = long long;
#else
using Int = std::int64_t;
#endif

using Integers = std::vector<Int>;
using Index = std::size_t;

}  // namespace schur
