#include "parser/deck/job_reader.hpp"

#include <deque>
#include <optional>
#include <utility>

#include "parser/groups/group_builder.hpp"
#include "parser/jcl/comments.hpp"
#include "parser/jcl/jes2_statements.hpp"
#include "parser/jcl/statement_reader.hpp"
#include "parser/jcl/transmission.hpp"
#include "parser/jes3/control_statements.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

bool stands_between_jobs(Verb verb) { return verb >= Verb::command; }

/// The file itself, or the records that a job in it has sent to a node.
struct Stream {
  StatementReader statements;
  Name node{};  ///< Empty at home.
  bool within_xmit = false;
  bool takes_njb = false;
  std::size_t sender = 0;  ///< Its place among the jobs that are kept back.
};

/// Finds where each job begins and ends.
class JobReader {
 public:
  JobReader(CardReader cards, const ReadContext& context, JclSink& sink)
      : file_(std::make_shared<const std::string>(cards.file())), context_(context), sink_(sink) {
    streams_.push_back({StatementReader(std::move(cards), context.dialect), context.node});
  }

  void read() {
    while (!streams_.empty()) {
      if (CardStatement* statement = statements().next()) {
        if (sink_.outline) sink_.outline->add(*statement);
        take(*statement);
        note_directives();
      } else {
        note_directives();
        note_unclosed_directive();
        end_stream();
      }
    }
    if (!has_jcl_) sink_.on_omission({OmissionKind::file, *file_, 0, "", *file_ + " contains no JCL"});
  }

 private:
  StatementReader& statements() { return streams_.back().statements; }
  /// What is transmitted arrives on the other node's internal reader.
  [[nodiscard]] bool internal_reader() const { return context_.internal_reader || streams_.size() > 1; }

  void take(CardStatement& statement) {
    using Kind = CardStatement::Kind;
    has_jcl_ = has_jcl_ || statement.kind != Kind::comment;
    if (statement.operation == Operation::job ||
        (statement.operation == Operation::njb && streams_.back().takes_njb)) {
      begin_job(statement);
    } else if (statement.kind == Kind::null || is_control(statement, "EOF") || is_control(statement, "DEL")) {
      take_end_card(statement);
    } else if (statement.kind == Kind::new_member) {
      end_job(statements().line_before());
      end_line_ = 0;
      steps_are_reported_ = false;
    } else if (statement.operation == Operation::jobgroup) {
      end_job(statements().line_before());
      end_line_ = 0;
      group_.emplace(statement, file_, streams_.back().node);
    } else if (group_) {
      group_->take(statement);
      if (group_->is_closed()) end_job(statements().cards().last_line());
    } else if (statement.kind == Kind::jes3 && stands_between_jobs(statement.verb)) {
      take_between_jobs(statement);
    } else if (statement.kind == Kind::stray) {
      warn_of_stray_job(statement);
    } else if (statement.kind == Kind::hidden) {
      warn(statement, fault::near_miss,
           "there is a control code or special character before the //, so this card is data", "remove it");
    } else if (!job_) {
      take_outside_job(statement);
    } else {
      job_->take(statement);
      if (job_->job().disposition == Disposition::transmit) return transmit(statement);
      job_->keep_findings(statement);
    }
  }

  // A directive before a JOB statement is about that job.
  void note_directives() {
    Preprocessor& preprocessor = statements().cards().preprocessor();
    if (!job_ || !preprocessor.has_warning()) return;
    if (std::optional<Finding> warning = preprocessor.take_warning()) job_->keep_once(*std::move(warning));
  }

  void note_unclosed_directive() {
    std::optional<Finding> warning = statements().cards().preprocessor().unclosed_warning();
    if (!warning) return;
    warning->file = *file_;
    sink_.on_finding(*std::move(warning));
  }

  [[nodiscard]] bool is_control(const CardStatement& statement, std::string_view which) const {
    return statement.kind == CardStatement::Kind::comment && is_reader_control(statement.operands(), which) &&
           internal_reader();
  }

  void begin_job(CardStatement& statement) {
    end_job(statements().line_before());
    steps_are_reported_ = false;
    has_job_ = true;
    statement.operation = Operation::job;
    streams_.back().takes_njb = false;
    job_.emplace(statement, file_, streams_.back().node, context_.site, context_.libraries,
                 context_.date_form, shared_);
    end_line_ = 0;
  }

