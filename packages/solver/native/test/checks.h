#pragma once

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <exception>
#include <limits>
#include <string>
#include <vector>

namespace ranksweep::test {

using Values = std::vector<double>;

// The largest difference over the largest expected value. A NaN on either side is infinitely far.
inline double relativeGap(const Values& actual, const Values& expected) {
  constexpr double kFar = std::numeric_limits<double>::infinity();
  if (actual.size() != expected.size() || expected.empty()) return kFar;
  double gap = 0;
  double size = 0;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    if (!std::isfinite(actual[i]) || !std::isfinite(expected[i])) return kFar;
    gap = std::max(gap, std::fabs(actual[i] - expected[i]));
    size = std::max(size, std::fabs(expected[i]));
  }
  return gap == 0 ? 0 : gap / size;
}

class Checks {
 public:
  void expect(bool holds, const std::string& what) {
    ++(holds ? passed_ : failed_);
    if (!holds) std::printf("FAILED %s\n", what.c_str());
  }

  // A tolerance of 0 asks for the same bits.
  void expectClose(const Values& actual, const Values& expected, double tolerance,
                   const std::string& what) {
    const double gap = relativeGap(actual, expected);
    char figures[64];
    std::snprintf(figures, sizeof figures, ": off by %.3g, over %.3g", gap, tolerance);
    expect(gap <= tolerance, what + figures);
  }

  // Prints the closing line, and returns the exit code.
  int finish() const {
    std::printf("%d passed, %d failed\n", passed_, failed_);
    return failed_ == 0 && passed_ > 0 ? 0 : 1;
  }

 private:
  int passed_ = 0;
  int failed_ = 0;
};

inline void checkTheComparison(Checks& checks) {
  checks.expect(relativeGap({1, std::nan("")}, {1, 2}) > 1, "a NaN fails a comparison");
  checks.expect(relativeGap({1, 2}, {1, std::nan("")}) > 1, "an expected NaN fails a comparison");
  checks.expect(relativeGap({1e-30}, {0}) > 1, "only zero equals zero");
  checks.expect(relativeGap({}, {}) > 1, "nothing fails a comparison");
}

inline int exitCodeOf(int (*suite)()) {
  try {
    return suite();
  } catch (const std::exception& error) {
    std::printf("FAILED with an exception: %s\n", error.what());
    return 1;
  }
}

}  // namespace ranksweep::test
