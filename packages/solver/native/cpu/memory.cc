#include "cpu/memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <string>

#include "core/errors.h"

namespace ranksweep::cpu {
namespace {

constexpr std::size_t kAlignment = 64;
constexpr std::size_t kHugePage = std::size_t{2} << 20U;

[[noreturn]] void refuse(std::size_t bytes) {
  throw OutOfMemory("The solver could not get " + std::to_string(bytes) + " bytes of memory");
}

// Mapped memory goes back to the system when freed, and huge pages spare the TLB.
std::shared_ptr<void> mapPages(std::size_t bytes) {
  const std::size_t mapped = (bytes / kHugePage + 1) * kHugePage;
  void* pages = mmap(nullptr, mapped, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED) refuse(bytes);
#ifdef MADV_HUGEPAGE
  madvise(pages, mapped, MADV_HUGEPAGE);
#endif
  return {pages, [mapped](void* start) { munmap(start, mapped); }};
}

}  // namespace

std::shared_ptr<void> allocateZeroed(std::size_t bytes) {
  if (bytes >= kHugePage) return mapPages(bytes);
  void* memory = nullptr;
  if (posix_memalign(&memory, kAlignment, bytes == 0 ? 1 : bytes) != 0) refuse(bytes);
  std::memset(memory, 0, bytes);
  return {memory, std::free};
}

float* threadScratch(Index count) {
  thread_local std::shared_ptr<void> memory;
  thread_local Index capacity = 0;
  if (count > capacity) {
    memory = allocateZeroed(count * sizeof(float));
    capacity = count;
  }
  return static_cast<float*>(memory.get());
}

Index physicalMemoryBytes() { return Index{sysconf(_SC_PHYS_PAGES)} * sysconf(_SC_PAGE_SIZE); }

}  // namespace ranksweep::cpu
