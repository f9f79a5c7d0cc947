#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/results/reply.hpp"
#include "cli/terminal/output.hpp"
#include "cli/terminal/progress.hpp"
#include "cli/text/expectations.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/log.hpp"
#include "cli/wording/inquiry.hpp"
#include "cli/work/common/observer.hpp"
#include "scheduler/engine/expectations.hpp"
#include "scheduler/model/commands.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// Shows on the terminal what work finds on its way.
class TerminalObserver final : public Observer {
 public:
  /// With `output_is_data`, standard output is left to JSON or a drawing.
  explicit TerminalObserver(Terminal& terminal, bool output_is_data = false)
      : terminal_(terminal), output_is_data_(output_is_data), progress_(terminal) {}

  void on_finding(const Finding& finding) override { print_finding(terminal_.errors(), finding); }
  void on_failed_expectation(const State& state, const Statement& statement,
                             const Verdict& verdict) override {
    print_failed(output_is_data_ ? terminal_.err : terminal_.out, state, statement, verdict);
  }
  void on_warning(std::string_view message, std::string_view help) override {
    print_remark(terminal_.errors(), Severity::warning, message, help);
  }
  void on_note(std::string_view message) override {
    if (gives_notes) print_remark(terminal_.errors(), Severity::note, message);
  }
  void on_inquiry(const Inquiry& inquiry, const State& state) override {
    if (!answers_inquiries) return;
    output_is_data_ ? replies.push_back(reply_to(inquiry, state))
                    : print_reply(terminal_.out, reply_to(inquiry, state));
  }
  void on_rexx_output(std::string_view line) override { terminal_.errors().line(line); }
  // A pager must not keep the store locked.
  void on_store_locked() override { terminal_.out.hold(); }
  void on_store_unchanged() override { terminal_.err.line("  The store was not changed."); }
  void on_progress(const std::function<std::string()>& text) override { progress_.update(text); }
  void on_progress_ended() noexcept override { progress_.wipe(); }

  bool answers_inquiries = false;
  bool gives_notes = true;
  std::vector<Reply> replies;  ///< Those that were not printed, since the output is data.

 private:
  Terminal& terminal_;
  bool output_is_data_;
  Progress progress_;
};

}  // namespace djc
