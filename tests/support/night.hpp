#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "scheduler/engine/engine.hpp"

namespace djc {

/// A simulation in memory, driven by the scenario language.
class TestNight final : private DeckReader, private EventSink {
 public:
  /// Applies scenario lines. A bad line or a failed `expect` fails the test.
  TestNight& run(const std::string& lines);
  /// See jcl_of().
  TestNight& submit(std::string_view shorthand);
  TestNight& site(const std::string& deck) { return run("site <<END\n" + deck + "\nEND"); }

  /// "A completed, B held"
  [[nodiscard]] std::string states() const;
  /// "A 0, B 60": the second at which each job last started, in that order.
  [[nodiscard]] std::string starts() const;
  [[nodiscard]] std::size_t count(EventKind kind) const;

  State state;
  std::vector<Event> events;

 private:
  void read(const Deck& deck, JobReceiver& receiver) override;
  void on_event(const Event& event) override { events.push_back(event); }
};

}  // namespace djc
