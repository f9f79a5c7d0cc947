#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace djc {

/// What `init` has found in a library. Paths are from the working folder.
struct Survey {
  struct Night {
    std::string name;
    std::vector<std::string> folders{};  ///< Those that only this night has.
    std::string days{};                  ///< In TOML; empty if the folder's name does not tell.
  };

  static constexpr const char* usual_night = "daily";

  std::string path{};
  std::size_t jobs = 0;
  std::vector<std::string> sites{};
  std::vector<std::string> libraries{};   ///< Folders with procedures and no jobs.
  std::set<std::string> library_names{};  ///< The data sets in which jobs look for procedures.

  bool calls_procedures = false;
  std::set<std::string> variables{};  ///< Those with no value that djc needs.
  std::map<std::string, std::map<std::string, std::size_t>>
      site_keywords{};          ///< By statement, with their uses.
  std::vector<Night> nights{};  ///< Beside the usual one.
};

}  // namespace djc
