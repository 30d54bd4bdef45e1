// JSON whose numbers are integers, of at most 308 digits.
#pragma once

#include <optional>
#include <string_view>

#include "interface/value.hpp"

namespace schur {

// None unless the text is one whole value. null is read as Fail.
std::optional<Value> parse_json(std::string_view text);

}  // namespace schur
