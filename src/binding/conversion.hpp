// Between GAP objects and plain data.
#pragma once

#include "binding/gap_api.hpp"
#include "interface/value.hpp"

// GAP's infinity, kept up to date by GAP once the module is loaded.
extern Obj gap_infinity;

// It calls no GAP code and allocates no bag, so no GAP error can arise and no bag can move.
schur::List arguments_from_gap(Obj arguments);

// It may end in a GAP error, for want of memory. So it owns nothing, and neither may its callers.
Obj to_gap(const schur::Value& value);

// GAP left a function by a longjmp, as after an error. That must go on once C++ has unwound.
struct GapJump {};

// Throws GapJump in place of the longjmp.
schur::Value call_gap(Obj function, const schur::List& arguments);