  void take_end_card(CardStatement& statement) {
    if (!job_) return;
    if (is_control(statement, "DEL")) {
      statement.error(fault::misplaced, {statement.line(), 1, 5},
                      "/*DEL makes the internal reader discard the job", "remove it, if the job should run");
      job_->keep_findings(statement);
    }
    end_line_ = statement.line();
    end_job(end_line_);
  }

  void take_between_jobs(CardStatement& statement) {
    if (statement.verb == Verb::command && job_) {
      return warn(statement, fault::near_miss, "inside a job, JES3 reads a command as a comment",
                  "put it before the first JOB statement");
    }
    if (statement.verb == Verb::command && (streams_.size() > 1 || context_.by_process)) {
      return warn(
          statement, fault::command_card,
          "JES3 accepts no command from another node or through an internal reader, so this card is ignored",
          "have an operator enter it");
    }
    if (statement.verb == Verb::command && (internal_reader() || has_job_)) {
      statement.warning(fault::command_card, statement.operation_span,
                        fmt::format("djc obeys this command, but JES3 accepts no command {}",
                                    has_job_ ? "after the first JOB statement"
                                             : "through an internal reader, such as TSO's SUBMIT"),
                        has_job_ ? "move it to the top, or have an operator enter it"
                                 : "have an operator enter it; if the deck comes through a card, tape or "
                                   "disk reader, use `--reader card`");
      report(statement);
    }
    sink_.on_statement_between_jobs(read_control(statement, statement.verb), *file_, statement.line());
  }

  // Procedures and INCLUDE members have no JOB statement, so most of what stands here is no fault.
  void take_outside_job(CardStatement& statement) {
    if (statement.kind == CardStatement::Kind::comment) {
      if (Directives ignored; read_directive(statement, ignored)) {
        warn(statement, fault::bad_directive, "this card belongs to no job, so it is ignored",
             "move it below a JOB statement");
      }
    } else if (end_line_ != 0) {
      steps_are_reported_ = true;
      warn(statement, fault::lost_cards,
           fmt::format("line {} ended the job, so everything from here to the next JOB statement is ignored",
                       std::exchange(end_line_, 0)),
           "remove that card, if the job should continue");
    } else if (statement.kind == CardStatement::Kind::jes3 &&
               (statement.verb == Verb::net || statement.verb == Verb::main)) {
      warn(statement, fault::misplaced,
           fmt::format("this //*{} belongs to no job, so it is ignored", statement.verb),
           "move it below a JOB statement");
    } else if (is_part_of_group(statement.operation) && !std::exchange(steps_are_reported_, true)) {
      warn(statement, fault::misplaced,
           fmt::format("this {} is in no job group, so it is ignored", statement.operation),
           "move it between JOBGROUP and ENDGROUP");
    } else if (statement.operation == Operation::proc) {
      steps_are_reported_ = true;
    } else if (statement.operation == Operation::exec && !std::exchange(steps_are_reported_, true)) {
      sink_.on_omission({OmissionKind::steps, *file_, statement.line(), "",
                         "no JOB statement comes before this step", true});
    }
  }

  void warn_of_stray_job(CardStatement& statement) {
    const std::string_view card = statement.operands();
    if (card.starts_with('/') && card.find("//") == std::string_view::npos)
      return warn(statement, fault::near_miss, "this JOB statement has only one slash, so it is data",
                  "begin it with //");
    warn(statement, fault::near_miss, "this JOB statement does not begin in column 1, so it is data",
         card.starts_with(' ') && trim_left(card).starts_with("//")
             ? "remove the blanks before the //"
             : "remove what is before the //, such as a control character or a line number");
  }

  void warn(CardStatement& statement, std::string_view rule, std::string_view message,
            std::string_view help) {
    statement.findings.clear();
    statement.warn_ignored(rule, statement.operation_span, message, help);
    report(statement);
  }

  void report(CardStatement& statement) {
    if (job_) return job_->keep_findings(statement);
    statement.findings.back().file = *file_;
    sink_.on_finding(std::move(statement.findings.back()));
  }

