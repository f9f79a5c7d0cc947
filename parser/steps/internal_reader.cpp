#include "parser/steps/internal_reader.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "parser/cards/operands.hpp"
#include "parser/steps/utilities.hpp"

namespace djc {
namespace {

/// Empty if some of it is made while the job runs, or has a name that djc does not know.
std::vector<JclSource> copied_jcl(const DraftJob& draft, const JobDefinition& job, StepIndex step) {
  const auto has_cards = [](const DraftDd* dd) {
    return !dd->operands.is_dummy && (!dd->operands.is_in_stream || !trim(dd->data).empty());
  };
  // Control cards choose among the jobs, or change the records.
  if (std::ranges::any_of(draft.dds_named(step, "SYSIN"), has_cards)) return {};
  std::vector<JclSource> sources;
  for (const DraftDd* coded : draft.dds_named(step, "SYSUT1")) {
    const DraftDd* dd = draft.definition_of(*coded);
    if (dd == nullptr) return {};
    if (dd->operands.is_dummy) break;
    const CardPlace place = dd->place;
    if (dd->operands.is_in_stream) {
      const std::string& file = place.member == 0 ? *job.file : draft.job.member_files[place.member - 1];
      sources.push_back({"", file, job.line_of(place) + dd->data_offset, std::string(dd->data), true});
    } else if (dd->operands.data_set.empty() || has_symbol(dd->operands.data_set)) {
      return {};
    } else {
      sources.push_back({unquoted(dd->operands.data_set)});
    }
  }
  return sources;
}

/// None if the step has no SUBMIT command.
std::optional<std::vector<JclSource>> jcl_of_tso_step(const DraftJob& draft, StepIndex step,
                                                      const TextOfDataSet& text_of) {
  std::optional<std::vector<JclSource>> sources;
  for (const ControlCards::Command& command : ControlCards(draft, step, "SYSTSIN", text_of).commands) {
    const std::vector<UtilityCommand::Word> words = command_words(command.text);
    if (words.empty() || !is_among(words.front().name, "SUBMIT SUB")) continue;
    if (!sources) sources.emplace();
    std::vector<UtilityCommand::Word> names = command_words(words.front().value);
    if (names.empty() && words.size() > 1) names = {words[1]};
    for (const auto& [name, member] : names) {
      const std::string data_set =
          member.empty() ? unquoted(name) : std::string(name) + '(' + std::string(member) + ')';
      if (data_set == "*" || has_symbol(data_set)) return std::vector<JclSource>();
      sources->push_back({data_set});
    }
  }
  return sources;
}

}  // namespace

void find_submissions(DraftJob& draft, const JobDefinition& job, const TextOfDataSet& text_of) {
  const auto is_reader = [](const DraftDd& dd) {
    return dd.operands.is_internal_reader && !dd.operands.is_dummy;
  };
  for (const StepIndex step : step_indexes(draft.steps.size())) {
    const Name program = draft.job.steps[step].program;
    std::optional<std::vector<JclSource>> sources =
        is_tso(program) ? jcl_of_tso_step(draft, step, text_of) : std::nullopt;
    if (!sources && std::ranges::any_of(draft.steps[step].dds, is_reader)) {
      const bool copies =
          is_copy_program(program) && std::ranges::any_of(draft.dds_named(step, "SYSUT2"),
                                                          [&](const DraftDd* dd) { return is_reader(*dd); });
      sources = copies ? copied_jcl(draft, job, step) : std::vector<JclSource>();
    }
    if (sources) draft.job.submissions.push_back({step, *std::move(sources)});
  }
}

}  // namespace djc
