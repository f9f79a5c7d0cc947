#pragma once

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "scheduler/model/control.hpp"

namespace djc {

/// A job's JES3 statements. Most jobs of a site have the same few, so copies share them until one is changed.
class Controls {
 public:
  Controls() = default;
  Controls(std::vector<ControlStatement> statements) {
    if (!statements.empty()) change() = std::move(statements);
  }

  [[nodiscard]] std::span<const ControlStatement> all() const {
    return statements_ ? std::span<const ControlStatement>(*statements_)
                       : std::span<const ControlStatement>();
  }
  [[nodiscard]] auto begin() const { return all().begin(); }
  [[nodiscard]] auto end() const { return all().end(); }
  [[nodiscard]] bool empty() const { return all().empty(); }
  [[nodiscard]] std::size_t size() const { return all().size(); }
  [[nodiscard]] const ControlStatement& back() const { return all().back(); }

  /// The statements, which are then shared with no other job.
  std::vector<ControlStatement>& change() {
    if (statements_.use_count() != 1)
      statements_ = std::make_shared<std::vector<ControlStatement>>(begin(), end());
    return *statements_;
  }

  /// Whether any says more than how much output the job may write, and where it goes.
  [[nodiscard]] bool affect_scheduling() const {
    const auto is_limit = [](const Parameter& one) { return std::holds_alternative<OutputLimit>(one.value); };
    return !std::ranges::all_of(all(), [&](const ControlStatement& statement) {
      if (statement.verb == Verb::format || statement.verb == Verb::netacct) return true;
      return (statement.verb == Verb::main || statement.verb == Verb::job) &&
             std::ranges::all_of(statement.parameters, is_limit);
    });
  }

  friend bool operator==(const Controls& one, const Controls& other) {
    return one.statements_ == other.statements_ || std::ranges::equal(one, other);
  }

 private:
  std::shared_ptr<std::vector<ControlStatement>> statements_;
};

}  // namespace djc
