#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace djc {

/// A job, network, class or main name: up to eight characters in one integer.
/// The first character is the highest byte, so names compare alphabetically.
class Name {
 public:
  static constexpr std::size_t max_length = 8;

  constexpr Name() = default;

  /// Keeps the first eight characters. Whether they make a legal name is the parser's business.
  constexpr explicit Name(std::string_view text) {
    for (std::size_t i = 0; i < max_length; ++i) {
      bits_ = bits_ << 8U | (i < text.size() ? static_cast<unsigned char>(text[i]) : 0U);
    }
  }

  /// For a Connect:Direct node, whose name may be longer. Such a name is kept aside, and is found by its
  /// hash.
  static Name untruncated(std::string_view text);

  [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }

  [[nodiscard]] std::string str() const {
    if ((bits_ & long_mark) == long_mark) return long_text();
    std::string text;
    for (auto rest = bits_; rest != 0; rest <<= 8U) text += static_cast<char>(rest >> 56U);
    return text;
  }

  /// Names differ in a few neighbouring bits, so all are mixed into the low ones. The lowest three of the
  /// last character stay as they are: numbered jobs are used together, and so share the cache.
  [[nodiscard]] constexpr std::size_t hash() const {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    constexpr std::uint64_t kept = 7;
    auto mixed = bits_ & ~kept;
    mixed = (mixed ^ mixed >> 32U) * golden_ratio;
    mixed = (mixed ^ mixed >> 32U) * golden_ratio;
    return mixed ^ mixed >> 32U ^ (bits_ & kept);
  }

  friend constexpr auto operator<=>(Name, Name) = default;

 private:
  /// No UTF-8 text begins with this byte.
  static constexpr std::uint64_t long_mark = std::uint64_t{0xFF} << 56U;
  [[nodiscard]] std::string long_text() const;

  std::uint64_t bits_ = 0;
};

/// NET.NAME. The network is empty for a job outside any.
struct QualifiedName {
  Name net;
  Name job;

  [[nodiscard]] std::string str() const { return net.empty() ? job.str() : net.str() + '.' + job.str(); }

  /// The name alone if it is in that network.
  [[nodiscard]] std::string seen_from(Name network) const { return net == network ? job.str() : str(); }
  friend constexpr auto operator<=>(const QualifiedName&, const QualifiedName&) = default;
};

}  // namespace djc

template <>
struct std::hash<djc::Name> {
  std::size_t operator()(djc::Name name) const noexcept { return name.hash(); }
};

template <>
struct std::hash<djc::QualifiedName> {
  std::size_t operator()(const djc::QualifiedName& name) const noexcept {
    return name.net.hash() * 31 + name.job.hash();
  }
};
