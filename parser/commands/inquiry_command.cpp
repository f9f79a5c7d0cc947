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

/// N=ALL or N=number. djc lists all unless it is told a number.
std::optional<std::size_t> take_most_jobs(CommandOperands& operands) {
  const std::optional<std::string_view> value = operands.take_value("N");
  if (!value || to_upper(*value) == "ALL") return std::nullopt;
  if (const std::optional<std::int64_t> number = to_number(*value); number > 0) return *number;
  throw BadLine{*value, fmt::format("'{}' is not a number of jobs", *value), "write N=ALL, or N=20"};
}

/// *I G[,main|ALL[,G|C[,name]]]
void take_main_and_part(CommandOperands& operands, Inquiry& inquiry) {
  const Token main = operands.empty() ? Token{{}, "", "ALL"} : operands.take("");
  if (main.word != "ALL") inquiry.main = read_name_literal(main.typed, "a main");
  const bool of_class = operands.take_word("C CLASS");
  inquiry.subject = of_class ? Subject::classes : Subject::groups;
  if ((of_class || operands.take_word("G GROUP")) && !operands.empty())
    (of_class ? inquiry.job_class : inquiry.group) = read_name_literal(operands.take("").typed, "a name");
}

void take_filters(CommandOperands& operands, Inquiry& inquiry) {
  inquiry.job_class = operands.take_name("C", "a class");
  inquiry.group = operands.take_name("G", "a group");
}

}  // namespace

Command read_inquiry(CommandOperands& operands) {
  constexpr std::string_view forms =
      "*I N[,ID=net][,J=job][,LIST]  *I J=job[,E]  *I Q[,H][,C=class][,G=group]  *I A[,main]  *I B  *I "
      "G[,main]  *I C=class  *I L[,T=type]";
  Inquiry inquiry{.most_jobs = take_most_jobs(operands), .typed = operands.typed()};
  const bool is_keyword = operands.begins_with("J") || operands.begins_with("C");
  const Token form = is_keyword ? Token{{}, "", operands.begins_with("J") ? "J" : "C="}
                                : operands.take("N, J=job, Q, A, B, G, C=class or L");
  if (form.word == "J") {
    inquiry.subject = Subject::jobs;
    inquiry.pattern = operands.take_job_pattern();
    inquiry.jobs = operands.take_jobs();
    inquiry.extended = operands.take_word("E");
  } else if (form.word == "C=") {
    inquiry.subject = Subject::classes;
    inquiry.job_class = operands.take_name("C", "a class");
  } else if (form.word == "G") {
    take_main_and_part(operands, inquiry);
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
    fail_on_form(form, "C D DEST F M MAIN MT NETSERV NJE O OPTIONS P PROCLIB R S SOCKET T U X", forms);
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
