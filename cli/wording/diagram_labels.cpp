#include "cli/wording/diagram_labels.hpp"

#include <vector>

#include <fmt/ranges.h>

#include "cli/wording/phrases.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/policies.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

std::string box_caption(const Diagram::Box& box) {
  if (box.job == nullptr) return "not submitted";
  const Job& job = *box.job;
  if (job.state == JobState::abended) return abend_text(job.outcome.abend);
  if (!box.marks.empty()) return fmt::format("{}, {}", job.state, fmt::join(box.marks, ", "));
  return job.waiting() && job.in_network() ? fmt::format("{}, NHOLD {}", job.state, job.nhold)
                                           : std::string(word(job.state));
}

std::string arrow_label(const Diagram& diagram, Edge arrow) {
  if (diagram.is_submission(arrow)) return "submits";
  const auto coded =
      diagram.conditions.find({diagram.boxes[arrow.first].name, diagram.boxes[arrow.second].name});
  std::vector<std::string> parts =
      coded != diagram.conditions.end() ? coded->second : std::vector<std::string>();
  if (diagram.is_netrel(arrow)) parts.emplace_back("NETREL");
  for (const Completion completion : all_values<Completion>()) {
    const Response response = diagram.boxes[arrow.second].policies.on(completion);
    if (response != Policies().on(completion)) parts.push_back(policy_text(completion, response));
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::string group_title(const Diagram::Box& member, Name home) {
  return member.node == home
             ? member.name.net.str()
             : fmt::format("{}{}at {}", member.name.net, member.name.net.empty() ? "" : " ", member.node);
}

}  // namespace djc
