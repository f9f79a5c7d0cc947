#include "cli/work/editing/editor.hpp"

#include <cstddef>
#include <set>
#include <variant>

#include "parser/edit/document.hpp"
#include "parser/edit/job_edits.hpp"
#include "parser/edit/mentions.hpp"
#include "parser/edit/stub.hpp"
#include "parser/jcl/outline.hpp"
#include "parser/rexx/procedure.hpp"
#include "parser/text/password_mask.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {
namespace {

/// An edit knows a network only by its name of today.
void warn_of_written_values(const Design& design, const DesignChange& change, const Dialect& dialect,
                            Observer& observer) {
  std::set<Name> written;
  for (const auto& [job, meant] : change.changed) {
    const NetCard old = design[job].net.value_or(NetCard());
    const NetCard now = meant.card.value_or(NetCard());
    if (now.id != old.id) written.insert(now.id);
    if (now.netrel && now.netrel != old.netrel) written.insert(now.netrel->net);
  }
  for (const Name net : written) {
    const auto variable = std::ranges::find_if(dialect.variables, [&](const Variable& one) {
      return one.value.size() > 1 && net.str().find(one.value) != std::string::npos;
    });
    if (variable != dialect.variables.end())
      observer.on_warning(
          fmt::format("the edit writes the NETID {} as it is, although the variable {} has the value {}", net,
                      variable->name, variable->value),
          "if the other jobs take their NETID from that variable, put it on the new card too");
  }
}

/// A card that cannot be read may name the very job that is being changed.
void require_known_design(const Document& document) {
  for (const Finding& error : document.errors) {
    const StatementPlace* statement = document.statement_on(error.span.line - 1);
    if (statement != nullptr && statement->is(Verb::net))
      throw document.fault_at(error.span.line - 1, error.message,
                              error.rule == fault::unset_variable
                                  ? error.help
                                  : "correct this card first; `djc check --fix` may be able to do it");
  }
}

}  // namespace

void Editor::apply(std::span<const Edit> edits) {
  for (const Edit& edit : edits) {
    if (!edit.is<Substitution>()) finish_changes();
    const std::size_t updates = files_.updates();
    std::visit([this](const auto& kind) { this->make(kind); }, edit.kind);
    if (!edit.is<Substitution>() && files_.updates() == updates)
      note_no_effect(edit.flag, "changes nothing", "");
  }
  finish_changes();
}

void Editor::rewrite_each(const std::function<void(Rewrite&)>& work) {
  for (std::size_t index = 0; index < files_.size(); ++index) {
    Rewrite rewrite(files_[index], mode_);
    work(rewrite);
    files_.update(index, rewrite);
  }
}

void Editor::finish_changes() {
  if (changes_.empty()) return;
  std::vector<Substitution> substitutions = std::exchange(changes_, {});
  rewrite_each([&](Rewrite& rewrite) {
    for (const std::size_t line : change_text(rewrite, substitutions, mode_)) {
      observer_.on_warning(
          rewrite.document
              .fault_at(line, "this comment was not changed, because the new text does not fit", "")
              .what(),
          {});
    }
  });
  for (const Substitution& one : substitutions) {
    if (!one.has_matched)
      note_no_effect("--change " + without_secrets(one.old), "matches nothing",
                     "case matters, and comment fields and sequence numbers are not searched");
  }
}

void Editor::note_no_effect(const std::string& edit, std::string_view what, std::string_view help) {
  const std::string message = fmt::format("{} {}", edit, what);
  observer_.on_warning(message, help);
  files_.unseen.push_back({OmissionKind::line, "", 0, edit, message});
}

void Editor::make(const RunRexx& edit) {
  RexxProcedure procedure(open_text(edit.path, encoding_),
                          [&](std::string_view said) { observer_.on_rexx_output(said); });
  rewrite_each([&](Rewrite& rewrite) {
    filter_statements(rewrite, [&](const std::string& statement, std::size_t line) {
      try {
        return procedure.run(statement);
      } catch (const Error& failure) {
        // Regina may quote the statement.
        throw Error(
            without_secrets(failure.what()),
            rewrite.document.fault_at(line, "nothing was changed; it failed on this statement", "").what());
      }
    });
  });
}

