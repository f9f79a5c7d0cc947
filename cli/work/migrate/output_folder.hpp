#pragma once

#include <set>

#include "cli/results/migration.hpp"
#include "cli/work/migrate/old_library.hpp"
#include "parser/text/file_writer.hpp"
#include "system/path.hpp"

namespace djc {

/// The files of a migration, in memory until all of them are ready.
class OutputFolder {
 public:
  /// Throws Error if the folder is in the input, or the input is not in files.
  OutputFolder(const std::string& folder, const DesignDecks& decks);

  /// Where a file or a folder of the input goes, as a path from the output folder.
  [[nodiscard]] std::string place_of(const std::string& input) const;
  [[nodiscard]] std::string path_to(const std::string& place) const {
    return tidy_path(path_in(folder_, place));
  }
  /// The path for a new file: the one wanted, or else one with a number. On z/OS, no two members may differ
  /// only in their case or their ending.
  [[nodiscard]] std::string unused_path(const std::string& place) const;

  /// How a project in the folder names a file or a folder: by its copy, if it has one.
  [[nodiscard]] std::string way_to(const std::string& path) const;
  [[nodiscard]] bool is_inside(const std::string& path) const;

  void add(MigratedFile file, std::string bytes);
  /// Whether a pattern of a project in the folder matches any file that has been added.
  [[nodiscard]] bool has_file_like(const std::string& pattern) const;
  /// Files that are in the folder already, and that a reader of it would take for a part of the result.
  [[nodiscard]] std::vector<std::string> other_members() const;
  /// Throws Error, with nothing written, if that would replace an input, or any file without `force`.
  void write(bool force) const;

  [[nodiscard]] const std::vector<MigratedFile>& files() const { return files_; }

 private:
  void include_in_base(const std::string& folder);

  std::string folder_;
  std::string base_;  ///< The deepest folder that holds all the input.
  std::vector<MigratedFile> files_;
  std::vector<FileContent> contents_;
  std::set<std::string> member_names_;
};

}  // namespace djc
