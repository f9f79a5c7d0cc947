#include "scheduler/analysis/design.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "scheduler/model/limits.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {

void Design::add(SharedDefinition job, Directives directives, const std::vector<Name>& unread_names) {
  if (job->defined_group) return groups.add(std::move(job), std::move(directives));
  require_room_for_job(size());
  const Vertex vertex = size();
  const JobDefinition& coded = *jobs_.emplace_back(std::move(job));
  MemberInfo& member =
      infos_.emplace_back(MemberInfo{.own_count = coded.net ? coded.net->nhold - directives.external : 0});
  member.has_controls = coded.controls.affect_scheduling();
  member.has_data = !coded.effective().uses.empty();
  member.may_submit = !coded.effective().submissions.empty();
  member.ends_with_guard = !coded.effective().steps.empty() && coded.effective().steps.back().is_guarded();
  if (!directives.empty()) directives_.emplace(vertex, std::move(directives));
  unread_names_.insert(unread_names_.end(), unread_names.begin(), unread_names.end());

  if (!coded.group.empty() && coded.disposition <= Disposition::hold) scheduled_.push_back(vertex);
  if (!coded.net || coded.disposition == Disposition::scan || coded.disposition == Disposition::transmit)
    return;

  const auto [network, is_new] =
      networks_.try_emplace({coded.node, coded.net->id}, static_cast<std::uint32_t>(indexes_.size()));
  if (is_new) indexes_.emplace_back();
  member.network = network->second;
  member.policies = coded.net->policies.over({});
  member.faulty = !coded.fault.empty();
  member.gives_completion = coded.gives_completion();

  if (const Vertex first = indexes_[network->second].add(coded.name, vertex); first == vertex) {
    members_.push_back(vertex);
    member.is_member = true;
    most_edges_ += coded.net->release.size() + (coded.net->netrel ? 1 : 0);
  } else {
    duplicates.emplace_back(vertex, first);
  }
}

void Design::link() {
  std::vector<Edge> edges;
  edges.reserve(most_edges_);
  for (const Vertex from : members_) {
    const JobDefinition& job = *jobs_[from];
    prefetch_past(from);
    job.net_card().for_each_successor([&](const QualifiedName& name) {
      const NameIndex<Vertex>* index =
          name.net == job.net->id ? &indexes_[infos_[from].network] : index_of(job.node, name.net);
      if (index == nullptr) return unknown_successors.push_back({from, name, false});
      const std::optional<Vertex> to = index->find(name.job);
      if (!to) return unknown_successors.push_back({from, name});
      edges.emplace_back(from, *to);
    });
  }
  successors = Adjacency(size(), edges);
  predecessors = Adjacency(size(), reversed(std::move(edges)));
  trace_unknown_successors();
  mark_unknown_counts();
  groups.link(jobs_, scheduled_);
  if (!has_only_releases()) link_followers();
}

void Design::link_followers() {
  std::ranges::sort(submissions_, {},
                    [](const SubmissionLink& link) { return std::tuple(link.from, link.step, link.to); });
  submissions_by_target_ = submissions_;
  std::ranges::stable_sort(submissions_by_target_, {}, &SubmissionLink::to);
  std::vector<Edge> edges = groups.edges();
  for (const Vertex from : members_) {
    for (const Vertex to : successors[from]) edges.emplace_back(from, to);
  }
  for (const SubmissionLink& link : submissions_) edges.emplace_back(link.from, link.to);
  followers_ = Adjacency(size(), edges);
  awaited_ = Adjacency(size(), reversed(std::move(edges)));
}

const Signalling* Design::signalling(Vertex job) const {
  const auto found = signalling_.find(job);
  return found == signalling_.end() ? nullptr : &found->second;
}

std::span<const SubmissionLink> Design::submissions_from(Vertex job) const {
  return std::ranges::equal_range(submissions_, job, {}, &SubmissionLink::from);
}

std::span<const SubmissionLink> Design::submissions_to(Vertex job) const {
  return std::ranges::equal_range(submissions_by_target_, job, {}, &SubmissionLink::to);
}

