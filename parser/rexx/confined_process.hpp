#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include <sys/types.h>

namespace djc {

/// One end of a connection between two processes.
class Channel {
 public:
  using Clock = std::chrono::steady_clock;

  struct Message {
    char kind = 0;
    std::string text{};
  };

  static constexpr std::size_t longest_text = std::size_t{1} << 20U;

  explicit Channel(int descriptor = -1) : descriptor_(descriptor) {}

  /// A longer text is cut. It is no fault if the other end has gone.
  void send(char kind, std::string_view text) const;
  /// None if the other end has gone, or the time is up.
  [[nodiscard]] std::optional<Message> receive(Clock::time_point limit = Clock::time_point::max()) const;
  [[nodiscard]] int descriptor() const { return descriptor_; }

 private:
  [[nodiscard]] bool fill(char* bytes, std::size_t count, Clock::time_point limit) const;

  int descriptor_;
};

/// A child process that can compute, read files and talk to its parent. The kernel refuses it all else: it
/// cannot write or remove a file, start a program or open a connection. It ends with this object, or with its
/// parent.
class ConfinedProcess {
 public:
  /// What it may take beyond the memory that it starts with.
  static constexpr std::size_t memory_mib = 256;

  /// No other thread may be running. Throws Error if the system cannot confine it.
  explicit ConfinedProcess(const std::function<void(const Channel&)>& work);
  ConfinedProcess(const ConfinedProcess&) = delete;
  ConfinedProcess& operator=(const ConfinedProcess&) = delete;
  ~ConfinedProcess();

  [[nodiscard]] const Channel& channel() const { return channel_; }

 private:
  void stop() const;

  pid_t child_ = -1;
  Channel channel_;
};

}  // namespace djc
