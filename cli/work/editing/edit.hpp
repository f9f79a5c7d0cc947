#pragma once

#include <string>
#include <variant>

#include "parser/edit/text_edits.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

// The edits of `djc edit`. That of --change is a Substitution.

struct RunRexx {
  std::string path;
};
struct StubJobs {};
struct LinkJobs {
  QualifiedName from;
  QualifiedName to;
};
struct UnlinkJobs {
  QualifiedName from;
  QualifiedName to;
};
struct DetachJob {
  QualifiedName job;
};
struct RenameJob {
  QualifiedName job;
  Name name;
};
struct RenameNet {
  Name net;
  Name name;
};
struct SetKeyword {
  QualifiedName job;
  std::string keyword;
  std::string value;  ///< Empty to remove the keyword.
};

struct Edit {
  using Kind = std::variant<Substitution, RunRexx, StubJobs, LinkJobs, UnlinkJobs, DetachJob, RenameJob,
                            RenameNet, SetKeyword>;

  template <typename Wanted>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<Wanted>(kind);
  }

  std::string flag;  ///< For messages.
  Kind kind;
};

}  // namespace djc
