#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "cli/work/common/interruption.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/simulation/member_reader.hpp"
#include "cli/work/simulation/omission_collector.hpp"
#include "parser/deck/job_reader.hpp"
#include "parser/deck/night_reader.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/engine/engine.hpp"
#include "scheduler/model/commands.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/state.hpp"
#include "store/history.hpp"
#include "store/scope.hpp"
#include "store/sql/access.hpp"
#include "store/store.hpp"

namespace djc {

/// A state, with its engine connected to the parser, the store and an observer.
class Session final : private DeckReader, private EventSink {
 public:
  /// In memory, with nothing submitted, and the set-up not yet applied.
  Session(const ReadSettings& input, Observer& observer);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  // Before `interruption_` can end the program.
  ~Session() override { observer_.on_progress_ended(); }

  /// Takes its state from a store. With write access, all that is applied from now on is recorded there.
  /// `to_apply` are the statements that will follow, if they may have logs.
  void open(const std::string& path, Access access, Scope scope = Scope::live,
            const Statements& to_apply = {});
  /// Takes the live part of the store that another session has open for reading.
  void open_beside(const Session& other, const Statements& to_apply);

  /// It is shown the JCL that is read from now on.
  void show_text_to(TextListener listener);
  /// Events go to the listener too.
  void listen(EventSink& listener) { listener_ = &listener; }
  void stop_listening() { listener_ = nullptr; }

  /// Reads JCL under the state's site and libraries, without submitting it. A night is read by `nights`, if
  /// that is not null.
  void read(const Deck& deck, JclSink& sink, NightReader* nights = nullptr);
  /// The same, giving the observer what is wrong with it.
  void read(const Deck& deck, JobReceiver& receiver) override;

  /// The observer gets each failed expectation. It gets a refusal too, and then this throws Reported.
  void apply(const Statements& statements);
  void apply(const Statement& statement);
  /// What the state, and what follows from it, does not take into account.
  [[nodiscard]] Omissions unseen() const;
  /// Throws Error if no job and no command card has been read since the session began.
  void require_jobs(const std::vector<std::string>& paths) const;
  /// Throws Error unless `net` is empty or has been the NETID of some job.
  void require_network(Name net) const;
  /// To be called now and then in long work. It also stops at Ctrl-C.
  void report_progress(const std::function<std::string()>& progress);
  void commit();

  /// The session is of no use afterwards.
  State take_state() { return std::move(state_); }
  [[nodiscard]] const State& state() const { return state_; }
  [[nodiscard]] Store& store() { return *store_; }
  [[nodiscard]] MemberReader& members() { return members_; }
  [[nodiscard]] OmissionCollector& collector() { return collector_; }
  [[nodiscard]] const Encoding& encoding() const { return encoding_; }

  /// The jobs read since the session began.
  [[nodiscard]] std::span<const Job> new_jobs() const { return state_.jobs.all().subspan(old_jobs_); }
  /// Since the session began.
  [[nodiscard]] bool has_started_jobs() const { return has_started_jobs_; }
  /// The expectations since the session began.
  [[nodiscard]] Tally tally() const { return tally_; }

 private:
  void on_event(const Event& event) override;
  void on_inquiry(const Inquiry& inquiry) override { observer_.on_inquiry(inquiry, state_); }
  void on_no_effect(const NoEffectOrder& order) override { collector_.note(state_, order); }
  void on_read_first(const JobDefinition& group) override;
  void on_group(const JobDefinition& group, const std::string& rejection) override;
  void on_left_to_submitter(const JobDefinition& job, const JobDefinition& submitter) override;
  void on_followed(const FollowReport& report) override;
  void load(Scope scope, const Statements& to_apply);
  void note_jobs_left();
  void warn_of_simulating(const Event& event);
  void recall_omissions(OmissionCollector& collector, Scope scope) const;

  Observer& observer_;
  Encoding encoding_;
  std::vector<std::string> exclusions_;
  std::vector<std::string> disabled_rules_;
  std::vector<ScriptLine> project_lines_;
  std::optional<Interruption> interruption_;  ///< Before the store, which must be closed first.
  std::size_t events_ = 0;
  std::shared_ptr<Store> store_;
  bool recording_ = false;
  bool store_was_used_ = false;
  bool expects_refusal_ = false;  ///< What is read now is under `refused`, and will come to nothing.
  bool announces_night_ = false;
  bool found_any_ = false;
  bool has_started_jobs_ = false;
  bool is_following_ = false;
  bool has_simulated_real_night_ = false;

  State state_;
  OmissionCollector collector_;
  MemberReader members_{state_, encoding_, &collector_};
  std::size_t old_jobs_ = 0;
  Tally tally_;
  EventSink* listener_ = nullptr;
  TextListener text_listener_;
  std::set<std::string> reported_;
  std::vector<std::pair<Name, Name>> jobs_left_;  ///< By this statement, each with its submitter.
};

}  // namespace djc
