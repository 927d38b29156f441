#pragma once

#include <cstdint>
#include <string>

#include "core/run_control.h"
#include "core/run_grams.h"

namespace ranksweep {

enum class Start { kRandom, kGiven, kNndsvd, kNndsvdMean, kNndsvdRandom };

// Rows of a factor that no step changes: the first of W, or the last of H before any offset.
struct FixedTerms {
  Index count = 0;
  const float* rows = nullptr;
};

// In the caller's lengths and scale. Pairs are by side.
struct FitSettings {
  std::string algorithm;
  Stop stop;
  Penalty penalties[2];
  double smoothing = 0;
  bool sketch = true;
  std::uint64_t seed = 0;
  Start start = Start::kRandom;
  const float* given[2] = {};  // the rows that every run starts from, without an offset
  FixedTerms fixed[2];
  std::int32_t trackInterval = 0;  // 0 keeps no track
};

}  // namespace ranksweep
