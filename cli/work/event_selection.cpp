#include "cli/work/event_selection.hpp"

#include <deque>
#include <variant>

#include "scheduler/model/ids.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

class EventFilter final : public EventSink {
 public:
  EventFilter(const EventSelection& selection, const State& state, EventSink& sink)
      : net_(selection.net), last_(selection.last), sink_(sink) {
    if (!selection.job) return;
    const JobRef& ref = *selection.job;
    const Job job = require_job(state, ref);
    const auto* name = std::get_if<QualifiedName>(&ref);
    if (name != nullptr && name->job == job.name) {
      name_ = job.qualified_name();
    } else {
      number_ = job.number;
    }
  }

  void finish() {
    for (const Event& event : tail_) sink_.on_event(event);
  }

  void on_event(const Event& event) override {
    if (!net_.empty() && event.subject.net != net_) return;
    if ((number_ && event.job != number_) || (name_ && event.subject != name_)) return;
    if (!last_) return sink_.on_event(event);
    tail_.push_back(event);
    if (tail_.size() > last_) tail_.pop_front();
  }

 private:
  Name net_;
  std::optional<std::size_t> last_;
  EventSink& sink_;
  std::optional<JobNumber> number_;
  std::optional<QualifiedName> name_;

  std::deque<Event> tail_;
};

}  // namespace

void read_selected_events(Store& store, const State& state, const EventSelection& selection,
                          EventSink& sink) {
  EventFilter filter(selection, state, sink);
  store.read_events(filter);
  filter.finish();
}

}  // namespace djc
