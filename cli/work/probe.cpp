#include "cli/work/probe.hpp"

#include "cli/wording/probe_files.hpp"
#include "cli/work/simulation/session.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/error.hpp"
#include "system/path.hpp"

namespace djc {
namespace {

/// People also paste the whole statement.
std::string operands_in(std::string_view job_card) {
  std::string_view rest = trim(job_card);
  if (rest.starts_with("//")) take_field(rest);
  if (rest.starts_with("JOB ")) take_field(rest);
  return std::string(rest);
}

void require_runnable(const std::string& operands, Observer& observer) {
  Session session({}, observer);
  const Deck deck{"--job-card", job_statement_text(Name("PROBE"), operands) + "//S EXEC PGM=IEFBR14\n"};
  session.apply(Statement{.actions = {Submit{{deck}}}});
  const std::span<const Job> jobs = session.state().jobs.all();
  const bool is_plain = jobs.size() == 1 && jobs.front().state == JobState::ready &&
                        session.unseen().empty() && jobs.front().definition->effective().job_tests.empty() &&
                        !has_byte(operands, not_printable_ascii);
  if (!is_plain)
    throw Error("the probe's jobs could not run as they must with this --job-card",
                "give the operands of a JOB statement on one line, with no TYPRUN, COND or RESTART, such as  "
                "\"(ACCT),'NAME',CLASS=A,MSGCLASS=X\"");
}

}  // namespace

std::vector<std::string> write_probe(const std::string& folder, const std::string& prefix,
                                     const std::string& job_operands, Observer& observer) {
  const std::string operands = operands_in(job_operands);
  require_runnable(operands, observer);
  std::vector<FileContent> files = probe_files(prefix, operands);
  std::vector<std::string> paths;
  for (FileContent& file : files) {
    paths.push_back(file.path = path_in(folder, file.path));
    if (why_unreadable(file.path).empty() && contents_of(file.path).find(probe_mark) == std::string::npos)
      throw Error(file.path + " is there already, and is not from djc probe", "name a new folder");
  }
  make_folder(folder);
  replace_files(files);
  return paths;
}

}  // namespace djc
