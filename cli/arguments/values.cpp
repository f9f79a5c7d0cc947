#include "cli/arguments/values.hpp"

#include <variant>

#include "parser/text/ascii.hpp"
#include "parser/tokens/claim_reader.hpp"
#include "parser/tokens/literals.hpp"
#include "parser/tokens/tokens.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

template <typename Read>
auto argument(Read read) {
  try {
    return read();
  } catch (const BadLine& bad) {
    throw Error(bad.cause, bad.remedy);
  }
}

}  // namespace

JobRef job_argument(const std::string& text) {
  return argument([&] { return read_job_ref(text); });
}

JobPattern pattern_argument(const std::string& text) {
  return argument([&] { return read_pattern(text); });
}

JobState state_argument(const std::string& text) {
  return argument([&] { return read_enum<JobState>({text, text, to_lower(text)}, "a job's state"); });
}

Claim claim_argument(const std::string& text) {
  return argument([&] { return read_claim(text); });
}

Duration duration_argument(const std::string& text) {
  const std::string with_unit = to_number(text) ? text + 's' : text;
  return argument([&] { return read_duration(with_unit); });
}

Odds odds_argument(const std::string& text) {
  return argument([&] { return read_odds(text); });
}

Name net_argument(const std::string& text) {
  return argument([&] { return read_name_literal(text, "a network"); });
}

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

}  // namespace djc
