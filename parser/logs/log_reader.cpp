#include "parser/logs/log_reader.hpp"

#include <algorithm>
#include <optional>

#include <fmt/format.h>

#include "parser/text/ascii.hpp"
#include "scheduler/model/words.hpp"

namespace djc {
namespace {

using namespace std::chrono_literals;

// The $ of $HASP is left out, since it varies with the code page.
constexpr auto message_ids = spellings("IAT2000 ", "HASP373 ", "IEF403I ", "IEF404I ", "IEF450I ", "IEF453I ",
                                       "HASP395 ", "IEFC452I ", "IEF452I ");

std::optional<int> digits_at(std::string_view text, std::size_t offset, std::size_t count) {
  const std::optional<std::int64_t> number =
      offset + count <= text.size() ? to_number(text.substr(offset, count)) : std::nullopt;
  return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

/// The three parts of a time, `stride` characters apart.
std::optional<Duration> clock_at(std::string_view text, std::size_t stride) {
  const int hours = digits_at(text, 0, 2).value_or(99);
  const int minutes = digits_at(text, stride, 2).value_or(99);
  const int seconds = digits_at(text, 2 * stride, 2).value_or(99);
  return hours < 24 && minutes < 60 && seconds < 60
             ? std::optional(hours * 1h + minutes * 1min + seconds * 1s)
             : std::nullopt;
}

/// hh:mm:ss or hh.mm.ss, which may follow a carriage control character.
std::optional<Duration> punctuated_clock(std::string_view word) {
  const std::size_t mark = word.find_first_of(":.", 2);
  if (mark > 3 || mark + 3 >= word.size() || word[mark + 3] != word[mark]) return std::nullopt;
  return clock_at(word.substr(mark - 2), 3);
}

/// yyddd or yyyyddd
std::optional<Date> julian_date(std::string_view word) {
  if ((word.size() != 5 && word.size() != 7) || !to_number(word)) return std::nullopt;
  int year = digits_at(word, 0, word.size() - 3).value_or(0);
  if (word.size() == 5) year += year < 70 ? 2000 : 1900;
  const int day = digits_at(word, word.size() - 3, 3).value_or(0);
  if (year < 1970 || year > 2100 || day < 1 || day > 366) return std::nullopt;
  return Date(std::chrono::year(year) / 1 / 1) + std::chrono::days(day - 1);
}

/// The day that a job log announces: WEDNESDAY, 07 JAN 2026.
std::optional<Date> announced_date(std::string_view line) {
  constexpr auto months =
      spellings("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  const std::size_t weekday = line.find("DAY,");
  if (weekday == std::string_view::npos) return std::nullopt;
  std::string_view rest = trim_left(line.substr(weekday + 4));
  const std::int64_t day = to_number(take_field(rest)).value_or(0);
  const auto month = std::ranges::find(months, take_field(rest)) - months.begin() + 1;
  const int year = digits_at(rest, 0, 4).value_or(0);
  const auto date =
      std::chrono::year(year) / static_cast<int>(month) / static_cast<int>(std::min<std::int64_t>(day, 32));
  return date.ok() && year >= 1970 ? std::optional(Date(date)) : std::nullopt;
}

/// JOB00418 or J0123456, and the like for started tasks and TSO users.
bool is_job_id(std::string_view word) {
  if (word.size() != 8) return false;
  return is_among(word.substr(0, 3), "JOB STC TSU")
             ? to_number(word.substr(3)).has_value()
             : is_among(word.substr(0, 1), "J S T") && to_number(word.substr(1));
}

/// JOB00418 and J0000418 are one job.
Name same_form(std::string_view job_id) {
  return job_id.starts_with("JOB") ? Name("J00" + std::string(from(job_id, 3))) : Name(job_id);
}

struct Stamp {
  std::optional<Date> date;
  std::optional<Duration> time;
  std::string_view job_id;
};

Stamp stamp_in(std::string_view before) {
  Stamp stamp;
  std::optional<Date> date;
  for (before = trim_left(before); !before.empty();) {
    const std::string_view word = take_field(before);
    if (stamp.job_id.empty() && is_job_id(word)) stamp.job_id = word;
    if (stamp.time) continue;
    // DLOG has hhmmsst, which only the date before it tells from other numbers.
    stamp.time = date && word.size() == 7 && to_number(word) ? clock_at(word, 2) : punctuated_clock(word);
    if (stamp.time) stamp.date = date;
    date = julian_date(word);
  }
  return stamp;
}

}  // namespace

bool LogReader::read(LineReader lines) {
  const std::size_t known = messages.size() + unreadable + not_batch;
  day_ = undated_ -= std::chrono::days(3650);
  last_time_ = {};
  while (const std::optional<Line> line = lines.next()) {
    if (const std::optional<Date> date = announced_date(line->text)) {
      day_ = *date;
      last_time_ = stamp_in(line->text).time.value_or(0s);
    }
    take_line(line->text);
  }
  return messages.size() + unreadable + not_batch > known;
}

void LogReader::take_line(std::string_view line) {
  std::size_t count = 0;
  std::size_t id = 0;
  std::size_t start = 0;
  for (std::size_t tried = 0; tried < message_ids.size(); ++tried) {
    for (auto at = line.find(message_ids.at(tried)); at != std::string_view::npos;
         at = line.find(message_ids.at(tried), at + 1)) {
      ++count;
      id = tried;
      start = at;
    }
  }
  // With its line ends lost, there is no telling which time is whose.
  if (count > 1) unreadable += count;
  if (count == 1)
    take(static_cast<LogMessage::Id>(id), up_to(line, start),
         trim_left(from(line, start + message_ids.at(id).size())));
}

void LogReader::take(LogMessage::Id id, std::string_view before, std::string_view after) {
  using Id = LogMessage::Id;
  Stamp stamp = stamp_in(before);
  if (const std::size_t time = after.find("TIME="); !stamp.time && time != std::string_view::npos)
    stamp.time = punctuated_clock(after.substr(time + 5));
  if (after.starts_with("JOB ") && (id == Id::iat2000 || id >= Id::iefc452i)) take_field(after);
  // Older systems give the number first.
  std::string numbered;
  if (const std::string_view digits = up_to(after, after.find_first_of(" ,"));
      id == Id::iat2000 && to_number(digits)) {
    numbered = fmt::format("J{:0>7}", digits);
    stamp.job_id = numbered;
    after = trim_left(from(after, digits.size() + 1));
  }
  const std::string_view job(after.begin(), std::ranges::find_if_not(after, is_name_character));
  after.remove_prefix(job.size());
  if (const std::string_view own = up_to(from(trim_left(after), 1), 8); id == Id::iat2000 && is_job_id(own))
    stamp.job_id = own;
  if (!stamp.time || !is_name(job)) return void(++unreadable);
  // Less than this is the end of summer time, or systems whose messages cross.
  if (*stamp.time + 2h < last_time_) ++day_;
  day_ = stamp.date.value_or(day_);
  last_time_ = *stamp.time;
  if (!stamp.job_id.empty() && stamp.job_id.front() != 'J') return void(++not_batch);
  const bool says_failed =
      after.find("ABEND") != std::string_view::npos || after.find("JCL ERROR") != std::string_view::npos;
  messages.push_back({id, day_ + *stamp.time, Name(job), same_form(stamp.job_id),
                      id == Id::ief450i || id == Id::ief453i || (id == Id::hasp395 && says_failed)});
}

}  // namespace djc
