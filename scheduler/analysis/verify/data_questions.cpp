#include "scheduler/analysis/verify/data_questions.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include <fmt/format.h>

#include "scheduler/analysis/paths.hpp"
#include "scheduler/analysis/shared_data.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

using SharedDataSets = std::vector<std::vector<DataUser>>;

bool creates(const DataUser& user) { return user.strongest->access == DataAccess::creates; }

/// On a run in which the job completes.
bool may_be_bypassed(const EffectiveJob& job, StepIndex step) {
  const Step& coded = job.steps[step];
  return !coded.is_usual ||
         (step > job.restart.step && (coded.within || !coded.tests.empty() || !job.job_tests.empty()));
}

/// An older generation is there whether tonight's is made or not.
bool needs_data_set(const DataUser& user) {
  return user.first->is_input && user.first->generation.value_or(0) >= 0;
}

/// A job may use last night's data set on purpose, before tonight's is made: if it reads the current
/// generation, or if it changes the data set.
bool may_want_old_one(const DataUse& use) { return use.generation || use.changes(); }

std::vector<Question> questions_about(const std::vector<DataUser>& users) {
  std::vector<DataUser> creators;
  std::ranges::copy_if(users, std::back_inserter(creators), creates);
  // What it does with the data set later is of no account here.
  for (DataUser& creator : creators) creator.last_step = creator.strongest->step.value_or(0);
  std::vector<Question> questions;
  for (const DataUser& user : users) {
    if (!needs_data_set(user) || creates(user) || creators.empty()) continue;
    questions.push_back({.property = Property::missing_data,
                         .job = user.job,
                         .other = creators.front().job,
                         .input = user.first,
                         .suppliers = creators});
  }
  return questions;
}

/// Those that cannot be settled from the structure.
std::vector<Question> open_among(std::vector<Question> questions, const Topology& topology,
                                 const std::vector<Edge>& completed_before) {
  std::vector<Edge> pairs;
  for (const Question& question : questions) {
    for (const DataUser& creator : question.suppliers) pairs.emplace_back(creator.job, question.job);
  }
  const std::vector<bool> is_supplied = have_paths(topology.design.size(), completed_before, pairs);
  const std::vector<bool> comes_first =
      have_paths(topology.design.size(), reversed(topology.sure_edges(false)), pairs);
  std::vector<Question> open;
  std::ptrdiff_t first = 0;
  for (Question& question : questions) {
    const std::ptrdiff_t end = first + std::ssize(question.suppliers);
    const auto count_in = [&](const std::vector<bool>& answers) {
      return std::count(answers.begin() + first, answers.begin() + end, true);
    };
    const bool wants_old_one = may_want_old_one(*question.input) && count_in(comes_first) == end - first;
    if (count_in(is_supplied) == 0 && !wants_old_one) open.push_back(std::move(question));
    first = end;
  }
  return open;
}

/// The job that deletes the data set whenever it completes, if no other job deletes it.
const DataUser* only_deleter(const Design& design, const std::vector<DataUser>& users) {
  const auto deletes = [](const DataUser& user) { return user.strongest->access == DataAccess::deletes; };
  if (std::ranges::count_if(users, deletes) != 1) return nullptr;
  const DataUser& deleter = *std::ranges::find_if(users, deletes);
  const DataUse& use = *deleter.strongest;
  const bool is_sure = use.step && !use.generation && deleter.last_step == use.step &&
                       !may_be_bypassed(design[deleter.job].effective(), *use.step);
  return is_sure ? &deleter : nullptr;
}

/// Asks about each job that needs a data set after one job has created it and another has deleted it.
std::vector<Question> questions_after_deletions(const Topology& topology, const SharedDataSets& data_sets,
                                                const std::vector<Edge>& completed_before) {
  std::vector<Question> questions;
  std::vector<Edge> pairs;
  for (const std::vector<DataUser>& users : data_sets) {
    const DataUser* deleter = only_deleter(topology.design, users);
    if (deleter == nullptr || std::ranges::count_if(users, creates) != 1) continue;
    for (const DataUser& user : users) {
      if (&user == deleter || creates(user) || !needs_data_set(user)) continue;
      questions.push_back(
          {.property = Property::missing_data, .job = user.job, .other = deleter->job, .input = user.first});
      pairs.insert(pairs.end(),
                   {{std::ranges::find_if(users, creates)->job, deleter->job}, {deleter->job, user.job}});
    }
  }
  const std::vector<bool> follows = have_paths(topology.design.size(), completed_before, pairs);
  std::vector<Question> open;
  for (std::size_t index = 0; index < questions.size(); ++index) {
    if (follows[2 * index] && follows[2 * index + 1]) open.push_back(std::move(questions[index]));
  }
  return open;
}

SharedDataSets data_sets_of(const Design& design) {
  return shared_data_sets(design, [&](Vertex job) { return design.can_run(job); });
}

}  // namespace

std::vector<Question> missing_data_questions(const Topology& topology) {
  const SharedDataSets data_sets = data_sets_of(topology.design);
  std::vector<Question> questions;
  for (const std::vector<DataUser>& users : data_sets)
    std::ranges::move(questions_about(users), std::back_inserter(questions));
  const std::vector<Edge> completed_before = topology.sure_edges(true);
  questions = open_among(std::move(questions), topology, completed_before);
  std::ranges::move(questions_after_deletions(topology, data_sets, completed_before),
                    std::back_inserter(questions));
  std::ranges::stable_sort(questions, {},
                           [&](const Question& question) { return topology.rank(question.job); });
  return questions;
}

Omissions doubtful_creations(const Design& design) {
  Omissions omissions;
  for (const std::vector<DataUser>& users : data_sets_of(design)) {
    if (std::ranges::none_of(users,
                             [](const DataUser& user) { return needs_data_set(user) && !creates(user); }))
      continue;
    for (const DataUser& user : users) {
      const JobDefinition& job = design[user.job];
      const DataUse& use = *user.strongest;
      if (!creates(user) || !use.step || !may_be_bypassed(job.effective(), *use.step)) continue;
      omissions.push_back({OmissionKind::proof, job.file_of(use.place), job.line_of(use.place),
                           job.name.str(),
                           fmt::format("the proof has {} create {} whenever it completes, although COND, IF "
                                       "or RESTART can bypass that step",
                                       job.name, use.name)});
    }
  }
  return omissions;
}

}  // namespace djc
