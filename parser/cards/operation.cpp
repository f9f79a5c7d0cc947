#include "parser/cards/operation.hpp"

#include "parser/text/ascii.hpp"

namespace djc {

bool is_system_command(std::string_view verb) {
  // The many SETxxx commands grow with each release of z/OS.
  return (verb.starts_with("SET") && is_word(verb)) ||
         is_among(
             verb,
             "ACTIVATE C CANCEL CD CF CHNGDUMP CMDS CONFIG CONTROL D DD DEVSERV DISPLAY DS DUMP DUMPDS E F "
             "FORCE G HALT I IO IOACTION K L LI LIBRARY LOG LOGOFF LOGON M MN MODE MODIFY MONITOR MOUNT P PA "
             "PAGEADD PAGEDEL PD PM QUIESCE R REPLY RESET RO ROUTE S SE SEND SL SLIP SS START STOP STOPMN "
             "SWAP SWITCH T TRACE U UNLOAD V VARY W WRITELOG Z");
}

}  // namespace djc
