#include "scheduler/analysis/verify/data_questions.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include "scheduler/analysis/paths.hpp"
#include "scheduler/analysis/shared_data.hpp"

namespace djc {
namespace {

/// An older generation is there whether tonight's is made or not.
bool needs_data_set(const DataUser& user) {
  return user.first->is_input && user.first->generation.value_or(0) >= 0;
}

/// A job may use last night's data set on purpose, before tonight's is made: if it reads the current
/// generation, or if it changes the data set.
bool may_want_old_one(const DataUse& use) { return use.generation || use.changes(); }

std::vector<Question> questions_about(const std::vector<DataUser>& users) {
  std::vector<DataUser> creators;
  std::ranges::copy_if(users, std::back_inserter(creators),
                       [](const DataUser& user) { return user.strongest->access == DataAccess::creates; });
  // What it does with the data set later is of no account here.
  for (DataUser& creator : creators) creator.last_step = creator.strongest->step.value_or(0);
  std::vector<Question> questions;
  for (const DataUser& user : users) {
    if (!needs_data_set(user) || user.strongest->access == DataAccess::creates || creators.empty()) continue;
    questions.push_back({.property = Property::missing_data,
                         .job = user.job,
                         .other = creators.front().job,
                         .input = user.first,
                         .suppliers = creators});
  }
  return questions;
}

}  // namespace

std::vector<Question> missing_data_questions(const Topology& topology) {
  const Design& design = topology.design;
  std::vector<Question> questions;
  for (const std::vector<DataUser>& users :
       shared_data_sets(design, [&](Vertex job) { return design.can_run(job); }))
    std::ranges::move(questions_about(users), std::back_inserter(questions));
  std::vector<Edge> pairs;
  for (const Question& question : questions) {
    for (const DataUser& creator : question.suppliers) pairs.emplace_back(creator.job, question.job);
  }
  const std::vector<bool> is_supplied = have_paths(design.size(), topology.sure_edges(true), pairs);
  const std::vector<bool> comes_first =
      have_paths(design.size(), reversed(topology.sure_edges(false)), pairs);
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
  std::ranges::stable_sort(open, {}, [&](const Question& question) { return topology.rank(question.job); });
  return open;
}

}  // namespace djc
