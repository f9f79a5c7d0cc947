#include "scheduler/model/rule.hpp"

#include <stdexcept>

namespace djc {

AssumedRule assumed_rule(Assumption assumption) {
  using enum Assumption;
  switch (assumption) {
    case count_floor: return {Rule::n2, "the NHOLD count never goes below 0"};
    case completions:
      return {Rule::n3, "any return code is a normal completion; an abend or a cancel is abnormal"};
    case release_order: return {Rule::n4, "successors get a completion in the order coded, once each"};
    case lowered_after_end: return {Rule::n5, "a job's NHOLD count is lowered even after the job has ended"};
    case flush_crosses_networks: return {Rule::n6, "a flush also reaches the NETREL successor"};
    case flush_takes_running: return {Rule::n6, "a flush also stops running jobs"};
    case flush_stops_at_ended: return {Rule::n6, "a flush stops at a job that has ended"};
    case saving: return {Rule::n7, "if a successor is not yet in the system, the completion is saved for it"};
    case duplicate: return {Rule::n8, "a second unfinished job of one name in a network is rejected"};
    case rerun_keeps_count:
      return {Rule::n9,
              "a job that is resubmitted after a failure keeps its current NHOLD count, and releases its "
              "successors again"};
    case rerun_cut_off:
      return {Rule::n10,
              "a job that is resubmitted after a normal completion does not wait for predecessors, and does "
              "not release successors"};
    case signal: return {Rule::n12, "the DJC WTO takes the place of the job's own completion"};
    case network_flush: return {Rule::n13, "flushing a network flushes each unfinished member"};
    case network_cancel:
      return {Rule::n13, "the jobs of a cancelled network do not release their successors"};
    case job_commands:
      return {Rule::n14, "D and I change the NHOLD count by 1; a running job is cancelled with S222"};
    case invalid_statement:
      return {Rule::n15, "a job with an invalid statement is rejected, and joins no network"};
    case passed_over: return {Rule::s2, "if a ready job cannot start, the next one may start first"};
    case class_limits:
      return {Rule::s3,
              "TDEPTH=n lets at most n jobs of the class run together; TLIMIT=(class,n) stops its starts "
              "while more than n jobs of that class run"};
    case submitting_system: return {Rule::s3, "in SYSTEM and SYSAFF, * means the global"};
    case main_order: return {Rule::s3, "mains are tried in the order defined"};
    case priority:
      return {Rule::s5,
              "the priority comes from PRTY on the JOB statement, or else from the class, or else from "
              "STANDARDS"};
    case site_commands:
      return {Rule::s6, "*F Q, *F G and *F L do not stop running jobs, and do not put ready jobs in hold"};
    case no_limit: return {Rule::m1, "output has no limit unless the job or the site codes one"};
    case limit_cancel:
      return {Rule::m3, "a job that exceeds its output limit ends with S722, even in its last second"};
    case deadline_time:
      return {Rule::m4,
              "if the day of a deadline has passed, the next cycle is meant; with a day, nM and nH count "
              "from midnight"};
    case deadline_steps: return {Rule::m5, "a deadline raises the priority to 14 at most"};
    case failure:
      return {Rule::m7, "FAILURE=CANCEL is an abend, and scheduling continues even if the global fails"};
    case updates:
      return {Rule::m8,
              "a procedure that is not found in the job or its JCLLIB comes from the site's library"};
    case process_codes:
      return {Rule::c1,
              "the code of a Process is the highest code of its steps; RUN JOB and SUBMIT give 0, or 8 if "
              "they fail"};
    case process_queue:
      return {Rule::c3, "a STARTT time that has passed means tomorrow; a released Process starts at once"};
    case batch_submit: return {Rule::c4, "a DMBATCH step submits its Processes when the job starts"};
    case functions:
      return {Rule::m10, "a //*PROCESS job without MAIN takes its run time, but does not use an initiator"};
    case nodes: return {Rule::x2, "each node has its own networks, and other nodes have no site limits"};
    case scan: return {Rule::m10, "a TYPRUN=SCAN job completes when read, and joins no network"};
  }
  throw std::logic_error("every assumption has a rule");
}

}  // namespace djc
