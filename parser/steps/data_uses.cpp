#include "parser/steps/data_uses.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <span>

#include <fmt/format.h>

#include "parser/steps/data_set_name.hpp"
#include "parser/steps/idcams.hpp"
#include "parser/steps/iebcopy.hpp"
#include "parser/steps/utilities.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// &NAME with no value is an old way to write a temporary data set.
bool may_be_temporary(std::string_view name) {
  return name.starts_with('&') && is_name(DataSetName(from(name, 1)).base);
}

DataAccess access_by_disp(const DdOperands& dd, const DataSetName& name, std::optional<DataAccess> known) {
  if (dd.is_deleted) return DataAccess::deletes;
  if (dd.status == DataStatus::created || (dd.status == DataStatus::extended && name.generation > 0))
    return DataAccess::creates;
  return known.value_or(dd.status == DataStatus::shared ? DataAccess::reads : DataAccess::updates);
}

class UseFinder {
 public:
  UseFinder(DraftJob& draft, const TextOfDataSet& text_of)
      : draft_(draft), job_(draft.job), text_of_(text_of) {}

  void find() {
    std::size_t named = 0;
    for (const DraftStep& step : draft_.steps)
      named += static_cast<std::size_t>(
          std::ranges::count_if(step.dds, [](const DraftDd& dd) { return !dd.operands.data_set.empty(); }));
    job_.uses.reserve(named + draft_.job_dds.size());
    for (const DraftDd& dd : draft_.job_dds) add_dd(dd, std::nullopt, Name());
    for (const StepIndex step : step_indexes(job_.steps.size())) add_step(step);
  }

 private:
  void add_step(StepIndex index) {
    const Step& step = job_.steps[index];
    by_commands_.clear();
    if (step.program == Name("IDCAMS")) add_idcams(index);
    if (step.program == Name("IEBCOPY")) add_iebcopy(index);
    if (allocates_for_itself(step.program))
      note_unknown(step.place, step.program.str(),
                   fmt::format("{} may allocate data sets for itself", step.program));
    for (const DraftDd& dd : draft_.steps[index].dds) add_dd(dd, index, step.program);
  }

  void add_iebcopy(StepIndex step) {
    for (const ControlCards::Command& card : ControlCards(draft_, step, "SYSIN", text_of_).commands)
      add_dds_of_iebcopy_card(card.text, by_commands_);
  }

  void add_idcams(StepIndex step) {
    const ControlCards cards(draft_, step, "SYSIN", text_of_);
    if (!cards.is_whole)
      note_unknown(job_.steps[step].place, "IDCAMS",
                   "djc has not read all the commands of this IDCAMS step; --library says where to look");
    for (const auto& [command, place] : cards.commands) {
      for (const auto& [coded, is_dd, access] : uses_in_idcams_command(command)) {
        const DataSetName name(coded);
        if (is_dd) {
          by_commands_[Name(coded)] = std::max(by_commands_[Name(coded)], access);
        } else if (has_symbol(name.base) || name.base.find('*') != std::string_view::npos) {
          note_unknown(place, coded, "this name has a symbol with no value, or is a pattern");
        } else if (!name.base.empty()) {
          // To delete or rename a member only changes its library.
          const bool is_of_member = !name.member.empty() && !name.generation && access != DataAccess::reads;
          job_.uses.push_back({std::string(name.base), Name("SYSIN"), place, step, name.generation,
                               is_of_member ? DataAccess::updates : access, Sharing::unclaimed,
                               access <= DataAccess::updates});
        }
      }
    }
  }

  /// What a djc card, a command or the program says of the DD statement, or of one that is deferred to it.
  [[nodiscard]] std::optional<DataAccess> known_access(const DraftDd& dd, std::optional<StepIndex> step,
                                                       Name program) const {
    if (dd.declared) return dd.declared;
    Name name = dd.name;
    for (const DraftDd& other : step ? std::span(draft_.steps[*step].dds) : std::span<DraftDd>()) {
      if (!other.operands.later_dd.empty() && Name(other.operands.later_dd) == dd.name) name = other.name;
    }
    const auto commanded = by_commands_.find(name);
    return commanded != by_commands_.end() ? commanded->second : access_by_utility(program, name);
  }

  [[nodiscard]] bool is_private(const DraftDd& dd) const {
    const std::string_view name = dd.operands.data_set;
    if (dd.operands.is_dummy || dd.operands.is_sysout || dd.operands.is_in_stream || name.starts_with("&&"))
      return true;
    if (!may_be_temporary(name)) return name.empty() && !dd.operands.has_unknown_operand;
    return std::ranges::any_of(draft_.steps, [&](const DraftStep& step) {
      return std::ranges::any_of(step.dds, [&](const DraftDd& other) {
        return other.operands.status != DataStatus::old && other.operands.status != DataStatus::shared &&
               DataSetName(other.operands.data_set).base == DataSetName(name).base;
      });
    });
  }

  void add_dd(const DraftDd& dd, std::optional<StepIndex> step, Name program) {
    const DdOperands& coded = dd.operands;
    const DraftDd* definition = draft_.definition_of(dd);
    if (definition == nullptr)
      return note_unknown(dd.place, coded.data_set,
                          "djc has not found the DD statement to which this refers");
    if (is_private(dd) || (definition != &dd && is_private(*definition))) return;
    const DataSetName name(definition->operands.data_set);
    if (name.base.empty() || has_symbol(name.base) || coded.has_unknown_operand || !coded.status) {
      return note_unknown(dd.place, name.base.empty() ? coded.all : definition->operands.data_set,
                          "this DD statement has a symbol with no value, or a DISP that djc cannot read");
    }
    if (dd.may_be_incomplete && !coded.has_disp)
      return note_unknown(dd.place, coded.data_set, "its DISP may be in a member that was not found");
    const std::optional<DataAccess> known = known_access(dd, step, program);
    const bool must_exist = coded.status == DataStatus::old || coded.status == DataStatus::shared;
    // D2: generations take no part, and a symbol with no value may be one.
    const Sharing by_status = coded.status == DataStatus::shared ? Sharing::shared : Sharing::exclusive;
    const Sharing sharing = name.generation || has_symbol(name.member) ? Sharing::unclaimed : by_status;
    job_.uses.push_back({from_1252(name.base), dd.name, dd.place, step, name.generation,
                         access_by_disp(coded, name, known), sharing,
                         must_exist && program != Name("IEFBR14")});
  }

  void note_unknown(CardPlace place, std::string_view name, std::string cause) {
    job_.unknown_data.push_back({place, from_1252(name), std::move(cause)});
  }

  DraftJob& draft_;
  EffectiveJob& job_;
  const TextOfDataSet& text_of_;
  std::map<Name, DataAccess> by_commands_;  ///< What the commands of this step do to its DD names.
};

}  // namespace

void infer_data_uses(DraftJob& draft, const TextOfDataSet& text_of) {
  UseFinder(draft, text_of).find();
  draft.job.derive_locks();
}

}  // namespace djc
