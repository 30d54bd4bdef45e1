// GAP's kernel interface. Its names, Int and List among them, stay outside the namespace schur.
#pragma once

#include <gmp.h>  // First, because GAP would include GMP with C linkage.

extern "C" {
#include <gap_all.h>
#include <trycatch.h>
}
