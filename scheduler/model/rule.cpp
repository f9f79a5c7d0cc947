#include "scheduler/model/rule.hpp"

#include <stdexcept>

namespace djc {

AssumedRule assumed_rule(Assumption assumption) {
  using enum Assumption;
  switch (assumption) {
    case count_floor: return {Rule::n2, "a count never goes below 0"};
    case completions:
      return {Rule::n3, "any return code is a normal completion; an abend or a cancel is abnormal"};
    case release_order: return {Rule::n4, "successors are told in the order coded, once each"};
    case lowered_after_end: return {Rule::n5, "a count is lowered even after its job has ended"};
    case flush_crosses_networks: return {Rule::n6, "a flush follows NETREL"};
    case flush_takes_running: return {Rule::n6, "a flush takes running jobs too"};
    case flush_stops_at_ended: return {Rule::n6, "a flush stops at a job that has ended"};
    case saving: return {Rule::n7, "a completion waits for a successor that is not yet in the system"};
    case duplicate: return {Rule::n8, "a second unfinished job of one name in a network is rejected"};
    case rerun_keeps_count:
      return {Rule::n9, "a rerun keeps the present count, and releases its successors again"};
    case rerun_cut_off:
      return {Rule::n10, "a rerun after success waits for no predecessor, and tells no successor"};
    case signal: return {Rule::n12, "the DJC WTO takes the place of the job's own completion"};
    case network_flush: return {Rule::n13, "flushing a network flushes each unfinished member"};
    case network_cancel: return {Rule::n13, "cancelling a network gives no completions"};
    case job_commands:
      return {Rule::n14, "D and I change the count by one; a running job is cancelled with S222"};
    case invalid_statement:
      return {Rule::n15, "a job with an invalid statement is rejected, and joins no network"};
    case passed_over: return {Rule::s2, "a job that cannot be placed is passed over"};
    case class_limits:
      return {Rule::s3,
              "a depth is the most of a class that run; a limit holds it back while more of another do"};
    case submitting_system: return {Rule::s3, "in SYSTEM and SYSAFF, * is the global"};
    case main_order: return {Rule::s3, "mains are tried in the order defined"};
    case priority:
      return {Rule::s5, "priority is the JOB statement's PRTY, else the class's, else the site's"};
    case site_commands:
      return {Rule::s6, "*F Q, *F G and *F L leave running jobs alone, and ready jobs ready"};
    case no_limit: return {Rule::m1, "output has no limit unless the job or the site codes one"};
    case limit_cancel:
      return {Rule::m3, "a job that passes its limit ends with S722, even in its last second"};
    case deadline_time:
      return {Rule::m4,
              "a cycle's day that has passed means its next turn; with a day, nM and nH count from midnight"};
    case deadline_steps: return {Rule::m5, "a deadline raises the priority to 14 at most"};
    case failure:
      return {Rule::m7, "FAILURE=CANCEL is an abend, and scheduling goes on even if the global fails"};
    case updates:
      return {Rule::m8,
              "a procedure that is not found in the job or its JCLLIB comes from the site's library"};
    case process_codes:
      return {Rule::c1,
              "a Process's code is the highest of its steps'; a submission's is 0, or 8 if it fails"};
    case process_queue:
      return {Rule::c3, "a STARTT time that has passed is tomorrow's; a release starts a Process at once"};
    case batch_submit: return {Rule::c4, "a DMBATCH step submits its Processes when the job starts"};
    case functions:
      return {Rule::m10, "a //*PROCESS job without MAIN takes its scripted time, but no initiator"};
    case nodes: return {Rule::x2, "each node has its own networks, and other nodes have no site limits"};
    case scan: return {Rule::m10, "a TYPRUN=SCAN job completes when read, and joins no network"};
  }
  throw std::logic_error("every assumption has a rule");
}

}  // namespace djc
