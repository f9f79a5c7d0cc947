#pragma once

#include <string_view>

#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

/// The djc commands that work at the console's prompt, with their usual options.
inline constexpr auto prompt_commands = spellings("next", "why", "impact", "status", "log", "undo", "export");

inline constexpr std::string_view console_help = R"(Ask
  next [--if 'STATEMENT']   why JOB   impact [JOB]   status [JOB]   log [JOB] [-n N]   export [--expect]
Submit, and say how jobs behave
  submit PATH   submit <<END   night [NAME]   resubmit JOB   job PATTERN runs 10m abends S0C7
Move the clock
  wait 30m   at 23:00 [STATEMENT]   run   end JOB [rc N | abends CODE]   fail MAIN   restore MAIN
Inquire
  *I N[,ID=net][,J=job][,LIST]   *I J=job[,E]   *I Q   *I A   *I B   *I G   *I C=class   *I L   *X DISPDJC
Modify
  *F N,ID=net,H|R|F|C            *F N,ID=net,J=job,D|I|H|R|C
  *F J=job,H|R|C|P=n|CLASS=c     *F Q,H|R
  *F G,main,G,group,INIT,n       *F G,main,G|C,name,ON|OFF
  *C main,job                    *V main,OFFLINE|ONLINE
  *F L,T=type[,ALL],PRTY=n,LEAD=1H,PINC=+1,INT=30M
Each line is kept in the store at once; `undo` takes back the last. Tab completes; `quit` or Ctrl-D leaves.
)";

}  // namespace djc
