#pragma once

#include <vector>

#include "parser/text/line_reader.hpp"
#include "scheduler/model/log_message.hpp"

namespace djc {

/// Reads DLOGs, SYSLOGs and job logs. Their columns differ from site to site, so it goes by the look of the
/// words.
class LogReader {
 public:
  /// False if the log has no message that djc knows.
  bool read(LineReader lines);

  std::vector<LogMessage> messages;
  // Known messages that were passed over.
  std::size_t unreadable = 0;  ///< With no time or no job.
  std::size_t not_batch = 0;   ///< Of started tasks and TSO users.

 private:
  void take_line(std::string_view line);
  void take(LogMessage::Id id, std::string_view before, std::string_view after);

  Date day_ = Date(std::chrono::year(1) / 1 / 1);
  Date undated_ = day_;  ///< Where the last log began.
  Duration last_time_{};
};

}  // namespace djc
