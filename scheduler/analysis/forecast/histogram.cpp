#include "scheduler/analysis/forecast/histogram.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace djc {

void Histogram::add(const Histogram& other) {
  if (other.count_ == 0) return;
  cover(other.least_, other.most_);
  merge_bins(other);
}

std::optional<std::int64_t> Histogram::quantile(double share) const {
  if (count_ == 0) return std::nullopt;
  std::int64_t rank = std::max<std::int64_t>(std::llround(std::ceil(share * static_cast<double>(count_))), 1);
  std::size_t bin = 0;
  for (; rank > bins_[bin]; ++bin) rank -= bins_[bin];
  const double within = (static_cast<double>(rank) - 0.5) / bins_[bin];
  return std::clamp(start_of(bin) + static_cast<std::int64_t>(std::ldexp(within, shift_)), least_, most_);
}

std::int64_t Histogram::below(std::int64_t value) const {
  if (value <= least_) return 0;
  if (value > most_) return count_;
  const std::size_t last = bin_of(value);
  std::int64_t found = bins_[last] * (value - start_of(last)) >> shift_;
  for (std::size_t bin = 0; bin < last; ++bin) found += bins_[bin];
  return found;
}

void Histogram::cover(std::int64_t least, std::int64_t most) {
  least = std::min(least, least_);
  most = std::max(most, most_);
  if (bins_.empty()) least_ = most_ = least;
  const std::int64_t added_below = (least_ >> shift_) - (least >> shift_);
  if ((most >> shift_) - (least >> shift_) < most_bins_) {
    bins_.insert(bins_.begin(), static_cast<std::size_t>(added_below), 0);
    least_ = least;
    most_ = most;
    return bins_.resize(bin_of(most) + 1);
  }
  Histogram wider(static_cast<std::size_t>(most_bins_));
  wider.least_ = least;
  wider.most_ = most;
  while ((most >> wider.shift_) - (least >> wider.shift_) >= most_bins_) ++wider.shift_;
  wider.bins_.resize(wider.bin_of(most) + 1);
  wider.merge_bins(*this);
  *this = std::move(wider);
}

void Histogram::merge_bins(const Histogram& other) {
  for (std::size_t bin = 0; bin < other.bins_.size(); ++bin)
    bins_[bin_of(other.start_of(bin))] += other.bins_[bin];
  count_ += other.count_;
}

}  // namespace djc
