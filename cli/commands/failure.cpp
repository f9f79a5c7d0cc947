#include "cli/commands/failure.hpp"

#include <exception>
#include <new>
#include <string>
#include <system_error>

#include "cli/text/findings.hpp"
#include "cli/work/common/observer.hpp"
#include "scheduler/model/error.hpp"

namespace djc {

Exit run_and_print_errors(const std::function<Exit()>& work, Terminal& terminal) {
  try {
    const Exit exit = work();
    terminal.out.release();
    return exit;
  } catch (const Reported&) {
    terminal.out.flush();
  } catch (const Error& error) {
    print_error(terminal.errors(), error);
  } catch (const std::bad_alloc&) {
    print_error(terminal.errors(), Error("there is not enough memory"));
  } catch (const std::system_error& failure) {
    print_error(terminal.errors(),
                Error(std::string("there is not enough memory, or some other resource: ") + failure.what()));
  } catch (const std::exception& bug) {
    print_error(terminal.errors(),
                Error(std::string("internal error: ") + bug.what(),
                      "this is a fault in djc, or in a store that was edited; nothing was changed"));
  }
  terminal.out.discard();
  return Exit::cannot;
}

}  // namespace djc
