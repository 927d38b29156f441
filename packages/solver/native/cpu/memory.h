#pragma once

#include <cstddef>
#include <memory>

#include "core/layout.h"

namespace ranksweep::cpu {

// Zeroed and aligned to 64 bytes. Throws OutOfMemory.
std::shared_ptr<void> allocateZeroed(std::size_t bytes);

// At least `count` floats of this thread's own, valid until its next call.
float* threadScratch(Index count);

Index physicalMemoryBytes();

}  // namespace ranksweep::cpu
