#include "interface/functions.hpp"

namespace schur {

Functions idempotent_functions() { return {}; }

}  // namespace schur
