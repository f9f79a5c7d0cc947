#include "scheduler/model/chance.hpp"

#include <cmath>

namespace djc {

Duration RunTimeRange::at(double share) const {
  const auto width = static_cast<double>((high - low).count());
  double offset = share * width;
  if (likely) {
    const auto rise = static_cast<double>((*likely - low).count());
    offset = offset < rise ? std::sqrt(offset * rise) : width - std::sqrt((width - offset) * (width - rise));
  }
  return low + Duration(std::llround(offset));
}

}  // namespace djc
