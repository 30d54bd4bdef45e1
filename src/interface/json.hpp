// Reads JSON, the format of a census, as a Value. Numbers must be integers of at most 308 digits.
#pragma once

#include <optional>
#include <string_view>

#include "interface/value.hpp"

namespace schur {

// Returns nothing unless the text is exactly one JSON value. null is read as Fail.
std::optional<Value> parse_json(std::string_view text);

}  // namespace schur
