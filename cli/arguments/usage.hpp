#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

// CLI11 is slow to compile, so the commands do not include it.
namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace djc {

/// Declares what one command takes. Each method adds an argument, and names the variable that gets its value.
class Usage {
 public:
  using TakeWord = std::function<void(const std::string&)>;
  using TakeWords = std::function<void(const std::vector<std::string>&)>;

  explicit Usage(CLI::App& command) : command_(command) {}

  Usage& flag(const std::string& name, bool& target, const std::string& help);
  /// `type` stands for the value in the help. A name with no hyphen is a positional argument.
  Usage& text(const std::string& name, const std::string& type, std::string& target,
              const std::string& help) {
    return value(name, type, target, std::identity(), help);
  }
  /// `read` turns the text into the value, or throws Error.
  Usage& value(const std::string& name, const std::string& type, auto& target, auto read,
               const std::string& help) {
    return add_value(
        name, type, [&target, read](const std::string& word) { target = read(word); }, help);
  }
  Usage& number(const std::string& name, auto& target, const std::string& help) {
    return value(
        name, "N", target, [name](const std::string& word) { return whole_number(name, word); }, help);
  }
  template <Spelled Enum>
  Usage& choice(const std::string& name, std::optional<Enum>& target, const std::string& help) {
    return value(name, "", target, from_word<Enum>, help)
        .only({words_of<Enum>.begin(), words_of<Enum>.end()});
  }
  /// An option that may be given again, or all the positional arguments. `read` is as for value().
  template <typename Item, typename Read = std::identity>
  Usage& list(const std::string& name, const std::string& type, std::vector<Item>& target,
              const std::string& help, Read read = {}) {
    return add_list(
        name, type, [&target, read](const std::string& word) { target.push_back(read(word)); }, help);
  }
  Usage& paths(std::vector<std::string>& target, const std::string& help) {
    return list("PATH", "", target, help).required();
  }
  /// Such options are taken in the order given, whatever their names. `types` names the words that follow.
  Usage& in_order(const std::string& name, const std::vector<std::string>& types, TakeWords take,
                  const std::string& help);

  // These are said of the argument that was added last.

  Usage& required();
  Usage& excludes(const std::string& name);
  Usage& split_at_commas();
  Usage& under_heading(const std::string& heading);

  /// To be called once the arguments have been parsed, so that a bad value does not hide --help.
  void read_values() const;

 private:
  static std::size_t whole_number(const std::string& name, const std::string& text);
  Usage& add_value(const std::string& name, const std::string& type, const TakeWord& take,
                   const std::string& help);
  Usage& add_list(const std::string& name, const std::string& type, const TakeWord& take,
                  const std::string& help);
  Usage& only(const std::vector<std::string>& choices);

  CLI::App& command_;
  CLI::Option* last_ = nullptr;
  std::map<const CLI::Option*, TakeWord> unordered_;
  std::map<const CLI::Option*, TakeWords> ordered_;
};

/// Every argument must go through this before it is parsed, so that CLI11 takes it as it stands.
std::string escaped_argument(std::string argument);

}  // namespace djc
