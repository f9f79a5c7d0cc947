#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace djc {

/// One flag of `djc edit`, and what follows it.
struct Edit {
  std::string flag;
  std::vector<std::string> words;
};

/// What the command line says. Each command takes some of these.
struct Options {
  std::vector<std::string> paths{};
  std::vector<std::string> statements{};
  std::vector<std::string> what_ifs{};
  std::vector<std::string> from{};
  std::string job{};
  std::string net{};
  std::string db{};
  std::optional<std::size_t> count{};
  std::optional<std::size_t> depth{};

  // How input is read.
  std::string clock{};
  std::string site{};
  std::vector<std::string> libraries{};
  std::string encoding{};
  std::string reader{};
  std::string date_form{};

  // What verify is to prove.
  std::vector<std::string> claims{};
  std::optional<std::size_t> max_abends{};
  std::string timeout{};
  bool reruns = false;

  // How a forecast is made.
  std::optional<std::size_t> runs{};
  std::optional<std::size_t> seed{};
  std::optional<std::size_t> threads{};
  std::string rerun_after{};
  std::string require{};

  // What is changed.
  std::vector<Edit> edits{};
  std::string mode{};
  bool fix = false;
  bool unsafe_fixes = false;
  bool diff = false;
  bool in_place = false;

  // What is reported.
  std::string format{};
  std::string out{};
  std::vector<std::string> disabled{};
  bool json = false;
  bool quiet = false;
  bool strict = false;
  bool records = false;
  bool expect = false;
  bool at_prompt = false;  ///< The statements were typed at the console.
};

/// The exit codes.
enum class Exit : int {
  fine = 0,
  no = 1,       ///< The answer is no.
  cannot = 2,   ///< djc could not do it.
  unknown = 3,  ///< verify ran out of time.
};

}  // namespace djc
