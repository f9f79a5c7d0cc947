#include "parser/commands/other_consoles.hpp"

#include <algorithm>
#include <array>

#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

constexpr std::string_view mvs_command = "an MVS command";
constexpr std::string_view jes2_command = "a JES2 command";
constexpr std::string_view plain_verb = "not a statement";

/// The first name or number in the text; `otherwise` if there is none.
std::string first_name_in(std::string_view text, std::string_view otherwise) {
  const auto is_part = [](char c) { return is_name_character(c) || c == '.' || c == '*'; };
  const auto* first = std::ranges::find_if(text, is_part);
  const std::string_view name(first, std::find_if_not(first, text.end(), is_part));
  return std::string(name.empty() ? otherwise : name);
}

/// $HJ123, $H JOB(PAYCALC), $H 'PAYCALC' or $H JOBQ(PAYCALC)
std::string jes2_job_in(std::string_view operands) {
  for (const std::string_view prefix : {"JOBQ", "JOB", "JQ", "J"}) {
    const std::string_view rest = from(operands, prefix.size());
    if (operands.starts_with(prefix) && !rest.empty() && !is_letter(rest.front()))
      return first_name_in(rest, "job");
  }
  return first_name_in(operands, "job");
}

std::string for_jes2(std::string_view line) {
  const std::string_view operands = trim(from(line, 2));
  const std::string job = jes2_job_in(operands);
  const char verb = line.size() > 1 ? line[1] : ' ';
  if (verb == 'D' && is_among(job, "A N Q I INIT job"))
    return job == "A" ? "*I A" : job.starts_with('I') ? "*I G" : "*I Q";
  if ((verb == 'H' || verb == 'A') && is_among(job, "A Q")) return verb == 'H' ? "*F Q,H" : "*F Q,R";
  switch (verb) {
    case 'D': return "*I J=" + job;
    case 'H': return fmt::format("*F J={},H", job);
    case 'A': return fmt::format("*F J={},R", job);
    case 'C':
    case 'P': return fmt::format("*F J={},C", job);
    case 'E': return "resubmit " + job;
    case 'T':
      return fmt::format("*F J={},{}", job,
                         operands.find(",C") != std::string_view::npos ? "CLASS=class" : "P=priority");
    default: return "";
  }
}

std::string for_display(std::string_view operands) {
  if (!is_among(first_name_in(operands, "A"), "A J JOBS")) return "";
  const std::string job = first_name_in(from(operands, operands.find(',')), "L");
  return is_among(job, "L LIST ALL A") ? "*I A" : "*I J=" + job;
}

}  // namespace

std::optional<Equivalent> equivalent_of(std::string_view line) {
  // SDSF takes a command behind a slash.
  const std::string upper = to_upper(trim(from(line, line.starts_with('/') ? 1 : 0)));
  if (upper.starts_with('$')) return Equivalent{jes2_command, for_jes2(upper)};
  std::string_view operands = upper;
  const std::string_view verb = take_field(operands);
  const std::string job = first_name_in(operands, "job");
  if (is_among(verb, "C FORCE")) return Equivalent{mvs_command, fmt::format("*F J={},C", job)};
  if (is_among(verb, "D DISPLAY")) return Equivalent{mvs_command, for_display(operands)};
  if (is_among(verb, "V VARY"))
    return Equivalent{
        mvs_command,
        fmt::format("*V main,{}", operands.find(",ON") != std::string_view::npos ? "ONLINE" : "OFFLINE")};
  if (is_among(verb, "E RESET")) return Equivalent{mvs_command, fmt::format("*F J={},P=priority", job)};
  if (is_among(verb, "S P R K T RO")) return Equivalent{mvs_command, ""};
  if (is_among(verb, "CANCEL KILL PURGE STOP")) return Equivalent{plain_verb, fmt::format("*F J={},C", job)};
  if (is_among(verb, "RERUN RESTART RETRY")) return Equivalent{plain_verb, "resubmit " + job};
  if (verb == "HOLD") return Equivalent{plain_verb, fmt::format("*F J={},H", job)};
  if (verb == "RELEASE") return Equivalent{plain_verb, fmt::format("*F J={},R", job)};
  if (is_among(verb, "F MODIFY") && !is_among(job, "N J Q G L V")) return Equivalent{mvs_command, ""};
  if (is_among(verb, "F I X MODIFY INQUIRY CALL")) return Equivalent{plain_verb, '*' + upper};
  return std::nullopt;
}

}  // namespace djc
