#include "tests/support/night.hpp"

#include <algorithm>

#include <fmt/ranges.h>

#include "parser/scenario/scenario_reader.hpp"
#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {

TestNight& TestNight::run(const std::string& lines) {
  const Scenario scenario = read_scenario(LineReader(bytes_of(lines), "night"), [] { return default_clock; });
  for (const Finding& finding : scenario.findings) {
    INFO(finding.card << ": " << finding.message);
    REQUIRE(finding.severity == Severity::note);
  }
  for (const Statement& statement : scenario.statements) {
    const std::optional<Verdict> verdict = apply_statement(state, statement, *this, *this);
    INFO(statement.text << " with " << states());
    if (verdict) CHECK(verdict->passed);
  }
  return *this;
}

TestNight& TestNight::submit(std::string_view shorthand) {
  return run("submit <<END\n" + jcl_of(shorthand) + "END");
}

std::string TestNight::states() const {
  std::vector<std::string> texts;
  for (const Job& job : state.jobs.all()) texts.push_back(fmt::format("{} {}", job.name, job.state));
  return fmt::format("{}", fmt::join(texts, ", "));
}

std::string TestNight::starts() const {
  std::vector<std::string> texts;
  for (const Event& event : events) {
    if (event.kind == EventKind::started)
      texts.push_back(fmt::format("{} {}", event.subject.job, (event.time - default_clock).count()));
  }
  return fmt::format("{}", fmt::join(texts, ", "));
}

std::size_t TestNight::count(EventKind kind) const {
  return static_cast<std::size_t>(std::ranges::count(events, kind, &Event::kind));
}

void TestNight::read(const Deck& deck, JobReceiver& receiver) {
  for (const ReadJob& job : read_jcl(deck.text.value_or(""), state.catalog).jobs)
    receiver.admit(job.definition);
}

}  // namespace djc
