// What the functions on representations share: characters, and the host's solver of norm equations.
#pragma once

#include <functional>

#include "algebra/norm_search.hpp"
#include "brauer/splitting_fields.hpp"
#include "interface/value.hpp"
#include "module/traces.hpp"

namespace schur {

// From the pairs [p, m_p] of a prime and the local Schur index there.
LocalData read_local_data(const AbelianField& centre, const Value& indices);

// rec(field, localIndices, values), with a matrix of one row as its values.
struct CharacterValues {
  LocalData algebra;
  Numbers values;
};
CharacterValues read_character_values(const Value& value);

// The list of the results for a list of characters, with reports on progress.
Value for_each_character(const Value& characters, const std::function<Value(const Value&)>& work);

// rec(lines, results), whose products are lists of pairs [letter, exponent]. It starts with so many
// letters.
Program read_program(const Value& value, Index letters);

// The value of the option normEffort.
Means read_effort(const Value& value);

}  // namespace schur
