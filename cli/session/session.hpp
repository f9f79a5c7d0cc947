#pragma once

#include <memory>

#include "cli/interruption.hpp"
#include "cli/progress.hpp"
#include "cli/session/arguments.hpp"
#include "cli/session/coverage.hpp"
#include "cli/session/member_reader.hpp"
#include "cli/text/inquiry.hpp"
#include "parser/deck/job_reader.hpp"
#include "scheduler/engine/engine.hpp"
#include "store/store.hpp"

namespace djc {

/// A state, and the wires from the engine to the parser, the store and the terminal.
class Session final : private DeckReader, private EventSink {
 public:
  /// In memory, with nothing submitted.
  Session(const Options& options, Terminal& terminal);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() override = default;

  /// Takes its state from a store. With write access, all that is applied from now on is recorded there.
  void open(const std::string& path, Access access, Scope scope = Scope::live);
  /// For a question: the state of --from, or else of the store; and then the what-ifs.
  void open_for_reading(Scope scope = Scope::live);

  /// For a drawing: the whole store if no path is given, which `look` then sees; and then the statements.
  /// Standard output is left to the drawing.
  void open_for_drawing(const Statements& statements, const std::function<void(Store&)>& look = {});
  /// It is shown the JCL that is read from now on.
  void show_text_to(TextTap tap);
  /// Events go to the listener too.
  void listen(EventSink& listener) { listener_ = &listener; }
  /// The answers to inquiries are printed at once or, for JSON, kept in replies(). Without this there are
  /// none.
  void answer_inquiries() { answering_ = true; }

  /// Reads JCL under the state's site and libraries, without submitting it.
  void read(const Deck& deck, JclSink& sink);
  /// The same, printing what is wrong with it.
  void read(const Deck& deck, JobReceiver& receiver) override;

  /// Prints each failed expectation. Prints a refusal and throws Reported.
  void apply(const Statements& statements);
  /// What the state, and what follows from it, does not take into account.
  [[nodiscard]] Omissions unseen() const;
  /// Throws Error if no job and no command card has been read since the session began.
  void require_jobs(const std::vector<std::string>& paths) const;
  /// Throws Error unless `net` is empty or has been the NETID of some job.
  void require_network(Name net) const;
  /// To be called now and then in long work. It shows progress, and heeds Ctrl-C.
  void step(const std::function<std::string()>& progress);
  void commit();

  /// The session is of no use afterwards.
  State take_state() { return std::move(state_); }
  [[nodiscard]] const State& state() const { return state_; }
  [[nodiscard]] Store& store() { return *store_; }
  [[nodiscard]] MemberReader& members() { return members_; }
  [[nodiscard]] Coverage& coverage() { return coverage_; }
  [[nodiscard]] const Encoding& encoding() const { return encoding_; }
  [[nodiscard]] const std::vector<Reply>& replies() const { return replies_; }
  /// The jobs read since the session began.
  [[nodiscard]] std::span<const Job> new_jobs() const { return state_.jobs.all().subspan(old_jobs_); }
  /// The expectations since the session began.
  [[nodiscard]] Tally tally() const { return tally_; }
  [[nodiscard]] Exit exit() const { return tally_.failed == 0 ? Exit::fine : Exit::no; }

 private:
  void apply(const Statement& statement);

  void on_event(const Event& event) override;
  void on_inquiry(const Inquiry& inquiry) override;
  void on_idle_order(const IdleOrder& order) override { coverage_.note(state_, order); }
  void recall_omissions(Coverage& coverage, Scope scope) const;
  void report_rejection(const Job& job);

  const Options& options_;
  Terminal& terminal_;
  Encoding encoding_;
  std::optional<Interruption> interruption_;  ///< Before the store, which must be closed first.
  Progress progress_;
  std::size_t events_ = 0;
  std::unique_ptr<Store> store_;
  bool recording_ = false;
  bool on_trial_ = false;  ///< What is read now is under `refused`, and will come to nothing.
  bool answering_ = false;
  bool drawing_ = false;
  bool found_any_ = false;
  std::vector<Reply> replies_;
  State state_;
  Coverage coverage_{options_.disabled};
  MemberReader members_{state_, encoding_, &coverage_};
  std::size_t old_jobs_ = 0;
  Tally tally_;
  EventSink* listener_ = nullptr;
  TextTap text_tap_;
};

}  // namespace djc
