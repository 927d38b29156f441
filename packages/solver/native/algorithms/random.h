#pragma once

#include <cstdint>
#include <initializer_list>

namespace ranksweep {

// A counter-based generator on the SplitMix64 mixer: a number depends on the key and its place
// alone, so no batch or thread can change it.
class RandomStream {
 public:
  RandomStream(std::initializer_list<std::uint64_t> key) {
    for (const std::uint64_t part : key) key_ = mix(key_ + kGamma + mix(part + kGamma));
  }

  // Uniform on (0, 1).
  float at(std::uint64_t place) const {
    const auto bits = static_cast<std::int32_t>(mix(key_ + place * kGamma) >> 41U);
    return (static_cast<float>(bits) + 0.5F) * 0x1p-23F;
  }

 private:
  static constexpr std::uint64_t kGamma = 0x9E3779B97F4A7C15;

  static std::uint64_t mix(std::uint64_t x) {
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EB;
    return x ^ (x >> 31U);
  }

  std::uint64_t key_ = 0;
};

}  // namespace ranksweep
