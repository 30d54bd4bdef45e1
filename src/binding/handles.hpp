// A handle is a GAP object that owns a function of the kernel, and with it all that the function
// has captured. The garbage collector frees it. In a saved workspace it owns nothing.
#pragma once

#include "binding/gap_api.hpp"
#include "interface/value.hpp"

void init_handles();

Obj new_handle(const schur::Callback& function);

// Null for any other object, and for a handle that owns nothing.
const schur::Callback* held_by(Obj object);
