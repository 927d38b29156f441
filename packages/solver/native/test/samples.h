#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "algorithms/problem.h"
#include "algorithms/random.h"
#include "algorithms/run.h"

namespace ranksweep::test {

struct Shape {
  Index rows;
  Index columns;
  std::vector<Index> ranks;  // one a run
  float density = 0.7F;
};

// A seeded matrix of rank four with noise and zeros, in both storages.
class SampleMatrix {
 public:
  explicit SampleMatrix(const Shape& shape) : shape_(shape), dense_(shape.rows * shape.columns) {
    const RandomStream w({1});
    const RandomStream h({2});
    const RandomStream noise({3});
    const RandomStream presence({4});
    sparse_.lineLength = shape.columns;
    for (Index row = 0; row < shape.rows; ++row) {
      for (std::int32_t column = 0; column < shape.columns; ++column) {
        const Index place = row * shape.columns + column;
        if (place > 0 && presence.at(place) > shape.density) continue;
        float value = noise.at(place) / 4;
        for (Index a = 0; a < 4; ++a) value += w.at(4 * row + a) * h.at(4 * Index{column} + a);
        dense_[place] = value;
        sparse_.indices.push_back(column);
        sparse_.values.push_back(value);
      }
      sparse_.starts.push_back(static_cast<Index>(sparse_.values.size()));
    }
  }

  // Replaces each entry that is not zero by map(its place, its value).
  template <typename Map>
  void change(const Map& map) {
    Index entry = 0;
    for (std::size_t place = 0; place < dense_.size(); ++place) {
      if (dense_[place] == 0) continue;
      sparse_.values[entry++] = dense_[place] = map(static_cast<Index>(place), dense_[place]);
    }
  }

  HostMatrix host(bool sparse) const {
    if (!sparse) return {shape_.rows, shape_.columns, dense_.data()};
    return {shape_.rows, shape_.columns, sparse_.values.data(), sparse_.starts.data(),
            sparse_.indices.data()};
  }

  std::unique_ptr<Operand> load(Backend& backend, bool sparse) const {
    if (sparse) return backend.loadSparse(SparseLines(sparse_));
    return backend.loadDense(shape_.rows, shape_.columns, [&](Index row, float* values) {
      std::copy_n(&dense_[row * shape_.columns], shape_.columns, values);
    });
  }

  std::string describe(bool sparse) const {
    return std::string(sparse ? "sparse " : "dense ") + std::to_string(shape_.rows) + "x" +
           std::to_string(shape_.columns);
  }

 private:
  Shape shape_;
  std::vector<float> dense_;
  SparseLines sparse_;
};

// Runs of the given ranks, with room for their factors.
struct SampleRuns {
  explicit SampleRuns(const Shape& shape) : runs(shape.ranks.size()) {
    const Index lengths[2] = {shape.rows, shape.columns};
    for (std::size_t index = 0; index < runs.size(); ++index) {
      runs[index].k = shape.ranks[index];
      runs[index].number = 1;
      for (const Side side : {kW, kH}) {
        factors[side].emplace_back(runs[index].k * lengths[side]);
        runs[index].factors[side] = factors[side].back().data();
      }
    }
  }

  std::vector<Run> runs;
  std::vector<std::vector<float>> factors[2];
};

}  // namespace ranksweep::test
