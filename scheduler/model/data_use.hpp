#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "scheduler/model/name.hpp"
#include "scheduler/model/step.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

/// D1, from the least change to the most.
enum class DataAccess : std::uint8_t { reads, updates, deletes, creates };
constexpr auto words(DataAccess /*tag*/) { return spellings("reads", "updates", "deletes", "creates"); }

/// D2: what a job must have of a data set before it starts.
enum class Sharing : std::uint8_t { unclaimed, shared, exclusive };
constexpr auto words(Sharing /*tag*/) { return spellings("none", "shared", "exclusive"); }

/// Stands for the name of a data set where there are many to compare.
enum class DataSetKey : std::uint64_t {};
inline DataSetKey key_of_data_set(std::string_view name) {
  return DataSetKey{std::hash<std::string_view>()(name)};
}

/// Each node has its own data sets.
inline std::uint64_t key_on_node(DataSetKey key, Name node) {
  return static_cast<std::uint64_t>(key) ^ node.hash();
}

/// What one DD statement, or one command of a utility, does to a data set that is not private.
struct DataUse {
  std::string name{};  ///< With no member and no generation.
  Name dd{};           ///< For a command, the DD statement that holds it.
  CardPlace place{};
  std::optional<StepIndex> step{};  ///< None for JOBLIB and the like.
  std::optional<std::int16_t> generation{};
  DataAccess access = DataAccess::reads;
  Sharing sharing = Sharing::unclaimed;
  bool is_input = false;  ///< The step fails if the data set is not there.

  [[nodiscard]] bool changes() const { return access != DataAccess::reads; }
  friend bool operator==(const DataUse&, const DataUse&) = default;
};

/// D2: one for each data set of a job.
struct DataLock {
  DataSetKey key{};
  bool is_exclusive = false;
  friend bool operator==(const DataLock&, const DataLock&) = default;
};

/// A place where a job may use data sets that djc cannot name.
struct UnknownData {
  CardPlace place{};
  std::string name{};  ///< The name as it is coded, or the program.
  std::string cause{};
  friend bool operator==(const UnknownData&, const UnknownData&) = default;
};

}  // namespace djc
