#include "cli/arguments/edit_options.hpp"

#include <cstddef>
#include <string>

#include "cli/arguments/values.hpp"
#include "parser/edit/text_edits.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

using Words = std::vector<std::string>;

Edit::Kind read_change(const Words& words) {
  const std::string& old = words.at(0);
  const std::string& text = words.at(1);
  if (old.empty() || !is_utf8(old) || !is_utf8(text) || text.find_first_of("\r\n") != std::string::npos)
    throw Error("--change needs some text to find, and one line of text to put in its place");
  return Substitution{old, text};
}

Edit::Kind read_setting(const Words& words) {
  const QualifiedName job = job_name_argument(words.at(0));
  const std::string setting = to_upper(words.at(1));
  const std::size_t equals = setting.find('=');
  if (equals == std::string::npos)
    throw Error(fmt::format("'{}' is not KEY=VALUE", setting),
                "write it as NHOLD=2; with no value, the keyword is removed");
  return SetKeyword{job, setting.substr(0, equals), setting.substr(equals + 1)};
}

template <typename Kind>
Edit::Kind read_two_jobs(const Words& words) {
  return Kind{job_name_argument(words.at(0)), job_name_argument(words.at(1))};
}

Edit::Kind read_job_rename(const Words& words) {
  return RenameJob{job_name_argument(words.at(0)), plain_name_argument(words.at(1))};
}

Edit::Kind read_net_rename(const Words& words) {
  return RenameNet{plain_name_argument(words.at(0)), plain_name_argument(words.at(1))};
}

Edit::Kind read_rexx(const Words& words) { return RunRexx{words.at(0)}; }
Edit::Kind read_detach(const Words& words) { return DetachJob{job_name_argument(words.at(0))}; }
Edit::Kind read_stub(const Words& /*words*/) { return StubJobs(); }

}  // namespace

void declare_edits(Usage& usage, std::vector<Edit>& edits) {
  const auto add = [&](const std::string& flag, const Words& types, Edit::Kind (*read)(const Words&),
                       const std::string& help) {
    const auto take = [&edits, flag, read](const Words& words) { edits.push_back({flag, read(words)}); };
    usage.in_order(flag, types, take, help).under_heading("Edits, made in the order given");
  };
  add("--change", {"OLD", "NEW"}, read_change, "Replace text");
  add("--rexx", {"FILE"}, read_rexx,
      "Pass each statement through a REXX procedure (not in the standalone programs)");
  add("--link", {"A", "B"}, read_two_jobs<LinkJobs>, "Make job A release job B");
  add("--unlink", {"A", "B"}, read_two_jobs<UnlinkJobs>, "Make job A no longer release job B");
  add("--rename-job", {"OLD", "NEW"}, read_job_rename, "Rename a job wherever it is named");
  add("--rename-net", {"OLD", "NEW"}, read_net_rename, "Rename a network wherever it is named");
  add("--set", {"JOB", "KEY=VALUE"}, read_setting, "Set a keyword of //*NET or //*MAIN");
  add("--detach", {"JOB"}, read_detach,
      "Take a job out of its network, and link its predecessors to its successors");
  add("--stub", {}, read_stub, "Replace the steps of each job by one IEFBR14 step");
}

}  // namespace djc
