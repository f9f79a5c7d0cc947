#include "parser/rexx/procedure.hpp"

#include <fmt/format.h>

#include "parser/rexx/confined_process.hpp"
#include "parser/rexx/dialect.hpp"
#include "parser/rexx/interpreter.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/error.hpp"

namespace djc {
namespace {

// Both are for one statement.
constexpr std::chrono::seconds rexx_time_limit(5);
constexpr std::size_t most_said_lines = 10'000;

struct RexxOutcome {
  std::optional<std::string> outrec;
  std::string result;  ///< Of RETURN or EXIT.
};

std::string whole_source(LineReader lines) {
  std::string source;
  constexpr std::size_t columns = 72;
  std::optional<bool> is_numbered;
  while (const std::optional<Line> line = lines.next()) {
    const std::u32string card = widened(line->text);
    // As TSO does, this goes by the first line.
    if (!is_numbered) is_numbered = card.size() == columns + 8 && to_number(narrowed(card.substr(columns)));
    source.append(narrowed(card.substr(0, *is_numbered ? columns : card.size()))) += '\n';
  }
  return source + '\n';
}

}  // namespace

struct RexxProcedure::Parts {
  Parts(std::string path, const std::string& source, std::function<void(std::string_view)> listener)
      : file(std::move(path)),
        say(std::move(listener)),
        interpreter([&](const Channel& parent) { serve_rexx(file, source, parent); }) {}

  [[nodiscard]] RexxOutcome run(const std::string& statement) const {
    const auto limit = Channel::Clock::now() + rexx_time_limit;
    interpreter.channel().send(rexx_message::statement, statement);
    RexxOutcome outcome;
    std::size_t said = 0;
    while (std::optional<Channel::Message> message = interpreter.channel().receive(limit)) {
      if (message->kind == rexx_message::failed) throw Error(message->text);
      if (message->kind == rexx_message::returned) return {outcome.outrec, to_upper(trim(message->text))};
      if (message->kind == rexx_message::outrec) {
        outcome.outrec = std::move(message->text);
        continue;
      }
      // A long line counts as the many that it fills.
      said += 1 + message->text.size() / 100;
      if (said > most_said_lines)
        throw Error(file + " writes more than 10,000 lines with SAY for one statement, which is the limit");
      say(message->text);
    }
    if (Channel::Clock::now() >= limit)
      throw Error(fmt::format("{} runs for more than {} seconds on one statement, which is the limit", file,
                              rexx_time_limit.count()));
    throw Error(
        fmt::format("{} has crashed the interpreter: it calls itself without end, or needs more than {} MiB",
                    file, ConfinedProcess::memory_mib));
  }

  std::string file;
  std::function<void(std::string_view)> say;
  ConfinedProcess interpreter;
  bool stopped = false;
};

RexxProcedure::RexxProcedure(LineReader source, std::function<void(std::string_view)> say) {
  std::string file = source.file();
  parts_ =
      std::make_unique<Parts>(std::move(file), for_regina(whole_source(std::move(source))), std::move(say));
}

RexxProcedure::~RexxProcedure() = default;

std::string RexxProcedure::run(const std::string& statement) {
  if (parts_->stopped) return statement;
  const auto [outrec, result] = parts_->run(statement);
  if (result == "DROP") return "//";
  parts_->stopped = result == "STOP" || result == "STOP IMMEDIATE";
  if (result == "STOP IMMEDIATE") return statement;
  if (!parts_->stopped && !result.empty() && to_number(result) != 0)
    throw Error(
        fmt::format("{} ends with '{}', and only nothing, 0, DROP, STOP and STOP IMMEDIATE mean success",
                    parts_->file, up_to(result, 80)));
  // In REXX, a variable with no value stands for its own name.
  if (!outrec || outrec == "OUTREC") throw Error(parts_->file + " ends with no value in OUTREC");
  return *outrec;
}

}  // namespace djc
