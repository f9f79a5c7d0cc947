#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "scheduler/model/control.hpp"

namespace djc {

/// A scheduler's or a template's variable.
struct Variable {
  std::string name{};  ///< In upper case.
  std::string value{};
  bool from_project = false;  ///< Else the user has set it, and the project cannot change it.

  friend bool operator==(const Variable&, const Variable&) = default;
};

/// A keyword that the site's exits have added to a JES3 statement.
struct SiteKeyword {
  Verb verb = Verb::main;
  std::string name{};

  friend bool operator==(const SiteKeyword&, const SiteKeyword&) = default;
};

/// What a shop's members hold beyond IBM's JCL.
struct Dialect {
  /// Null if it has no value.
  [[nodiscard]] const Variable* variable(std::string_view name) const {
    const auto found = std::ranges::find(variables, name, &Variable::name);
    return found == variables.end() ? nullptr : &*found;
  }
  [[nodiscard]] bool has(const SiteKeyword& keyword) const {
    return std::ranges::count(site_keywords, keyword) > 0;
  }

  void add(const Variable& newer) {
    std::erase_if(variables, [&](const Variable& old) { return old.name == newer.name; });
    variables.push_back(newer);
  }
  void add(const SiteKeyword& keyword) {
    if (!has(keyword)) site_keywords.push_back(keyword);
  }

  friend bool operator==(const Dialect&, const Dialect&) = default;

  std::vector<Variable> variables{};
  std::vector<SiteKeyword> site_keywords{};
};

}  // namespace djc
