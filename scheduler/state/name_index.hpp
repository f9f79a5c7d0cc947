#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "scheduler/model/name.hpp"
#include "scheduler/state/large_allocator.hpp"
#include "scheduler/state/prefetch.hpp"

namespace djc {

/// A network's members by name. In a large network a lookup is mostly a wait for memory, so this is a hash
/// table that can be told which name will be wanted; the libraries' cannot.
template <typename Id>
class NameIndex {
 public:
  /// Gives the id that the name has afterwards, which is an earlier one if it was here. The name is not
  /// empty.
  Id add(Name name, Id id) {
    if (3 * size_ >= 2 * slots_.size()) grow();
    Slot& slot = slots_[place_of(name)];
    if (!slot.name.empty()) return slot.id;
    slot = {name, id};
    ++size_;
    return id;
  }

  [[nodiscard]] std::optional<Id> find(Name name) const {
    if (slots_.empty()) return std::nullopt;
    const Slot& slot = slots_[place_of(name)];
    return slot.name.empty() ? std::nullopt : std::optional(slot.id);
  }

  void prefetch_name(Name name) const {
    if (!slots_.empty()) prefetch(&slots_[name.hash() & (slots_.size() - 1)]);
  }

  /// In rising order.
  [[nodiscard]] std::vector<Id> ids() const {
    std::vector<Id> all;
    for (const Slot& slot : slots_) {
      if (!slot.name.empty()) all.push_back(slot.id);
    }
    std::ranges::sort(all);
    return all;
  }

 private:
  struct Slot {
    Name name;
    Id id{};
  };
  using Slots = std::vector<Slot, LargeAllocator<Slot>>;

  /// Of the name, or of the free slot where it would go.
  [[nodiscard]] std::size_t place_of(Name name) const {
    // Numbered names hash to runs of eight slots. A step leaves the run, and being odd reaches every slot.
    constexpr std::size_t step = 9;
    const std::size_t mask = slots_.size() - 1;
    std::size_t place = name.hash() & mask;
    while (slots_[place].name != name && !slots_[place].name.empty()) place = (place + step) & mask;
    return place;
  }

  void grow() {
    for (const Slot& slot : std::exchange(slots_, Slots(std::max<std::size_t>(2 * slots_.size(), 4)))) {
      if (!slot.name.empty()) slots_[place_of(slot.name)] = slot;
    }
  }

  Slots slots_;  ///< A power of two, of which about two thirds at most are taken.
  std::size_t size_ = 0;
};

}  // namespace djc
