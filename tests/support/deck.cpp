#include "tests/support/deck.hpp"

#include <fmt/ranges.h>

#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

void DeckRead::on_job(ReadJob job) {
  findings.insert(findings.end(), job.findings.begin(), job.findings.end());
  jobs.push_back(std::move(job));
}

std::string DeckRead::names() const {
  std::string text;
  for (const ReadJob& read : jobs) {
    const JobDefinition& coded = *read.definition;
    text += fmt::format("{}{}{}{} ", coded.name, coded.node.empty() ? "" : "@", coded.node,
                        coded.fault.empty() ? "" : "!");
  }
  return std::string(trim(text));
}

std::string DeckRead::faults() const {
  std::vector<std::string> texts;
  texts.reserve(findings.size());
  for (const Finding& finding : findings)
    texts.push_back(fmt::format("{}:{} {}", finding.span.line, finding.span.column, finding.rule));
  return fmt::format("{}", fmt::join(texts, ", "));
}

DeckRead read_jcl(const std::string& text, const Catalog& catalog, bool internal_reader) {
  DeckRead read;
  const Dialect dialect;
  Libraries libraries(catalog, dialect, {});
  read_jobs(CardReader(LineReader(bytes_of(text), "deck")), {Site(), dialect, libraries, internal_reader},
            read);
  return read;
}

DeckRead read_job_with(const std::string& cards) {
  return read_jcl("//A JOB (1)\n" + cards + "\n//S EXEC PGM=X\n");
}

std::string jcl_of(std::string_view shorthand) {
  std::string jcl;
  while (!shorthand.empty()) {
    std::string_view job = trim(shorthand.substr(0, shorthand.find(';')));
    shorthand = from(shorthand, std::min(shorthand.find(';'), shorthand.size()) + 1);
    const std::string_view head = take_field(job);
    const std::string_view name = head.substr(0, head.find(','));
    jcl += fmt::format("//{} JOB (1){}\n", name, head.substr(name.size()));
    if (const std::string_view net = take_field(job); net.size() > 1) jcl += fmt::format("//*NET {}\n", net);
    if (!job.empty()) jcl += fmt::format("//*MAIN {}\n", job);
    jcl += "//S EXEC PGM=X\n";
  }
  return jcl;
}

}  // namespace djc
