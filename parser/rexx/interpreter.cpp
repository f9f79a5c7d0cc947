#include "parser/rexx/interpreter.hpp"

#include <array>

#define INCL_RXSYSEXIT
#define INCL_RXSHV
#include <rexxsaa.h>

namespace djc {
namespace {

// Regina calls back with no room for a pointer.
struct {
  const Channel* parent = nullptr;
  std::string statement;
  std::string complaint;
} current;

RXSTRING string_of(std::string& text) { return {text.size(), text.data()}; }

void set_to_statement(std::string name) {
  SHVBLOCK request{nullptr,
                   string_of(name),
                   string_of(current.statement),
                   name.size(),
                   current.statement.size(),
                   RXSHV_SET,
                   0};
  RexxVariablePool(&request);
}

void send_outrec() {
  std::string name = "OUTREC";
  SHVBLOCK request{nullptr, string_of(name), {}, name.size(), 0, RXSHV_FETCH, 0};
  RexxVariablePool(&request);
  if (request.shvvalue.strptr == nullptr) return;
  if (request.shvret == RXSHV_OK)
    current.parent->send(rexx_message::outrec, {request.shvvalue.strptr, request.shvvalue.strlength});
  RexxFreeMemory(request.shvvalue.strptr);
}

void take_output(std::string_view text, bool is_trace) {
  if (!is_trace || !text.starts_with("Error ")) return current.parent->send(rexx_message::said, text);
  current.complaint.append(current.complaint.empty() ? "" : "; ").append(text);
}

// NOLINTNEXTLINE(readability-non-const-parameter): Regina sets the signature.
LONG on_system_exit(LONG function, LONG detail, PEXIT parameters) {
  if (function == RXINI) {
    set_to_statement("INREC");
    set_to_statement("OUTREC");
  } else if (function == RXTER) {
    send_outrec();
  } else if (detail == RXSIOSAY || detail == RXSIOTRC) {
    const RXSTRING& line = reinterpret_cast<RXSIOSAY_PARM*>(parameters)->rxsio_string;
    take_output({line.strptr, line.strlength}, detail == RXSIOTRC);
  } else {
    // PULL reads an empty line.
    reinterpret_cast<RXSIOTRD_PARM*>(parameters)->rxsiotrd_retc.strlength = 0;
  }
  return RXEXIT_HANDLED;
}

}  // namespace

void serve_rexx(const std::string& file, std::string source, const Channel& parent) {
  std::string name = "DJC";
  RexxRegisterExitExe(name.c_str(), on_system_exit, nullptr);
  std::array<RXSYSEXIT, 4> exits{
      {{name.data(), RXINI}, {name.data(), RXTER}, {name.data(), RXSIO}, {nullptr, RXENDLST}}};
  // The source, and what Regina has made of it.
  std::array<RXSTRING, 2> program{string_of(source)};
  while (const std::optional<Channel::Message> request = parent.receive()) {
    current = {&parent, request->text, ""};
    RXSTRING result{};
    SHORT code = 0;
    const APIRET failure = RexxStart(0, nullptr, file.c_str(), program.data(), "NONE",
                                     RXCOMMAND | RXRESTRICTED, exits.data(), &code, &result);
    if (failure != 0 && current.complaint.empty()) current.complaint = "REXX cannot run " + file;
    if (current.complaint.empty()) {
      parent.send(rexx_message::returned, {result.strptr, result.strptr != nullptr ? result.strlength : 0});
    } else {
      parent.send(rexx_message::failed, current.complaint);
    }
    if (result.strptr != nullptr) RexxFreeMemory(result.strptr);
  }
}

}  // namespace djc
