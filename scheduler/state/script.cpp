#include "scheduler/state/script.hpp"

namespace djc {

void Script::add(ScriptLine line) {
  if (text_.use_count() > 1) text_ = std::make_shared<Text>(*text_);
  const std::string& name = line.pattern.job;
  (name.find('*') == std::string::npos ? text_->by_name[Name(name)] : text_->wild)
      .push_back(static_cast<std::uint32_t>(text_->lines.size()));
  text_->lines.push_back(std::move(line));
}

Behaviour Script::behaviour_of(const QualifiedName& name, const std::function<int()>& attempt) const {
  const auto found = text_->by_name.find(name.job);
  std::span<const std::uint32_t> own =
      found != text_->by_name.end() ? found->second : std::span<const std::uint32_t>();
  std::span<const std::uint32_t> wild = text_->wild;
  Behaviour behaviour;
  while (!own.empty() || !wild.empty()) {
    const bool is_own = wild.empty() || (!own.empty() && own.front() < wild.front());
    std::span<const std::uint32_t>& next = is_own ? own : wild;
    const ScriptLine& line = text_->lines[next.front()];
    next = next.subspan(1);
    const bool matches = (is_own && std::string_view(line.pattern.net) == "*") || line.pattern.matches(name);
    if (matches && (!line.attempt || *line.attempt == attempt())) behaviour.override_with(line.behaviour);
  }
  return behaviour;
}

bool Script::has_run_time(const QualifiedName& name) const {
  return behaviour_of(name, [] { return 1; }).duration.has_value();
}

}  // namespace djc
