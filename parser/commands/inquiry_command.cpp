#include "parser/cards/operands.hpp"
#include "parser/commands/command_operands.hpp"
#include "parser/tokens/literals.hpp"

namespace djc {
namespace {

using Subject = Inquiry::Subject;

std::vector<Name> take_networks(CommandOperands& operands, std::string_view keyword) {
  std::vector<Name> names;
  for (const std::string_view item : items_of(operands.take_value(keyword).value_or("")))
    names.push_back(read_name_literal(item, "a network"));
  return names;
}

void take_filters(CommandOperands& operands, Inquiry& inquiry) {
  inquiry.job_class = operands.take_name("C", "a class");
  inquiry.group = operands.take_name("G", "a group");
}

}  // namespace

Command read_inquiry(CommandOperands& operands) {
  constexpr std::string_view forms =
      "*I N[,ID=net][,J=job][,LIST]  *I J=job  *I Q[,H][,C=class][,G=group]  *I A[,main]  *I B  *I "
      "L[,T=type]";
  Inquiry inquiry{.typed = operands.typed()};
  const Token form = operands.begins_with("J") ? Token{{}, "", "J"} : operands.take("N, J=job, Q, A, B or L");
  if (form.word == "J") {
    inquiry.subject = Subject::jobs;
    inquiry.jobs = operands.take_jobs();
  } else if (form.word == "N") {
    inquiry.subject = Subject::networks;
    inquiry.nets = take_networks(operands, "ID");
    inquiry.jobs = operands.take_jobs();
    inquiry.list = operands.take_word("LIST");
  } else if (form.word == "Q") {
    inquiry.only_held = operands.take_word("H");
    take_filters(operands, inquiry);
  } else if (form.word == "A") {
    inquiry.subject = Subject::active;
    take_filters(operands, inquiry);
    if (!operands.empty()) inquiry.main = read_name_literal(operands.take("").typed, "a main");
  } else if (form.word == "B") {
    inquiry.subject = Subject::backlog;
  } else if (form.word == "L") {
    inquiry.subject = Subject::deadlines;
    inquiry.type = operands.take_deadline_type();
  } else {
    fail_on_form(form, "C D DEST F G M MAIN MT NETSERV NJE O OPTIONS P PROCLIB R S SOCKET T U X", forms);
  }
  operands.expect_end(forms);
  return inquiry;
}

Command read_call(CommandOperands& operands) {
  constexpr std::string_view forms = "*X DISPDJC[,NET=net]";
  const Token program = operands.take("DISPDJC");
  if (program.word != "DISPDJC")
    fail_on_form(program, "CR DC DEADLINE DISPLAY DJ DR DSI IC JESNEWS JMF NJE RJP SNARJP TR VARYL WTR",
                 forms);
  const Inquiry inquiry{
      .subject = Subject::network_tables, .nets = take_networks(operands, "NET"), .typed = operands.typed()};
  operands.expect_end(forms);
  return inquiry;
}

}  // namespace djc
