#pragma once

#include <map>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "parser/deck/deck_reader.hpp"
#include "parser/deck/read_items.hpp"
#include "scheduler/model/night.hpp"

namespace djc {

/// The files of a night, but for those that it or the patterns exclude.
struct NightFiles {
  NightFiles(const Night& night, std::span<const std::string> exclusions);

  /// For each of its paths. A file that is under several belongs to the last.
  std::vector<std::vector<std::string>> by_path;
  Omissions omissions;
};

/// Reads nights. A file that several have is read once, so all must be read in the same context.
class NightReader {
 public:
  /// Gives the sink what the night's files hold, but for the jobs that others replace.
  void read(const Night& night, const ReadContext& context, const Encoding& encoding, JclSink& sink,
            const LineListener& listener = {});

  /// The deck's text is read in place of the file of its path.
  void use_text(Deck deck);
  /// Null if there is none for that file.
  [[nodiscard]] const Deck* text_of(const std::string& path) const;

 private:
  struct File {
    ReadItems contents;
    std::string lines;  ///< Only for a listener.
  };

  /// Reads on all cores the files that are not at hand yet.
  void read_ahead(const NightFiles& files, const ReadContext& context, const Encoding& encoding);
  const File& file(const std::string& path, const ReadContext& context, const Encoding& encoding,
                   bool with_lines);

  std::unordered_map<std::string, File> files_;
  std::map<std::string, Deck> texts_;  ///< By absolute path.
  bool with_listings_ = false;
};

}  // namespace djc
