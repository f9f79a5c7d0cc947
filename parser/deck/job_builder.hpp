#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "parser/deck/batch_step.hpp"
#include "parser/jcl/structure_check.hpp"
#include "parser/library/expansion.hpp"
#include "parser/steps/listing.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/directives.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// A job, and all else that was learnt from its cards.
struct ReadJob {
  std::shared_ptr<JobDefinition> definition;
  std::vector<Finding> findings;
  Directives directives{};
  /// The words of a faulty //*NET, any of which may have been meant as a successor.
  std::vector<Name> unread_names{};
  bool has_unset_link = false;         ///< Its name or its //*NET has a variable with no value.
  std::vector<MemberPlace> members{};  ///< The procedures and INCLUDE groups that it takes from libraries.
  std::string records{};               ///< What it transmits.
  Omissions omissions{};               ///< Those for which there is no finding.
  std::vector<ListedStatement> listing{};  ///< Only for a sink that wants it.
};

/// What a reader keeps from job to job, so that jobs share their equal parts.
struct SharedParts {
  SharedEffectiveJob last_steps;
  Controls last_controls;
  /// By its operands: a sound //*MAIN, as the only control of a job.
  std::map<std::string, Controls, std::less<>> mains;
};

/// Makes one job out of its statements, and checks that each is in its place.
class JobBuilder {
 public:
  /// `node` is where the job is read; empty at home.
  JobBuilder(CardStatement& job_statement, std::shared_ptr<const std::string> file, Name node,
             const Site& site, Libraries& libraries, DateForm date_form, SharedParts& shared);

  void take(CardStatement& statement);
  /// To be called after take(), once nothing more can be found wrong with the statement.
  void keep_findings(CardStatement& statement);
  /// Unless the job has a finding of that rule already.
  void keep_once(Finding finding);
  ReadJob finish(std::uint32_t last_line, bool with_listing);

  [[nodiscard]] const JobDefinition& job() const { return *read_.definition; }

 private:
  void take_jcl(CardStatement& statement);
  void take_jes3(CardStatement& statement);
  void take_first_main(CardStatement& statement);
  void take_control(CardStatement& statement);
  void take_net(CardStatement& statement);
  void take_schedule(CardStatement& statement);
  void refuse_net_with_group(CardStatement& statement);
  bool take_deadline_card(CardStatement& comment);
  void check_function_place(CardStatement& statement) const;
  void take_sender(CardStatement& statement, Verb verb);
  void note_unread_names(const CardStatement& statement);
  void note_transfer_steps();
  void settle_findings();

  ReadJob read_;
  JobDefinition& job_;
  SharedParts& shared_;
  StructureCheck structure_;
  Expansion expansion_;
  BatchSteps batch_steps_;
  std::uint32_t net_line_ = 0;
  bool functions_ended_ = false;
  bool has_unset_name_;
  bool has_jcl_ = false;  ///< Beyond the JOB statement.
};

}  // namespace djc
