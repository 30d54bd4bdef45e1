// GAP's kernel interface. Its names, Int and List among them, stay outside the namespace schur.
// From GAP 4.15 on, its other headers are not on the include path.
#pragma once

#include <gmp.h>  // First, because GAP would include GMP with C linkage.

extern "C" {
#include <gap_all.h>
}
