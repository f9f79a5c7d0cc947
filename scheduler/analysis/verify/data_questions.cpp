#include "scheduler/analysis/verify/data_questions.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include <fmt/format.h>

#include "scheduler/analysis/paths.hpp"
#include "scheduler/analysis/shared_data.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/step_run.hpp"

namespace djc {
namespace {

using SharedDataSets = std::vector<std::vector<DataUser>>;

bool creates(const DataUser& user) { return user.strongest->access == DataAccess::creates; }

bool deletes(const DataUser& user) { return user.strongest->access == DataAccess::deletes; }

/// With MOD, it makes the data set if that is not there.
bool may_create(const DataUser& user) {
  return creates(user) || (user.strongest->access == DataAccess::updates && !user.strongest->is_input);
}

/// An older generation is there whether tonight's is made or not.
bool needs_data_set(const DataUser& user) {
  return user.first->is_input && user.first->generation.value_or(0) >= 0;
}

bool is_reader(const DataUser& user) { return needs_data_set(user) && !creates(user); }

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
    if (!is_reader(user) || creators.empty()) continue;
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
    if (deleter == nullptr || std::ranges::count_if(users, may_create) != 1 ||
        std::ranges::none_of(users, creates))
      continue;
    for (const DataUser& user : users) {
      if (&user == deleter || !is_reader(user)) continue;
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

Omission simplification(const JobDefinition& job, const DataUse& use, std::string message) {
  return {OmissionKind::proof, job.file_of(use.place), job.line_of(use.place), job.name.str(),
          std::move(message)};
}

void add_doubtful_creation(const JobDefinition& job, const DataUser& creator, Omissions& omissions) {
  const DataUse& use = *creator.strongest;
  const DataUse* last = &use;
  for (const DataUse& other : job.effective().uses) {
    if (other.access >= DataAccess::deletes && other.name == use.name && other.generation == use.generation)
      last = &other;
  }
  const bool is_deleted = last->access == DataAccess::deletes;
  if (is_deleted || (use.step && may_be_bypassed(job.effective(), *use.step)))
    omissions.push_back(simplification(
        job, use,
        fmt::format("the proof has {} create {} whenever it completes, although {}", job.name, use.name,
                    is_deleted ? "a later step can delete it" : "COND, IF or RESTART can bypass that step")));
}

/// Those that do not always come before the data set is created, or after one of its readers.
Omissions doubtful_deletions(const Design& design, const SharedDataSets& data_sets) {
  std::vector<const DataUser*> deleters;
  std::vector<Edge> pairs;
  for (const std::vector<DataUser>& users : data_sets) {
    const auto creator = std::ranges::find_if(users, creates);
    for (const DataUser& deleter : users) {
      if (creator == users.end() || !deletes(deleter) || deleter.strongest->generation.value_or(0) < 0)
        continue;
      for (const DataUser& reader : users) {
        if (&reader == &deleter || !is_reader(reader)) continue;
        deleters.push_back(&deleter);
        pairs.insert(pairs.end(), {{deleter.job, creator->job}, {reader.job, deleter.job}});
      }
    }
  }
  if (pairs.empty()) return {};
  const std::vector<bool> is_safe = have_paths(design.size(), Topology(design).sure_edges(false), pairs);
  Omissions omissions;
  const DataUser* named = nullptr;
  for (std::size_t index = 0; index < deleters.size(); ++index) {
    if (is_safe[2 * index] || is_safe[2 * index + 1] ||
        std::exchange(named, deleters[index]) == deleters[index])
      continue;
    const JobDefinition& job = design[named->job];
    omissions.push_back(simplification(
        job, *named->strongest,
        fmt::format(
            "{} may delete {} before another job reads it; the proof finds that only if it always does",
            job.name, named->strongest->name)));
  }
  return omissions;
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

Omissions doubtful_inputs(const Design& design) {
  Omissions omissions;
  const SharedDataSets data_sets = data_sets_of(design);
  for (const std::vector<DataUser>& users : data_sets) {
    if (std::ranges::none_of(users, is_reader)) continue;
    for (const DataUser& user : users) {
      if (creates(user)) add_doubtful_creation(design[user.job], user, omissions);
    }
  }
  merge(omissions, doubtful_deletions(design, data_sets));
  return omissions;
}

}  // namespace djc
