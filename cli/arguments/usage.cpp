#include "cli/arguments/usage.hpp"

#include <charconv>
#include <utility>

#include <CLI/CLI.hpp>

#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string unescaped(std::string argument) {
  std::erase(argument, '\0');
  return argument;
}

}  // namespace

// CLI11 reads `[a,b]` as a list, and has a meaning for `{}`, `%%` and `++`. So such an argument is given a
// last character that no real one can hold, which is taken off again when it is stored.
std::string escaped_argument(std::string argument) {
  if (argument.ends_with(']') || argument.ends_with("{}") || argument.ends_with("%%") || argument == "++")
    argument += '\0';
  return argument;
}

Usage& Usage::flag(const std::string& name, bool& target, const std::string& help) {
  last_ = command_.add_flag(name, target, help);
  return *this;
}

Usage& Usage::add_value(const std::string& name, const std::string& type, const TakeWord& take,
                        const std::string& help) {
  last_ = command_.add_option(name)->description(help)->option_text(type);
  unordered_[last_] = [name, take](const std::string& word) {
    // It is nearly always a shell variable that was not set, and must not pass for no option at all.
    if (word.empty()) throw CLI::ValidationError(name, "its value is empty");
    take(word);
  };
  return *this;
}

Usage& Usage::add_list(const std::string& name, const std::string& type, const TakeWord& take,
                       const std::string& help) {
  const bool is_positional = !name.starts_with('-');
  last_ = command_.add_option(name)->description(is_positional ? help : help + "; repeatable");
  last_->expected(1, -1)->allow_extra_args(is_positional)->option_text(type);
  unordered_[last_] = take;
  return *this;
}

Usage& Usage::in_order(const std::string& name, const std::vector<std::string>& types, TakeWords take,
                       const std::string& help) {
  last_ = types.empty() ? command_.add_flag(name)
                        : command_.add_option(name)
                              ->type_size(static_cast<int>(types.size()))
                              ->allow_extra_args(false)
                              ->take_all();
  last_->description(help)->option_text(fmt::format("{}", fmt::join(types, " ")));
  ordered_.emplace(last_, std::move(take));
  return *this;
}

Usage& Usage::only(const std::vector<std::string>& choices) {
  last_->check(CLI::IsMember(choices))->option_text(fmt::format("{{{}}}", fmt::join(choices, ",")));
  return *this;
}

Usage& Usage::required() {
  last_->required();
  return *this;
}

Usage& Usage::excludes(const std::string& name) {
  last_->excludes(name);
  return *this;
}

Usage& Usage::split_at_commas() {
  last_->delimiter(',');
  return *this;
}

Usage& Usage::under_heading(const std::string& heading) {
  last_->group(heading);
  return *this;
}

void Usage::read_values() const {
  for (const CLI::Option* option : command_.get_options()) {
    const auto take = unordered_.find(option);
    if (take == unordered_.end()) continue;
    for (const std::string& word : option->results()) take->second(unescaped(word));
  }

  // CLI11 lists an option once for each word that it took.
  std::map<const CLI::Option*, std::size_t> taken;
  std::vector<std::string> words;
  for (const CLI::Option* option : command_.parse_order()) {
    const auto take = ordered_.find(option);
    if (take == ordered_.end()) continue;
    words.push_back(unescaped(option->results().at(taken[option]++)));
    if (std::ssize(words) >= option->get_type_size()) take->second(std::exchange(words, {}));
  }
}

// CLI11 would take a leading zero for octal.
std::size_t Usage::whole_number(const std::string& name, const std::string& text) {
  std::size_t number = 0;
  const auto [stop, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (failure == std::errc::result_out_of_range) throw CLI::ValidationError(name, "this number is too large");
  if (failure != std::errc() || stop != text.data() + text.size())
    throw CLI::ValidationError(name, "give a whole number");
  return number;
}

}  // namespace djc
