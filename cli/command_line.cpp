#include "cli/command_line.hpp"

#include <CLI/CLI.hpp>

#include "cli/commands/commands.hpp"
#include "cli/help.hpp"
#include "cli/usage.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

using Run = Exit (*)(const Options&, Terminal&);

class CommandLine {
 public:
  CommandLine() {
    app_.formatter(std::make_shared<HelpFormatter>());
    add_simulating();
    add_designing();
    add_foreseeing();
    app_.set_version_flag("--version", "djc " DJC_VERSION);
    app_.require_subcommand(1);
    app_.footer(
        "Example: djc check jcl/\nExit codes: 0 fine, 1 the answer is no, 2 djc could not do it, 3 verify "
        "ran out of time.");
  }

  Exit run(std::vector<std::string> arguments, Terminal& terminal) {
    if (!arguments.empty()) refuse_unknown_command(arguments.front());
    std::ranges::reverse(arguments);
    std::ranges::transform(arguments, arguments.begin(), shielded);
    try {
      app_.parse(arguments);
    } catch (const CLI::Success& request) {
      return static_cast<Exit>(app_.exit(request));
    } catch (const CLI::ParseError& error) {
      const auto parsed = app_.get_subcommands();
      throw Error(error.what(),
                  "see `djc " + (parsed.empty() ? "" : parsed.front()->get_name() + " ") + "--help`");
    }
    options_.edits = edits_of(*app_.get_subcommands().front());
    options_.json = options_.format.empty() ? options_.json : options_.format == "json";
    // On exit 2 a JSON reader must find nothing on standard output.
    if (options_.json) terminal.out.hold();
    return run_(options_, terminal);
  }

 private:
  void add_simulating() {
    add("replay", replay_command, "Run a scenario, or submit JCL and run it to the end",
        "djc replay jcl/ --if 'job PAYCALC abends S0C7'", [](Usage usage) {
          usage.paths("JCL files and folders, or scenarios (.scn)")
              .what_ifs("A statement to apply first")
              .clock()
              .input()
              .strict()
              .db("Keep the result in a new store")
              .quiet("Print the summary alone");
        });
    add("submit", submit_command, "Read jobs into the store", "djc submit jcl/ --clock '2026-01-05 22:00'",
        [](Usage usage) {
          usage.paths("JCL files and folders; - is standard input")
              .db()
              .clock()
              .input()
              .strict()
              .quiet("Print the summary alone");
        });
    add("next", next_command, "Say what runs now, what starts next, and what never will",
        "djc next --if 'end PAYCALC abends S0C7'", [](Usage usage) {
          usage.db()
              .from()
              .what_ifs("A what-if, which changes nothing")
              .strict()
              .net()
              .count("How many starts to list (default 10)");
        });
    add("why", why_command, "Say why a job waits or was flushed, and what would free it", "djc why PAYBANK",
        [](Usage usage) { usage.job().db().from().strict().what_ifs("A what-if, which changes nothing"); });
    add("status", status_command, "List the jobs and networks", "djc status --net PAYROLL",
        [](Usage usage) { usage.db().from().net().strict(); });
    add("log", log_command, "List the events", "djc log --job PAYBANK",
        [](Usage usage) { usage.db().net().only_job().count("Only the last N"); });
    add("do", do_command, "Apply scenario statements to the store, all or none",
        "djc do 'resubmit PAYCALC' run",
        [](Usage usage) { usage.statements().db().clock().input().strict().quiet("Do not print the log"); });
    add("console", console_command, "Type statements and operator commands at a prompt",
        "djc console --site site.init", [](Usage usage) { usage.db().clock().input().no_json(); });
    add("undo", undo_command, "Take back the last change to the store", "djc undo",
        [](Usage usage) { usage.db(); });
    add("export", export_command, "Print a self-contained scenario that rebuilds the store",
        "djc export --expect > tonight.scn", [this](Usage usage) {
          usage.db().flag("--expect", options_.expect,
                          "End it with an `expect` line for each job and network");
        });
  }

