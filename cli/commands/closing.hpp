#pragma once

#include <algorithm>
#include <functional>

#include "cli/json/unseen.hpp"
#include "cli/options.hpp"
#include "cli/text/unseen.hpp"

namespace djc {

// How every command ends its answer with what it did not see.

/// Under --strict, JCL that went unread turns a yes into a no.
inline Exit strictly(Exit exit, const Omissions& unseen, const Options& options) {
  return exit == Exit::fine && options.strict && std::ranges::any_of(unseen, &Omission::unread_jcl) ? Exit::no
                                                                                                    : exit;
}

/// Gives the answer as the members of one JSON object, or as text.
inline void give_answer(const Omissions& unseen, const Options& options, Terminal& terminal,
                        const std::function<void(JsonWriter&)>& write,
                        const std::function<void(Output&)>& print) {
  warn_of_idle_lines(terminal.errors(), unseen);
  if (options.json) {
    JsonWriter json(terminal.out);
    json.object([&] {
      write(json);
      write_unseen(json, unseen);
    });
  } else {
    print(terminal.out);
    print_unseen(terminal.out, unseen);
  }
}

}  // namespace djc
