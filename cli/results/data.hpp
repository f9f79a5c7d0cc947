#pragma once

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "scheduler/model/definition.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// Who uses which data sets.
struct DataResult {
  struct Use {
    SharedDefinition job;
    const DataUse* use;
  };

  std::map<std::string_view, std::vector<Use>> data_sets;  ///< Each with those that change it first.
  std::size_t jobs = 0;                                    ///< That were asked about.
  Omissions unseen;
};

}  // namespace djc