  // X1
  void transmit(CardStatement& statement) {
    const std::uint32_t last_line = statements().cards().last_line();
    const ControlStatement& sender = job_->job().controls.back();
    const bool is_xmit = sender.verb == Verb::xmit;
    const Name node = job_->job().destination();
    Records records = take_records(statements().cards(), statement, sender, internal_reader());
    check_destination(statement, node, records);
    job_->keep_findings(statement);
    ReadJob job = job_->finish(last_line, sink_.wants_listings);
    job_.reset();
    if (!job.definition->fault.empty()) return discard_records(std::move(job), statement, records);
    job.records = records.text;
    streams_.push_back({StatementReader(CardReader(LineReader(bytes_of(std::move(records.text)), *file_,
                                                              records.first_line)),
                                        context_.dialect),
                        node == context_.site.home ? Name() : node, is_xmit || streams_.back().within_xmit,
                        !is_xmit, kept_back_.size()});
    kept_back_.push_back(std::move(job));
  }

  void check_destination(CardStatement& statement, Name node, const Records& records) const {
    constexpr std::size_t max_hops = 15;
    const Span span = statement.operation_span;
    const bool is_xmit = statement.operation == Operation::xmit;
    if (is_xmit && streams_.back().within_xmit) {
      statement.error(fault::misplaced, span, "XMIT is not allowed in the records of another XMIT",
                      "send this job directly to its node");
    } else if (streams_.size() > max_hops) {
      statement.error(fault::nesting, span, "this job has already been forwarded 15 times",
                      "send it directly to its node");
    } else if (!node.empty() && !context_.site.accepts_node(node)) {
      statement.error(fault::undefined_node, span, fmt::format("the site defines no node {}", node),
                      "correct the name, or add an NJERMT statement");
    } else if (!is_xmit && records.begins_with_njb && node == context_.site.node_of(job_->job())) {
      statement.error(fault::misplaced, span,
                      fmt::format("{} is this node, where a job cannot begin with NJB", node), "code JOB");
    }
  }

  void discard_records(ReadJob job, const CardStatement& statement, const Records& records) {
    if (!records.jobs.empty()) {
      Finding& lost = job.findings.emplace_back(
          statement.finding(Severity::warning, fault::lost_cards, statement.operation_span, "",
                            "correct the job that transmits them, and submit it again"));
      lost.message = fmt::format("the transmitted records are lost, including {}", some_of(records.jobs));
      lost.file = *file_;
      lost.is_ignored = true;
      lost.job = job.definition->qualified_name();
    }
    deliver(std::move(job));
  }

  // A sending job is kept back until its records have been read, since it says how many jobs they hold.
  void end_stream() {
    end_job(statements().line_before());
    end_line_ = 0;
    const std::size_t sender = streams_.back().sender;
    streams_.pop_back();
    if (streams_.empty()) return;
    kept_back_[sender].definition->sent_jobs = static_cast<std::uint32_t>(kept_back_.size() - sender - 1);
    if (streams_.size() > 1) return;
    for (ReadJob& job : std::exchange(kept_back_, {})) sink_.on_job(std::move(job));
  }

  /// Or the group.
  void end_job(std::uint32_t last_line) {
    // A group is not among the jobs that a sending job counts, so it is not kept back with them.
    if (group_) {
      std::shared_ptr<JobDefinition> definition = group_->finish(last_line);
      sink_.on_job({.definition = std::move(definition),
                    .findings = std::move(group_->findings),
                    .directives = std::move(group_->directives),
                    .omissions = std::move(group_->omissions)});
      group_.reset();
    }
    if (!job_) return;
    deliver(job_->finish(last_line, sink_.wants_listings));
    job_.reset();
  }

  void deliver(ReadJob&& job) {
    if (streams_.size() > 1) return kept_back_.push_back(std::move(job));
    sink_.on_job(std::move(job));
  }

  std::shared_ptr<const std::string> file_;
  const ReadContext& context_;
  JclSink& sink_;
  std::deque<Stream> streams_;
  std::vector<ReadJob> kept_back_;
  SharedParts shared_;
  std::optional<JobBuilder> job_;
  std::optional<GroupBuilder> group_;

  std::uint32_t end_line_ = 0;  ///< Of the card that ended the last job, until something follows it.
  bool has_jcl_ = false;
  bool has_job_ = false;
  /// The steps that stand outside a job here are a procedure, or have been reported.
  bool steps_are_reported_ = false;
};

}  // namespace

void read_jobs(CardReader cards, const ReadContext& context, JclSink& sink) {
  JobReader(std::move(cards), context, sink).read();
}

}  // namespace djc
