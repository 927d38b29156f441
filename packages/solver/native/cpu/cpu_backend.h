#pragma once

#include <memory>

#include "core/backend.h"
#include "cpu/tasks.h"

namespace ranksweep::cpu {

// The engine's pool must outlive the back end and its operands.
std::unique_ptr<Backend> makeBackend(const Engine& engine);

}  // namespace ranksweep::cpu
