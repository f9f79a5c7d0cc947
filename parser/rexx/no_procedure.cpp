#include "parser/rexx/procedure.hpp"
#include "scheduler/model/error.hpp"

namespace djc {
namespace {

[[noreturn]] void refuse_rexx() {
  throw Error("--rexx needs Linux with Regina and libseccomp, and this djc was built without them",
              "use the Debian package of djc; or make the change with another option of edit");
}

}  // namespace

struct RexxProcedure::Parts {};

// NOLINTNEXTLINE(performance-unnecessary-value-param): the real one keeps them.
RexxProcedure::RexxProcedure(LineReader /*source*/, std::function<void(std::string_view)> /*say*/) {
  refuse_rexx();
}

RexxProcedure::~RexxProcedure() = default;

// NOLINTNEXTLINE(readability-convert-member-functions-to-static)
std::string RexxProcedure::run(const std::string& /*statement*/) { refuse_rexx(); }

}  // namespace djc
