#include "arith/big_integer.hpp"

#include <cstdlib>
#include <new>

namespace schur {
namespace {

void* reallocate(void* block, std::size_t /*old_size*/, std::size_t size) {
  void* moved = std::realloc(block, size);
  if (moved == nullptr) throw std::bad_alloc();
  return moved;
}

void* allocate(std::size_t size) { return reallocate(nullptr, 0, size); }

}  // namespace

// The blocks come from malloc, as GMP's own do, so either set of functions can free them.
ThrowingBigAllocator::ThrowingBigAllocator() {
  mp_get_memory_functions(&allocate_, &reallocate_, &free_);
  mp_set_memory_functions(allocate, reallocate, nullptr);
}

ThrowingBigAllocator::~ThrowingBigAllocator() {
  mp_set_memory_functions(allocate_, reallocate_, free_);
}

}  // namespace schur
