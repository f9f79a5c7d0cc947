#pragma once

#include "scheduler/model/error.hpp"

namespace djc {

/// A file that holds no text that djc can read, or none from some line on.
class NotText : public Error {
 public:
  using Error::Error;
};

}  // namespace djc
