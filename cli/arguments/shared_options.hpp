#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/usage.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/simulation/night.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/analysis/forecast/forecast.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/start_time.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

// The groups of options that several commands take.

inline constexpr const char* jcl_paths_help = "JCL files and folders; - is standard input";

void declare_json(Usage& usage, bool& json);
void declare_net(Usage& usage, Name& net);
void declare_encoding(Usage& usage, Encoding& encoding);

/// How the answer is given.
struct AnswerOptions {
  void declare(Usage& usage,
               const std::string& strict_help = "Exit with 1 if djc could not read some of the JCL");

  bool json = false;
  bool strict = false;
};

struct StoreOptions {
  void declare(Usage& usage, const std::string& help = "The store; by default $DJC_DB, or else djc.db");
  [[nodiscard]] std::string path() const;

  std::string db;  ///< Empty if it was not given.
};

enum class ReaderKind : std::uint8_t { internal, card };
constexpr auto words(ReaderKind /*tag*/) { return spellings("internal", "card"); }

/// How JCL is read.
struct InputOptions {
  void declare(Usage& usage);
  /// For a command that runs the clock.
  void declare_with_clock(Usage& usage);
  /// Each option becomes the statement of its name, which a store keeps like any other.
  [[nodiscard]] ReadSettings read(Observer& observer) const;

  std::string clock;
  std::string site;
  std::vector<std::string> libraries;
  Encoding encoding;
  std::optional<DateForm> date_form;
  std::optional<ReaderKind> reader;
};

/// Which state a question is about: that of --from or else of the store, after the what-ifs.
struct StateOptions {
  void declare(Usage& usage);
  void declare_with_what_ifs(Usage& usage);

  StoreOptions store;
  std::vector<std::string> from;
  InputOptions input;
  std::vector<std::string> what_ifs;
};

/// Which night is drawn.
struct NightOptions {
  void declare(Usage& usage);
  [[nodiscard]] NightSource source() const { return {paths, store.path()}; }

  std::vector<std::string> paths;
  StoreOptions store;
  InputOptions input;
};

/// How a forecast is made.
struct ChanceOptions {
  void declare(Usage& usage);
  /// Throws Error if a number is out of range.
  [[nodiscard]] ForecastSettings settings() const;

  std::size_t runs = 10'000;
  std::uint64_t seed = 1;
  std::optional<std::size_t> threads;
  std::optional<Duration> rerun_after;
};

}  // namespace djc
