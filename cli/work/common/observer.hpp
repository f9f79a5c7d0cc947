#pragma once

#include <exception>
#include <functional>
#include <string>
#include <string_view>

#include "scheduler/engine/expectations.hpp"
#include "scheduler/model/commands.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// Stops work whose errors the observer has been given already.
class Reported : public std::exception {};

/// Gets what work finds on its way, before there is a result. Work has no terminal of its own.
class Observer {
 public:
  virtual ~Observer() = default;

  virtual void on_finding(const Finding& finding) = 0;
  virtual void on_failed_expectation(const State& state, const Statement& statement,
                                     const Verdict& verdict) = 0;
  /// One that belongs to no line.
  virtual void on_warning(std::string_view /*message*/, std::string_view /*help*/) {}
  /// What djc has chosen to read, where the user may expect something else.
  virtual void on_note(std::string_view /*message*/) {}
  virtual void on_inquiry(const Inquiry& /*inquiry*/, const State& /*state*/) {}
  virtual void on_rexx_output(std::string_view /*line*/) {}
  /// A store has been opened for reading, and stays locked until the work ends.
  virtual void on_store_locked() {}
  /// The work stops, and nothing of it reaches the store.
  virtual void on_store_unchanged() {}
  /// This comes often, so `text` is made only if it is wanted.
  virtual void on_progress(const std::function<std::string()>& /*text*/) {}
  virtual void on_progress_ended() noexcept {}
};

}  // namespace djc
