#include "helpers/allocator.hpp"

#include <cstdlib>
#include <new>

constinit semrange::test::Allocator semrange::test::allocator;

using semrange::test::allocator;

// The forms for arrays and `nothrow` are replaced too, since a sanitizer would supply its own.

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  if (++allocator.count >= allocator.first_failure &&
      allocator.count - allocator.first_failure < allocator.failures) {
    return nullptr;
  }
  ++allocator.unfreed;
  return std::malloc(size);
}

void* operator new(std::size_t size) {
  void* memory = operator new(size, std::nothrow);
  return memory != nullptr ? memory : throw std::bad_alloc();
}

void* operator new[](std::size_t size) { return operator new(size); }

void operator delete(void* memory) noexcept {
  allocator.unfreed -= memory != nullptr ? 1 : 0;
  std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
void operator delete[](void* memory) noexcept { operator delete(memory); }
void operator delete[](void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
