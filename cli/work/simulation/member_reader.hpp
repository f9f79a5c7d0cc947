#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "cli/work/simulation/omission_collector.hpp"
#include "parser/deck/job_reader.hpp"
#include "parser/library/libraries.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/member_source.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// Reads the jobs and Processes that others submit from the data sets of a state's catalog, each once.
class MemberReader final : public MemberSource {
 public:
  /// What is read for this very state, and not for a what-if, is told to `on_text` and `on_finding`.
  MemberReader(const State& state, Encoding encoding, OmissionCollector* collector = nullptr)
      : state_(state), encoding_(std::move(encoding)), collector_(collector) {}

  std::optional<std::vector<SharedDefinition>> jobs_in(const State& asking,
                                                       const std::vector<JclSource>& sources,
                                                       Name node) override;
  /// Whether DSN or DSN(MEMBER) is at hand.
  bool knows(const std::string& data_set);
  SharedProcess process_for(const State& asking, const ControlStatement& settings, const Deck* text) override;

  /// False if there is no source, or one is an unknown data set.
  bool read_jobs_in(const std::vector<JclSource>& sources, Name node, JclSink& sink, bool is_real);
  /// To be called when the catalog, or the way of reading, may have changed.
  void forget() {
    jobs_.clear();
    processes_.clear();
    libraries_.reset();
  }

  Libraries::Listener on_text;
  std::function<void(const Finding&)> on_finding;

 private:
  Libraries& libraries();
  std::optional<Deck> load(const std::string& data_set, bool is_real);
  [[nodiscard]] SharedProcess read_process_in(const Deck& deck, const ControlStatement& settings,
                                              bool is_real) const;

  const State& state_;
  Encoding encoding_;
  OmissionCollector* collector_;
  // The flag in each key says whether it was read for the real state.
  std::map<std::tuple<bool, std::vector<JclSource>, Name>, std::optional<std::vector<SharedDefinition>>>
      jobs_;
  std::map<std::pair<bool, std::string>, SharedProcess> processes_;
  std::optional<Libraries> libraries_;
};

}  // namespace djc
