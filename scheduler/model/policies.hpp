#pragma once

#include <cstdint>
#include <optional>

#include "scheduler/model/words.hpp"

namespace djc {

/// How a predecessor ended, as its successors see it.
enum class Completion : std::uint8_t { normal, abnormal };
constexpr auto words(Completion /*tag*/) { return spellings("normal", "abnormal"); }

/// NORMAL= and ABNORMAL=: what a successor does on a completion.
enum class Response : std::uint8_t { decrement, flush, retain };
constexpr auto words(Response /*tag*/) { return spellings("D", "F", "R"); }

/// ABCMP=: whether an abnormal completion keeps the network open.
enum class Abcmp : std::uint8_t { no_keep, keep };
constexpr auto words(Abcmp /*tag*/) { return spellings("NOKP", "KEEP"); }

/// NRCMP=: what becomes of a job that is submitted again after a normal completion.
enum class Nrcmp : std::uint8_t { hold, no_hold, flush };
constexpr auto words(Nrcmp /*tag*/) { return spellings("HOLD", "NOHO", "FLSH"); }

/// The policies in force. The initial values are IBM's defaults.
struct Policies {
  Response normal = Response::decrement;
  Response abnormal = Response::retain;
  Abcmp abcmp = Abcmp::no_keep;
  Nrcmp nrcmp = Nrcmp::hold;

  [[nodiscard]] Response on(Completion completion) const {
    return completion == Completion::normal ? normal : abnormal;
  }

  friend bool operator==(Policies, Policies) = default;
};

/// The policies that a card or a `default` statement names.
struct CodedPolicies {
  std::optional<Response> normal;
  std::optional<Response> abnormal;
  std::optional<Abcmp> abcmp;
  std::optional<Nrcmp> nrcmp;

  [[nodiscard]] Policies over(Policies defaults) const {
    return {normal.value_or(defaults.normal), abnormal.value_or(defaults.abnormal),
            abcmp.value_or(defaults.abcmp), nrcmp.value_or(defaults.nrcmp)};
  }

  friend bool operator==(const CodedPolicies&, const CodedPolicies&) = default;
};

}  // namespace djc
