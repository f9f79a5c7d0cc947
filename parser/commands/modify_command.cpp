#include "parser/commands/command_operands.hpp"
#include "parser/jes3/keywords.hpp"
#include "parser/site/site_values.hpp"
#include "parser/tokens/literals.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Reads a value by the rules of cards, which are in upper case.
auto as_on_a_card(std::string_view typed, auto read) {
  try {
    return read(to_upper(typed));
  } catch (const BadValue& bad) {
    throw BadLine{typed, bad.cause, bad.remedy};
  }
}

auto take_coded(CommandOperands& operands, std::string_view keyword, auto read) {
  const std::optional<std::string_view> value = operands.take_value(keyword);
  return value ? std::optional(as_on_a_card(*value, read)) : std::nullopt;
}

Order take_order(CommandOperands& operands, std::string_view allowed) {
  const Token order = operands.take(fmt::format("one of {}", allowed));
  if (!is_among(order.word, allowed) || order.word.find('=') != std::string::npos) {
    throw BadLine{order.typed,
                  fmt::format("'{}' is not an action that djc accepts on this command", order.typed),
                  fmt::format("use one of {}", allowed)};
  }
  // CO and CP differ from C only in what becomes of the job's output.
  return from_word<Order>(order.word.substr(0, 1)).value_or(Order::cancel);
}

Command read_modify_network(CommandOperands& operands) {
  constexpr std::string_view forms = "*F N,ID=net,action  and  *F N,ID=net,J=job,action";
  Modify command{
      .net = operands.take_name("ID", "a network"), .jobs = operands.take_jobs(), .typed = operands.typed()};
  if (command.net.empty()) operands.fail("*F N needs ID=", forms);
  command.order = take_order(operands, command.jobs.empty() ? "H R F C CO" : "D I H R C CO");
  operands.expect_end(forms);
  return command;
}

Command read_modify_jobs(CommandOperands& operands) {
  Modify command{.jobs = operands.take_jobs(), .typed = operands.typed()};
  if (const auto priority = take_coded(
          operands, "P", [](auto coded) { return read_count(coded, "a priority", max_priority); })) {
    command.order = Order::priority;
    command.priority = static_cast<std::uint8_t>(*priority);
  } else {
    command.job_class = operands.take_name("CLASS", "a class");
    command.order =
        command.job_class.empty() ? take_order(operands, "H R C CO CP P=n CLASS=name") : Order::job_class;
  }
  operands.expect_end("*F J=job,action with one action");
  return command;
}

Command read_modify_queue(CommandOperands& operands) {
  constexpr std::string_view forms = "*F Q,H  and  *F Q,R";
  const bool hold = operands.take_word("H HOLD");
  const bool has_order = hold || operands.take_word("R RELEASE");
  operands.expect_end(forms);
  if (!has_order) operands.fail("*F Q needs H or R", forms);
  return ModifyQueue{hold, operands.typed()};
}

Command read_modify_main(CommandOperands& operands) {
  constexpr std::string_view forms =
      "*F G,main,G,group,INIT,n  *F G,main,G,group,ON|OFF  and  *F G,main,C,class,ON|OFF";
  ModifyMain command{.typed = operands.typed()};
  const Token main = operands.take("a main, or ALL");
  if (main.word != "ALL") command.main = read_name_literal(main.typed, "a main");
  const Token part = operands.take("G and a group, or C and a class");
  if (!is_among(part.word, "G GROUP C CLASS")) fail_on_form(part, "CHK S SELECT SP", forms);
  const bool of_group = part.word.starts_with('G');
  (of_group ? command.group : command.job_class) =
      read_name_literal(operands.take("its name").typed, "a name");
  const Token order = operands.take("ON or OFF");
  if (of_group && order.word == "INIT") {
    command.initiators = as_on_a_card(operands.take("a number").typed, [](auto coded) {
      return read_count(coded, "a number of initiators", 999'999);
    });
  } else if (!is_among(order.word, "ON OFF")) {
    fail_on_form(order, "ALLOC BAR JSPAN MODE UNALLOC", forms);
  }
  command.on = order.word != "OFF";
  operands.expect_end(forms);
  return command;
}

Command read_modify_deadline(CommandOperands& operands) {
  constexpr std::string_view forms = "*F L,T=type[,ALL][,PRTY=n][,LEAD=time][,PINC=+n][,INT=time]";
  const std::optional<char> type = operands.take_deadline_type();
  if (!type) operands.fail("*F L needs T=", forms);
  const ModifyDeadline command{*type,
                               operands.take_word("ALL"),
                               take_coded(operands, "PRTY", read_priority_change),
                               take_coded(operands, "LEAD", read_period),
                               take_coded(operands, "PINC", read_priority_change),
                               take_coded(operands, "INT", read_period),
                               operands.typed()};
  operands.expect_end(forms);
  return command;
}

}  // namespace

Command read_cancel(CommandOperands& operands) {
  constexpr std::string_view forms = "*C main,job for a running job, and *F J=job,C for any job";
  const Token main = operands.take("a main and a job");
  if (operands.empty() || main.word.find('=') != std::string::npos)
    operands.fail("djc simulates *C only with a main and a job", forms);
  const Modify command{.jobs = {read_job_ref(operands.take("a job").typed)},
                       .order = Order::cancel,
                       .typed = operands.typed(),
                       .main = read_name_literal(main.typed, "a main")};
  operands.take_word("DUMP");
  operands.expect_end(forms);
  return command;
}

Command read_vary(CommandOperands& operands) {
  constexpr std::string_view forms = "*V main,OFFLINE  and  *V main,ONLINE";
  const Name main = read_name_literal(operands.take("a main").typed, "a main");
  const Token state = operands.take("OFFLINE or ONLINE");
  if (!is_among(state.word, "ON ONLINE OFF OFFLINE")) fail_on_form(state, "AV CONSOLE RECOVER UAV", forms);
  operands.expect_end(forms);
  return VaryMain{main, state.word.starts_with("ON"), operands.typed()};
}

Command read_modify(CommandOperands& operands) {
  constexpr std::string_view forms = "*F N, *F J=, *F Q, *F G and *F L";
  if (operands.begins_with("J")) return read_modify_jobs(operands);
  const Token form = operands.take("N, J=job, Q, G or L");
  if (form.word == "N") return read_modify_network(operands);
  if (form.word == "Q") return read_modify_queue(operands);
  if (form.word == "G") return read_modify_main(operands);
  if (form.word == "L") return read_modify_deadline(operands);
  if (form.word == "V") return read_vary(operands);
  fail_on_form(form, "C CONFIG D DEST E F M MT NETSERV NJE O S SOCKET T U W WANTDUMP X", forms);
}

}  // namespace djc
