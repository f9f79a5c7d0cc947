#pragma once

// The values of the scenario language. Each failure is a BadLine.

#include "parser/text/ascii.hpp"
#include "parser/tokens/tokens.hpp"
#include "scheduler/model/behaviour.hpp"
#include "scheduler/model/expectation.hpp"

namespace djc {

std::int32_t take_number(Tokens& tokens, std::string_view what, std::int32_t min, std::int32_t max);
/// Of output, or of warnings.
std::int64_t take_amount(Tokens& tokens);
/// 90s, 40m, 1h30m, 2d
Duration take_duration(Tokens& tokens);
Duration read_duration(std::string_view typed);
/// 2% or 0.5%
Odds read_odds(std::string_view typed);
/// 2026-01-05 or 2026.005
Date read_date(std::string_view typed);
/// [DATE] TIME
TimeSpec take_time(Tokens& tokens);
/// DATE [TIME], or a TIME on the default date.
Time take_start_time(Tokens& tokens);
Name take_name(Tokens& tokens, std::string_view what);
/// Of JES3 or of Connect:Direct.
Name take_node(Tokens& tokens);
JobRef take_job(Tokens& tokens);
JobPattern take_pattern(Tokens& tokens);
JobPattern read_pattern(std::string_view typed);
/// S0C7 or U0100, which may be typed as 0C7 and U100.
Name take_abend_code(Tokens& tokens);
/// `rc N`, `abends CODE` or `jclerror`; none if the next word is none of these.
std::optional<Outcome> take_outcome(Tokens& tokens);

Name read_name_literal(std::string_view typed, std::string_view what);
JobRef read_job_ref(std::string_view typed);

/// One of an enum's words, in either case.
template <Spelled Enum>
Enum read_enum(const Token& token, std::string_view what) {
  for (const Enum value : all_values<Enum>()) {
    if (to_lower(word(value)) == token.word) return value;
  }
  fail_unknown(token, what, {words_of<Enum>.begin(), words_of<Enum>.end()});
}

template <Spelled Enum>
Enum take_enum(Tokens& tokens, std::string_view what) {
  return read_enum<Enum>(tokens.take(what), what);
}

}  // namespace djc
