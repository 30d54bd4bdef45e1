// The sizes at which one method gives way to another. They decide only the time, never a result.
#pragma once

#include "arith/integer.hpp"

namespace schur::crossovers {}  // namespace schur::crossovers