  void add_designing() {
    add("show", show_command, "Print what was read, job by job", "djc show jcl/PAYCALC", [this](Usage usage) {
      usage.paths("JCL files and folders; - is standard input")
          .input()
          .strict()
          .flag("--records", options_.records, "Print what XMIT and //*ROUTE XEQ transmit");
    });
    add("check", check_command, "Find faults in JCL and in the design of its networks",
        "djc check jcl/ --strict", [this](Usage usage) {
          usage.paths("JCL files and folders; - is standard input")
              .input()
              .disable()
              .flag("--fix", options_.fix, "Mend, in place, the faults that are safe to mend")
              .flag("--unsafe-fixes", options_.unsafe_fixes, "Also make the mends that may take away a wait")
              .flag("--diff", options_.diff, "Print those mends as a diff, and write nothing")
              .strict("Warnings fail too, and so does JCL that went unread")
              .choice("--format", options_.format, {"text", "json", "sarif", "github"}, "How to report");
        });
    add("edit", edit_command, "Change JCL and its networks, and keep the cards valid",
        "djc edit jcl/ --link PAYTAX PAYSLIP --diff", [this](Usage usage) {
          usage.paths("JCL files and folders; - is standard input")
              .encoding()
              .strict("Change nothing if a file that looks like JCL cannot be read")
              .edit("--change", {"OLD", "NEW"}, "Replace text")
              .edit("--rexx", {"FILE"}, "Pass each statement through a REXX procedure")
              .edit("--link", {"A", "B"}, "Make A release B")
              .edit("--unlink", {"A", "B"}, "Stop A releasing B")
              .edit("--rename-job", {"OLD", "NEW"}, "Wherever it is named")
              .edit("--rename-net", {"OLD", "NEW"}, "Wherever it is named")
              .edit("--set", {"JOB", "KEY=VALUE"}, "Set a keyword of //*NET or //*MAIN")
              .edit("--detach", {"JOB"}, "Take it out of its network, and join up the rest")
              .edit("--stub", {}, "Leave each job one IEFBR14 step, for a rehearsal")
              .choice("--mode", options_.mode, {"compat", "record"},
                      "Change whole statements (the default), or single cards")
              .flag("--diff", options_.diff, "Print a unified diff")
              .flag("--in-place", options_.in_place, "Replace the files");
        });
    add("verify", verify_command,
        "Prove a design over every outcome and timing, or show a night that breaks it",
        "djc verify jcl/ --claim 'PAYBANK needs PAYTAX'", [this](Usage usage) {
          usage.paths("JCL files and folders; - is standard input")
              .input()
              .strict()
              .repeated("--claim", "CLAIM", options_.claims,
                        "A before B, B needs A, never A and B, or always A")
              .number("--max-abends", options_.max_abends, "Only runs with at most so many")
              .flag("--reruns", options_.reruns, "Each job that abends may be resubmitted once")
              .value("--timeout", "DURATION", options_.timeout, "When to give up (default 60s)")
              .value("--out", "FOLDER", options_.out, "Write a scenario for each fault");
        });
  }

  void add_foreseeing() {
    add("forecast", forecast_command, "Give the odds of making each deadline",
        "djc forecast night.scn --rerun-after 20m --require 95%", [this](Usage usage) {
          usage.paths("Scenarios and JCL, in order")
              .what_ifs("A what-if, which is compared with the base")
              .clock()
              .input()
              .strict()
              .chance()
              .value("--require", "PERCENT", options_.require, "Exit with 1 if any deadline has lower odds")
              .count("How many jobs to list (default 10)");
        });
    add("history", history_command, "Take run times and failure odds from system logs",
        "djc history syslog.txt > times.scn", [](Usage usage) {
          usage.paths("DLOGs, SYSLOGs and job logs, or folders of them")
              .encoding()
              .strict("Exit with 1 if a file has no known message");
        });
    add("graph", graph_command, "Draw the networks", "djc graph jcl/ --around PAYCALC -o paycalc.svg",
        [this](Usage usage) {
          usage.paths_or_db()
              .strict()
              .net()
              .value("--around", "JOB", options_.job, "Only this job and its neighbours")
              .number("--depth", options_.depth, "How many edges away a neighbour may be (default 1)")
              .choice("--format", options_.format, {"dot", "svg", "mermaid", "json"},
                      "By default that of the output's name, or dot")
              .value("-o,--output", "FILE", options_.out, "In place of standard output");
        });
    add("report", report_command, "Write one HTML page that shows the night",
        "djc report night.scn -o night.html", [this](Usage usage) {
          usage.paths_or_db()
              .strict()
              .what_ifs("A what-if, which changes nothing")
              .chance()
              .value("--timeout", "DURATION", options_.timeout, "When verify gives up (default 10s)")
              .value("-o,--output", "FILE", options_.out, "In place of standard output");
        });
  }

  void add(const std::string& name, Run body, const std::string& summary, const std::string& example,
           const std::function<void(Usage)>& describe) {
    CLI::App& command = *app_.add_subcommand(name, summary);
    command.footer("Example: " + example)->callback([this, body] { run_ = body; });
    // To add the options of every command would take a twentieth of a question's time.
    command.preparse_callback([this, &command, describe](std::size_t /*arguments*/) {
      command.add_flag("--json", options_.json, "Print one JSON document");
      describe({command, options_});
    });
    names_.push_back(name);
  }

  void refuse_unknown_command(const std::string& name) const {
    if (name.starts_with('-') || std::ranges::count(names_, name) > 0) return;
    throw Error("there is no command '" + name + "'", suggestion(name, names_).value_or("see `djc --help`"));
  }

  CLI::App app_{"Simulates JES3 dependent job control networks from their JCL.", "djc"};
  Options options_;
  Run run_ = nullptr;
  std::vector<std::string> names_;
};

}  // namespace

Exit run_command(std::vector<std::string> arguments, Terminal& terminal) {
  return CommandLine().run(std::move(arguments), terminal);
}

}  // namespace djc
