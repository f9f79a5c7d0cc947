#include "cli/session/editor.hpp"

#include <algorithm>

#include "cli/session/arguments.hpp"
#include "cli/text/findings.hpp"
#include "parser/edit/job_edits.hpp"
#include "parser/edit/stub.hpp"
#include "parser/edit/text_edits.hpp"
#include "parser/rexx/procedure.hpp"
#include "parser/text/password_mask.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

QualifiedName job_name_argument(const std::string& text) {
  const JobRef ref = job_argument(text);
  if (const auto* name = std::get_if<QualifiedName>(&ref)) return *name;
  throw Error(fmt::format("'{}' is not a name", text), "write NAME or NET.NAME");
}

Name plain_name_argument(const std::string& text) {
  if (is_name(to_upper(text))) return Name(to_upper(text));
  throw Error(fmt::format("'{}' is not a name", text),
              "a name has 1 to 8 of A-Z, 0-9, $, # and @, and does not begin with a digit");
}

/// A card that cannot be read may name the very job that is being changed.
void require_known_design(const Document& document) {
  for (const Finding& error : document.errors) {
    const StatementPlace* statement = document.statement_on(error.span.line - 1);
    if (statement != nullptr && statement->is(Verb::net))
      throw document.fault_at(error.span.line - 1, error.message,
                              "mend it first; `djc check --fix` may do that");
  }
}

}  // namespace

void Editor::apply(std::span<const Edit> edits) {
  while (!edits.empty()) {
    // Changes that follow each other are made together, so that only their result has to be legal.
    const auto changes = std::span(
        edits.begin(), std::ranges::find_if(edits, [](const Edit& edit) { return edit.flag != "--change"; }));
    const Edit& edit = edits.front();
    const std::size_t updates = files_.updates();
    if (!changes.empty()) {
      change(changes);
    } else if (edit.flag == "--rexx") {
      run_rexx(edit.words.front());
    } else if (edit.flag == "--stub") {
      for (std::size_t index = 0; index < files_.size(); ++index)
        files_.update(index, stubbed(files_[index]));
    } else {
      edit_design(edit);
    }
    if (changes.empty() && files_.updates() == updates) note_idle(edit.flag, "changes nothing", "");
    edits = edits.subspan(std::max<std::size_t>(changes.size(), 1));
  }
}

void Editor::rewrite_each(const std::function<void(Rewrite&)>& work) {
  for (std::size_t index = 0; index < files_.size(); ++index) {
    Rewrite rewrite(files_[index], mode_);
    work(rewrite);
    files_.update(index, rewrite);
  }
}

void Editor::change(std::span<const Edit> changes) {
  std::vector<Substitution> substitutions;
  for (const Edit& edit : changes) {
    const std::string& old = edit.words.at(0);
    const std::string& text = edit.words.at(1);
    substitutions.push_back({old, text});
    if (old.empty() || !is_utf8(old) || !is_utf8(text) || text.find_first_of("\r\n") != std::string::npos) {
      throw Error("--change needs some text to find, and one line of text to put in its place");
    }
  }
  rewrite_each([&](Rewrite& rewrite) {
    for (const std::size_t line : change_text(rewrite, substitutions, mode_)) {
      print_remark(
          terminal_.errors(), Severity::warning,
          rewrite.document.fault_at(line, "this comment is left as it is, since the change does not fit", "")
              .what());
    }
  });
  for (const Substitution& one : substitutions) {
    if (!one.has_matched)
      note_idle("--change " + without_secrets(one.old), "matches nothing",
                "case matters, and comment fields and sequence numbers are not searched");
  }
}

void Editor::note_idle(const std::string& edit, std::string_view what, std::string_view help) {
  const std::string message = fmt::format("{} {}", edit, what);
  print_remark(terminal_.errors(), Severity::warning, message, help);
  files_.unseen.push_back({OmissionKind::line, "", 0, edit, message});
}

void Editor::run_rexx(const std::string& path) {
  RexxProcedure procedure(open_text(path, encoding_option(options_)),
                          [&](std::string_view said) { terminal_.errors().line(said); });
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

void Editor::edit_design(const Edit& edit) {
  Design design;
  for (std::size_t index = 0; index < files_.size(); ++index) {
    if (edit.flag != "--set") require_known_design(files_[index]);
    for (const SharedDefinition& job : files_[index].jobs) design.add(job);
  }
  DesignChange change(design);
  const auto job = [&](std::size_t word) { return change.find(job_name_argument(edit.words.at(word))); };
  if (edit.flag == "--set") {
    const JobDefinition& coded = design[job(0)];
    const std::string setting = to_upper(edit.words.at(1));
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
      throw Error(fmt::format("'{}' is not KEY=VALUE", setting),
                  "write it as NHOLD=2; with no value, the keyword is removed");
    return rewrite_each([&](Rewrite& rewrite) {
      if (rewrite.document.file.path() == *coded.file)
        set_keyword(rewrite, coded, setting.substr(0, equals), setting.substr(equals + 1));
    });
  }
  if (!edit.flag.starts_with("--rename")) design.link();
  if (edit.flag == "--link") change.link(job(0), job(1));
  if (edit.flag == "--unlink") change.unlink(job(0), job(1));
  if (edit.flag == "--detach") change.detach(job(0));
  if (edit.flag == "--rename-job") change.rename_job(job(0), plain_name_argument(edit.words.at(1)));
  if (edit.flag == "--rename-net")
    change.rename_net(plain_name_argument(edit.words.at(0)), plain_name_argument(edit.words.at(1)));
  reshape(design, change);
  if (!edit.flag.starts_with("--rename")) return;
  const QualifiedName old = edit.flag == "--rename-job"
                                ? design[job(0)].qualified_name()
                                : QualifiedName{plain_name_argument(edit.words.at(0)), Name()};
  rewrite_each(
      [&](Rewrite& rewrite) { rename_in_claims(rewrite, old, plain_name_argument(edit.words.at(1))); });
}

void Editor::reshape(const Design& design, const DesignChange& change) {
  using Draft = decltype(change.changed)::value_type;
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
