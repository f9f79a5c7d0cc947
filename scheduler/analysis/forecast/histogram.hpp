#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace djc {

/// Counts whole numbers in a bounded number of bins. A bin is one wide until the numbers outgrow that, and
/// then as narrow a power of two as will do. So the result does not depend on the order in which they came.
class Histogram {
 public:
  explicit Histogram(std::size_t most_bins) : most_bins_(static_cast<std::int64_t>(most_bins)) {}

  void add(std::int64_t value) {
    if (value < least_ || value > most_) cover(value, value);
    ++bins_[bin_of(value)];
    ++count_;
  }
  void add(const Histogram& other);
  void clear() { *this = Histogram(static_cast<std::size_t>(most_bins_)); }

  [[nodiscard]] std::int64_t count() const { return count_; }
  /// The least value that this share of them do not exceed; none if there are none.
  [[nodiscard]] std::optional<std::int64_t> quantile(double share) const;
  /// How many are below the value.
  [[nodiscard]] std::int64_t below(std::int64_t value) const;

 private:
  [[nodiscard]] std::size_t bin_of(std::int64_t value) const {
    return static_cast<std::size_t>((value >> shift_) - (least_ >> shift_));
  }
  [[nodiscard]] std::int64_t start_of(std::size_t bin) const {
    return ((least_ >> shift_) + static_cast<std::int64_t>(bin)) << shift_;
  }
  void cover(std::int64_t least, std::int64_t most);
  void merge_bins(const Histogram& other);

  std::int64_t least_ = std::numeric_limits<std::int64_t>::max();
  std::int64_t most_ = std::numeric_limits<std::int64_t>::min();
  int shift_ = 0;
  std::int64_t count_ = 0;
  std::vector<std::uint32_t> bins_;
  std::int64_t most_bins_;
};

}  // namespace djc
