#include "cli/work/simulation/member_reader.hpp"

#include <memory>
#include <string_view>

#include "cli/work/simulation/omission_sinks.hpp"
#include "parser/cards/card_reader.hpp"
#include "parser/cards/operands.hpp"
#include "parser/deck/job_builder.hpp"
#include "parser/jcl/jcl_cards.hpp"
#include "parser/library/data_sets.hpp"
#include "parser/process/process_reader.hpp"
#include "parser/process/settings.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/catalog.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

class JobCollector final : public JclSink {
 public:
  explicit JobCollector(std::function<void(const Finding&)> report) : report_(std::move(report)) {}

  void on_job(ReadJob job) override {
    for (Finding& finding : job.findings) on_finding(std::move(finding));
    jobs.push_back(std::move(job.definition));
  }
  void on_finding(Finding finding) override {
    if (report_) report_(finding);
  }

  std::vector<std::shared_ptr<JobDefinition>> jobs;

 private:
  std::function<void(const Finding&)> report_;
};

/// A piece with no JOB statement goes on from the one before, as when a shop keeps its JOB cards in one
/// member.
bool begins_a_job(const std::string& text) {
  for (const std::string_view line : lines_in(text)) {
    if (line.starts_with("//") && !line.starts_with("//*")) return is_job_card({0, line, line});
  }
  return false;
}

/// Where the Process may be, in the order searched.
std::vector<std::string> places_of(const ControlStatement& settings) {
  if (settings.parameter("PROC") == nullptr) return {to_upper(setting_text(settings, "DSN"))};
  const std::string libraries = setting_text(settings, "DMPUBLIB");
  std::vector<std::string> places;
  for (const std::string_view library : items_of(libraries.empty() ? any_library : libraries))
    places.push_back(fmt::format("{}({})", library, to_upper(setting_text(settings, "PROC"))));
  return places;
}

}  // namespace

Libraries& MemberReader::libraries() {
  return libraries_ ? *libraries_ : libraries_.emplace(state_.catalog, state_.dialect, encoding_);
}

bool MemberReader::knows(const std::string& data_set) { return libraries().source_of(data_set).has_value(); }

std::optional<Deck> MemberReader::load(const std::string& data_set, bool is_real) {
  const std::optional<DataSet> source = libraries().source_of(data_set);
  if (!source) return std::nullopt;
  const std::string path = shortest_path(source->path);
  Deck deck{path, masked_data_set({path, source->text, source->first_line}, encoding_), source->first_line};
  if (collector_ != nullptr && !source->text) collector_->note_use_of(path);
  if (is_real && on_text) on_text({source->name, path}, *deck.text);
  return deck;
}

bool MemberReader::read_jobs_in(const std::vector<JclSource>& sources, Name node, JclSink& sink,
                                bool is_real) {
  std::vector<Deck> decks;
  for (const JclSource& source : sources) {
    std::optional<Deck> deck = source.data_set.empty() ? Deck{source.file, source.text, source.first_line}
                                                       : load(source.data_set, is_real);
    if (!deck) return false;
    const std::string text = deck->text.value_or("");
    // The members of a folder are jobs of their own.
    const bool goes_on =
        !decks.empty() && (source.is_in_stream || !source.data_set.empty()) && !begins_a_job(text);
    goes_on ? void(decks.back().text = decks.back().text.value_or("") + text)
            : decks.push_back(*std::move(deck));
  }
  Libraries libraries(state_.catalog, state_.dialect, encoding_, is_real ? on_text : nullptr);
  OmissionCollector nobody;
  OmissionJclSink collecting(collector_ != nullptr ? *collector_ : nobody, sink);
  for (const Deck& deck : decks)
    read_jobs(CardReader(open_deck(deck, encoding_)),
              {state_.site, state_.dialect, libraries, true, state_.date_form,
               node == state_.site.home ? Name() : node, true},
              collecting);
  return !decks.empty();
}

std::optional<std::vector<SharedDefinition>> MemberReader::jobs_in(const State& asking,
                                                                   const std::vector<JclSource>& sources,
                                                                   Name node) {
  const bool is_real = &asking == &state_;
  const auto [known, is_new] = jobs_.try_emplace({is_real, sources, node});
  JobCollector collector(is_real && is_new ? on_finding : nullptr);
  if (!is_new || !read_jobs_in(sources, node, collector, is_real)) return known->second;
  // X2
  for (const auto& job : collector.jobs) {
    if (!state_.site.accepts_node(node) && job->fault.empty())
      job->fault = fmt::format("the site defines no node {}", node);
  }
  return known->second.emplace(collector.jobs.begin(), collector.jobs.end());
}

SharedProcess MemberReader::process_for(const State& asking, const ControlStatement& settings,
                                        const Deck* text) {
  const bool is_real = &asking == &state_;
  if (text != nullptr) return read_process_in(*text, settings, is_real);
  std::string key;
  for (const Parameter& setting : settings.parameters)
    key.append(setting.keyword).append("=").append(setting.coded) += '\n';
  SharedProcess& process = processes_[{is_real, std::move(key)}];
  if (process) return process;
  const std::vector<std::string> places = places_of(settings);
  for (const std::string& place : places) {
    if (const std::optional<Deck> deck = load(place, is_real))
      return process = read_process_in(*deck, settings, is_real);
  }
  return process = std::make_shared<ProcessDefinition>(
             ProcessDefinition{.fault = fmt::format("data set {} is unknown", listed(places, "or"))});
}

SharedProcess MemberReader::read_process_in(const Deck& deck, const ControlStatement& settings,
                                            bool is_real) const {
  const ReadProcess read = read_process(open_deck(deck, encoding_), &settings, state_.date_form);
  for (const Finding& finding : read.findings) {
    if (collector_ != nullptr) collector_->add(finding);
    if (is_real && on_finding && finding.severity == Severity::error) on_finding(finding);
  }
  return read.definition;
}

}  // namespace djc