void Editor::make(const StubJobs& /*edit*/) {
  for (std::size_t index = 0; index < files_.size(); ++index) files_.update(index, stubbed(files_[index]));
}

void Editor::make(const LinkJobs& edit) {
  change_design(true, [&](const Design& /*design*/, DesignChange& change) {
    change.link(change.find(edit.from), change.find(edit.to));
  });
}

void Editor::make(const UnlinkJobs& edit) {
  change_design(true, [&](const Design& /*design*/, DesignChange& change) {
    change.unlink(change.find(edit.from), change.find(edit.to));
  });
}

void Editor::make(const DetachJob& edit) {
  change_design(
      true, [&](const Design& /*design*/, DesignChange& change) { change.detach(change.find(edit.job)); });
}

void Editor::make(const RenameJob& edit) {
  QualifiedName old;
  change_design(false, [&](const Design& design, DesignChange& change) {
    const Vertex job = change.find(edit.job);
    old = design[job].qualified_name();
    change.rename_job(job, edit.name);
  });
  rewrite_each([&](Rewrite& rewrite) { rename_in_claims(rewrite, old, edit.name); });
  for (std::size_t index = 0; index < files_.size(); ++index) {
    for (const std::size_t line : lines_that_mention(files_[index], old.job)) {
      observer_.on_warning(
          files_[index].fault_at(line, fmt::format("the old name {} remains here", old.job), "").what(),
          "if it means the job, change it too; djc does not know what a program does with it");
    }
  }
}

void Editor::make(const RenameNet& edit) {
  change_design(
      false, [&](const Design& /*design*/, DesignChange& change) { change.rename_net(edit.net, edit.name); });
  rewrite_each([&](Rewrite& rewrite) { rename_in_claims(rewrite, {edit.net, Name()}, edit.name); });
}

void Editor::make(const SetKeyword& edit) {
  const Design design = jobs_as_design();
  const JobDefinition& job = design[DesignChange(design).find(edit.job)];
  rewrite_each([&](Rewrite& rewrite) {
    if (rewrite.document.file.path() == *job.file) set_keyword(rewrite, job, edit.keyword, edit.value);
  });
}

Design Editor::jobs_as_design() const {
  Design design;
  for (std::size_t index = 0; index < files_.size(); ++index) {
    for (const SharedDefinition& job : files_[index].jobs) design.add(job);
  }
  return design;
}

void Editor::change_design(bool needs_edges,
                           const std::function<void(const Design&, DesignChange&)>& describe) {
  for (std::size_t index = 0; index < files_.size(); ++index) require_known_design(files_[index]);
  Design design = jobs_as_design();
  if (needs_edges) design.link();
  DesignChange change(design);
  describe(design, change);
  write_back(design, change);
}

void Editor::write_back(const Design& design, const DesignChange& change) {
  using Draft = decltype(change.changed)::value_type;
  warn_of_written_values(design, change, *files_.dialect, observer_);
  Vertex first = 0;
  for (std::size_t index = 0; index < files_.size(); ++index) {
    const Vertex end = first + static_cast<Vertex>(files_[index].jobs.size());
    const std::vector<std::reference_wrapper<const Draft>> changed(change.changed.lower_bound(first),
                                                                   change.changed.lower_bound(end));
    Rewrite rewrite(files_[index], mode_);
    rewrite.for_each_index(changed.size(), [&](Rewrite& part, std::size_t one) {
      const auto& [job, meant] = changed[one].get();
      reshape_job(part, design[job], meant.name, meant.card);
    });
    files_.update(index, rewrite);
    for (const Draft& draft : changed) {
      const auto& [job, meant] = draft;
      const JobDefinition& read_back = *files_[index].jobs.at(job - first);
      ensure(read_back.name == meant.name && read_back.net == meant.card,
             "an edited job reads back as it was meant");
    }
    first = end;
  }
}

}  // namespace djc
