#include "arith/errors.hpp"

#include <sstream>

namespace schur {

std::string text_of(std::initializer_list<AnyPart> parts) {
  std::ostringstream stream;
  for (const AnyPart& part : parts) part.print(stream);
  return stream.str();
}

}  // namespace schur
