#include "cli/commands/state_query.hpp"

#include <string>
#include <vector>

#include "cli/work/common/statements.hpp"
#include "parser/text/paths.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/name.hpp"
#include "store/sql/access.hpp"

namespace djc {

StateQuery::StateQuery(const StateOptions& options, const AnswerOptions& answer, Terminal& terminal,
                       Scope scope)
    : answer_(answer),
      terminal_(terminal),
      observer_(terminal, answer.json),
      session_(options.input.encoding, observer_) {
  const std::vector<std::string>& paths = options.from;
  const Encoding& encoding = options.input.encoding;
  const bool is_scenario = paths.size() == 1 && is_scenario_path(paths.front());
  Statements statements = options.input.read(observer_).setup;
  if (!paths.empty())
    append(statements, is_scenario ? read_scenario_file(paths.front(), encoding, observer_)
                                   : Statements{submit_statement(paths)});
  const Statements what_ifs = read_statements(options.what_ifs, "--if", encoding, observer_);

  if (paths.empty()) session_.open(options.store.path(), Access::read, scope);
  session_.apply(statements);
  if (!paths.empty() && !is_scenario) session_.require_jobs(paths);
  session_.apply(what_ifs);
}

Exit StateQuery::answer(const Omissions& unseen, const WriteJson& write, const PrintText& print) const {
  give_answer(unseen, answer_, terminal_, write, print);
  return exit_under_strict(exit_for(session_.tally().failed == 0), unseen, answer_);
}

}  // namespace djc
