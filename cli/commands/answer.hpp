#pragma once

#include <algorithm>
#include <functional>

#include "cli/arguments/shared_options.hpp"
#include "cli/json/unseen.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/unseen.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

// How every command gives its answer, and ends it with what it did not see.

using WriteJson = std::function<void(JsonWriter&)>;
using PrintText = std::function<void(Output&)>;

inline Exit exit_for(bool is_yes) { return is_yes ? Exit::fine : Exit::no; }

/// Under --strict, JCL that was not read turns a yes into a no.
inline Exit exit_under_strict(Exit exit, const Omissions& unseen, const AnswerOptions& options) {
  return exit == Exit::fine && options.strict && std::ranges::any_of(unseen, &Omission::unread_jcl) ? Exit::no
                                                                                                    : exit;
}

/// `write` writes the members of one JSON object. If the command fails later, none of it is printed.
inline void write_json(Terminal& terminal, const WriteJson& write) {
  terminal.out.hold();
  JsonWriter json(terminal.out);
  json.object([&] { write(json); });
}

inline void give_answer(const Omissions& unseen, const AnswerOptions& options, Terminal& terminal,
                        const WriteJson& write, const PrintText& print) {
  warn_of_no_effect(terminal.errors(), unseen);
  if (options.json) {
    write_json(terminal, [&](JsonWriter& json) {
      write(json);
      write_unseen(json, unseen);
    });
  } else {
    print(terminal.out);
    print_unseen(terminal.out, unseen);
  }
}

}  // namespace djc