// Each stage needs what the one before has fetched.
void Design::prefetch_past(Vertex from) const {
  constexpr Vertex stride = 8;
  if (from + 3 * stride >= size()) return;
  prefetch(&jobs_[from + 3 * stride]->net);
  if (const auto& card = jobs_[from + 2 * stride]->net) prefetch(card->release.data());
  if (!infos_[from + stride].is_member) return;
  for (const Name name : jobs_[from + stride]->net_card().release)
    indexes_[infos_[from + stride].network].prefetch_name(name);
}

const Directives& Design::directives(Vertex job) const {
  static const Directives none;
  const auto found = directives_.find(job);
  return found == directives_.end() ? none : found->second;
}

const NameIndex<Vertex>* Design::index_of(Name node, Name net) const {
  const auto found = networks_.find({node, net});
  return found == networks_.end() ? nullptr : &indexes_[found->second];
}

std::optional<Vertex> Design::find(Name node, const QualifiedName& name) const {
  const NameIndex<Vertex>* index = index_of(node, name.net);
  return index != nullptr ? index->find(name.job) : std::nullopt;
}

void Design::trace_unknown_successors() {
  std::erase_if(unknown_successors,
                [&](const UnknownSuccessor& unknown) { return expected_.contains(unknown.name.job); });
  if (unknown_successors.empty()) return;
  // Of several namesakes, one that lacks a predecessor is the likeliest.
  const auto wants_one = [&](Vertex job) { return jobs_[job]->net && short_of_predecessors(job); };
  tsl::robin_map<Name, Vertex> by_name;
  for (Vertex job = 0; job < size(); ++job) {
    if (const auto [first, added] = by_name.try_emplace(jobs_[job]->name, job); !added && wants_one(job))
      first.value() = job;
  }
  for (UnknownSuccessor& unknown : unknown_successors) {
    const auto namesake = by_name.find(unknown.name.job);
    if (namesake != by_name.end() && namesake->second != unknown.from) unknown.meant = namesake->second;
    if (unknown.network_is_known &&
        (!unknown.meant || (jobs_[*unknown.meant]->net && !wants_one(*unknown.meant))))
      guess_spelling(unknown);
  }
  std::map<std::optional<Vertex>, std::int32_t> claims;
  for (const UnknownSuccessor& unknown : unknown_successors) ++claims[unknown.meant];
  for (UnknownSuccessor& unknown : unknown_successors) {
    // Where a high count is allowed, someone else takes off the rest.
    unknown.is_awaited =
        unknown.meant && !directives(*unknown.meant).allows("nhold-too-high") &&
        info(*unknown.meant).own_count >= std::ssize(predecessors[*unknown.meant]) + claims[unknown.meant];
  }
}

void Design::guess_spelling(UnknownSuccessor& unknown) const {
  std::vector<Vertex> near;
  for (const Name name : names_one_edit_from(unknown.name.job)) {
    const std::optional<Vertex> job = find(jobs_[unknown.from]->node, {unknown.name.net, name});
    if (job && job != unknown.from && std::ranges::count(successors[unknown.from], *job) == 0)
      near.push_back(*job);
  }
  const auto wanting = std::ranges::find_if(near, [&](Vertex job) { return short_of_predecessors(job); });
  if (wanting == near.end() && (unknown.meant || near.size() != 1)) return;
  unknown.only_near_spelling = near.size() == 1 && !unknown.meant;
  unknown.meant = wanting != near.end() ? *wanting : near.front();
}

void Design::mark_unknown_counts() {
  std::ranges::sort(unread_names_);

  for (const Vertex job : members_)
    infos_[job].count_is_unknown = std::ranges::binary_search(unread_names_, jobs_[job]->name);
  for (const UnknownSuccessor& unknown : unknown_successors) {
    // A network that is not among the files is only a warning, behind which no error may hide.
    if (unknown.meant && unknown.network_is_known) infos_[*unknown.meant].count_is_unknown = true;
  }
  const auto mark = [&](Vertex job) { infos_[job].count_is_unknown = infos_[job].touches_duplicate = true; };
  for (const auto& [namesake, first] : duplicates) {
    mark(first);
    for (const Vertex successor : successors[first]) mark(successor);
    const JobDefinition& job = *jobs_[namesake];
    job.net_card().for_each_successor([&](const QualifiedName& name) {
      if (const std::optional<Vertex> successor = find(job.node, name)) mark(*successor);
    });
  }
}

}  // namespace djc
