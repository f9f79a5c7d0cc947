#include "cli/work/history.hpp"

#include <utility>

#include "cli/work/common/statements.hpp"
#include "parser/deck/deck_reader.hpp"
#include "parser/logs/log_reader.hpp"
#include "parser/logs/quoted_log.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/not_text.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/analysis/run_times.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {

LogHistory read_logs(const std::vector<std::string>& paths, const Encoding& encoding) {
  constexpr const char* known =
      "djc reads IEF403I, IEF404I, IEF450I, IEF453I, IEFC452I, IAT2000, $HASP373 and $HASP395";
  LogReader logs;
  std::vector<std::string> silent;
  std::vector<std::string> others;
  bool any = false;
  for (const Deck& deck : decks_of(paths)) {
    for (const std::string& path : members_of(deck.path, &others)) {
      try {
        logs.read({unquoted_log(decoded_text(open_file(path), path, encoding)), path})
            ? void(any = true)
            : silent.push_back(path);
      } catch (const NotText&) {
        if (path == deck.path) throw;
        silent.push_back(path);
      }
    }
  }
  if (!any) throw Error(fmt::format("there is no known message in {}", some_of(paths)), known);
  Omissions unseen;
  for (const std::string& path : silent)
    unseen.push_back(
        {OmissionKind::file, path, 0, "", fmt::format("it has no known message; {}", known), true});
  for (const std::string& path : others) unseen.push_back(unopened_entry(path));
  return {run_times_in(std::move(logs.messages)), logs.not_batch, logs.unreadable, std::move(unseen)};
}

}  // namespace djc
