#pragma once

#include <optional>

#include "cli/results/reply.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

/// Prints events as a console would: time, job, network, what happened, and the rule.
class LogPrinter final : public EventSink {
 public:
  explicit LogPrinter(Output& out) : out_(out) {}
  void on_event(const Event& event) override;

  [[nodiscard]] bool has_printed() const { return date_.has_value(); }

 private:
  Output& out_;
  std::optional<Date> date_;
};

void print_reply(Output& out, const Reply& reply);

}  // namespace djc
