#include "cli/wording/phrases.hpp"

#include <variant>
#include <vector>

#include <fmt/ranges.h>

#include "scheduler/model/commands.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/overloaded.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/model/words.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

std::string refs_text(const std::vector<JobRef>& refs, std::string_view separator) {
  std::string text;
  for (const JobRef& ref : refs) {
    // Bare digits would be taken for JES3's own job number.
    const auto* number = std::get_if<JobNumber>(&ref);
    text.append(text.empty() ? "" : separator).append(number != nullptr ? job_id(*number) : ref_text(ref));
  }
  return text;
}

char jes2_verb(Order order) { return order == Order::release ? 'A' : word(order).front(); }

std::string command_text(const ModifyGroup& command) {
  return fmt::format("${} G'{}'", jes2_verb(command.order), command.group);
}

std::string command_text(const Modify& command) {
  // JES2 knows a job by its name or its number, and by nothing else.
  if (const auto* name = command.is_jes2 ? std::get_if<QualifiedName>(&command.jobs.front()) : nullptr;
      name != nullptr && name->net.empty())
    return fmt::format("${} J'{}'", jes2_verb(command.order), name->job);
  if (command.is_jes2 && !std::holds_alternative<QualifiedName>(command.jobs.front()))
    return fmt::format("${} J{}", jes2_verb(command.order), ref_text(command.jobs.front()));
  std::string text = command.net.empty() ? "*F " : fmt::format("*F N,ID={},", command.net);
  if (!command.jobs.empty()) text += fmt::format("J={},", refs_text(command.jobs, ","));
  text += word(command.order);
  return command.order == Order::priority ? fmt::format("{}={}", text, command.priority) : text;
}

std::string command_text(const ModifyQueue& command) { return command.hold ? "*F Q,H" : "*F Q,R"; }
std::string command_text(const VaryMain& command) {
  return fmt::format("*V {},{}", command.main, command.online ? "ONLINE" : "OFFLINE");
}

std::string command_text(const SetMain& action) {
  return fmt::format("{} {}", action.up ? "restore" : "fail", action.main);
}

std::string command_text(const ModifyMain& command) {
  const std::string target =
      command.group.empty() ? fmt::format("C,{}", command.job_class) : fmt::format("G,{}", command.group);
  if (command.initiators) return fmt::format("*F G,{},{},INIT,{}", command.main, target, *command.initiators);
  return fmt::format("*F G,{},{},{}", command.main, target, command.on ? "ON" : "OFF");
}

std::string_view reason_of_hold(Hold hold) {
  switch (hold) {
    case Hold::dependencies: return "a dependency is pending";
    case Hold::group_error: return "an error has stopped its group";
    case Hold::concurrent: return "its concurrent set is not ready";
    default: return hold_text(hold);
  }
}

}  // namespace

std::string job_title(const Job& job) { return fmt::format("{} ({})", job.name, job.id()); }

std::string abend_text(Name code, bool is_ahead) {
  if (code == jcl_error_code) return is_ahead ? "will end with a JCL error" : "ended with a JCL error";
  return fmt::format("{} {}", is_ahead ? "will abend" : "abended", code);
}

std::string policy_text(Completion completion, Response response) {
  return fmt::format("{}={}", completion == Completion::normal ? "NORMAL" : "ABNORMAL", response);
}

std::string_view hold_text(Hold hold) {
  switch (hold) {
    case Hold::net_operator: return "DJC operator hold";
    case Hold::net: return "network hold";
    case Hold::job_operator: return "operator hold";
    case Hold::restart: return "restart hold";
    case Hold::dependencies: return "the wait for its dependencies";
    case Hold::group: return "group hold";
    case Hold::group_error: return "the stop of its group";
    case Hold::concurrent: return "the wait for its concurrent set";
    case Hold::until: return "HOLDUNTL";
    default: return "count";
  }
}

std::string holds_text(Holds holds, std::int64_t nhold) {
  std::string text;
  for (const Hold hold : holds.list()) {
    if (!text.empty()) text += ", ";
    text += hold == Hold::nhold ? fmt::format("NHOLD is {}", nhold) : std::string(reason_of_hold(hold));
  }
  return text;
}

std::vector<std::string> caution_texts(const Remedy& remedy) {
  std::vector<Name> waiting;
  std::vector<Name> flushed;
  std::vector<std::string> texts;
  for (const Caution& caution : remedy.cautions) {
    if (caution.kind == Caution::Kind::submits_again) {
      texts.push_back(
          fmt::format("Step {} of {} has already submitted its JCL, and a rerun submits it again.",
                      caution.submitting_step, caution.job.job));
      if (caution.failed_later)
        texts.back() +=
            fmt::format(" To avoid that, add RESTART= with a step after {}.", caution.submitting_step);
    } else {
      (caution.kind == Caution::Kind::still_waits ? waiting : flushed).push_back(caution.job.job);
    }
  }
  if (!waiting.empty())
    texts.push_back(fmt::format(
        "{} will still wait for another predecessor, which has failed or has not run.", some_of(waiting)));
  if (!flushed.empty())
    texts.push_back(
        fmt::format("When the rerun completes, it flushes {}, even in mid-run. Let the recovery end first.",
                    some_of(flushed)));
  return texts;
}

std::string step_text(const RemedyStep& step) {
  return std::visit(
      Overloaded{[](const Resubmit& resubmit) { return "resubmit " + refs_text(resubmit.jobs, " "); },
                 [](const auto& command) { return command_text(command); }},
      step.action);
}

}  // namespace djc
