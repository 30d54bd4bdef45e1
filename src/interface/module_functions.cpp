#include "interface/functions.hpp"

namespace schur {

Functions module_functions() { return {}; }

}  // namespace schur
