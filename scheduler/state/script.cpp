#include "scheduler/state/script.hpp"

namespace djc {

void Script::add(ScriptLine line) {
  if (text_.use_count() > 1) text_ = std::make_shared<Text>(*text_);
  const std::string& name = line.pattern.job;
  (name.find('*') == std::string::npos ? text_->by_name[Name(name)] : text_->wild)
      .push_back(static_cast<std::uint32_t>(text_->lines.size()));
  text_->has_submissions = text_->has_submissions || !line.submits.empty();
  text_->reaches_steps = text_->reaches_steps || text_->has_submissions || !line.is_about_whole_job();
  text_->lines.push_back(std::move(line));
}

Behaviour Script::behaviour_of(const QualifiedName& name, const std::function<int()>& attempt) const {
  Behaviour behaviour;
  for_each_line(name, attempt, [&](const ScriptLine& line) {
    if (line.is_about_whole_job()) behaviour.override_with(line.behaviour);
  });
  return behaviour;
}

bool Script::has_run_time(const QualifiedName& name, int attempt) const {
  bool found = false;
  for_each_line(
      name, [&] { return attempt; },
      [&](const ScriptLine& line) { found = found || (line.program.empty() && line.behaviour.duration); });
  return found;
}

}  // namespace djc
