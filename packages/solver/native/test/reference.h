#pragma once

#include <memory>

#include "core/backend.h"

namespace ranksweep::test {

// Every primitive as a plain loop in float64: the definition that the real back ends must meet.
std::unique_ptr<Backend> makeReferenceBackend();

}  // namespace ranksweep::test
