#pragma once

#include <stdexcept>
#include <string>

namespace ranksweep {

// `code` reaches JavaScript unchanged.
class SolverError : public std::runtime_error {
 public:
  SolverError(const char* code, const std::string& message)
      : std::runtime_error(message), code_(code) {}
  const char* code() const { return code_; }

 private:
  const char* code_;
};

struct InvalidArgument : SolverError {
  explicit InvalidArgument(const std::string& message) : SolverError("INVALID_ARGUMENT", message) {}
};

// The back end stays usable after this one, so the caller may try less at a time.
struct OutOfMemory : SolverError {
  explicit OutOfMemory(const std::string& message) : SolverError("OUT_OF_MEMORY", message) {}
};

struct CudaFault : SolverError {
  explicit CudaFault(const std::string& message) : SolverError("CUDA_FAULT", message) {}
};

struct Cancelled : SolverError {
  Cancelled() : SolverError("CANCELLED", "The fit was cancelled") {}
};

}  // namespace ranksweep
