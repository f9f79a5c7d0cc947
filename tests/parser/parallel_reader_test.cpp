#include "parser/deck/parallel_reader.hpp"

#include <fmt/ranges.h>
#include <rapidcheck.h>

#include "scheduler/model/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {
namespace {

/// Gives a byte at a time, so that a piece ends as soon as it may.
class Trickle final : public ByteSource {
 public:
  explicit Trickle(std::string text) : text_(std::move(text)) {}
  bool append_to(std::string& buffer) override {
    if (next_ == text_.size()) return false;
    buffer += text_[next_++];
    return true;
  }

 private:
  std::string text_;
  std::size_t next_ = 0;
};

std::string summary_of(const DeckRead& read) {
  std::string text = fmt::format("{} | {} | {} |", read.names(), read.faults(), read.between_jobs.size());
  for (const ReadJob& job : read.jobs)
    text += fmt::format(" {}-{}:{}", job.definition->line, job.definition->last_line, job.definition->steps);
  for (const StatementPlace& statement : read.outline->statements)
    text += fmt::format(" {}={}", fmt::join(read.outline->lines_of(statement), "+"), statement.fingerprint);
  return fmt::format("{} | {}", text, fmt::join(read.outline->comments, " "));
}

}  // namespace

TEST_CASE("any cards read in pieces give what they give in one") {
  const std::vector<std::string> cards{"//A JOB",
                                       "//A JOB",
                                       "//B JOB (1),",
                                       "//  PRTY=1",
                                       "//S EXEC PGM=X",
                                       "//S EXEC PGM=X",
                                       "//I DD DATA",
                                       "//I DD *",
                                       "/*",
                                       "//",
                                       "",
                                       "//*NET ID=N,",
                                       "//*HC=1",
                                       "// XMIT DEST=N1",
                                       "//*ROUTE XEQ FAR",
                                       "//**F Q,H",
                                       "./ ADD NAME=X",
                                       "//* ONE\r//* TWO"};
  CHECK(rc::check([&] {
    std::string text;
    for (const std::string& card : *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(cards)))
      text += card + '\n';
    DeckRead in_pieces;
    const Catalog none;
    const Dialect dialect;
    Libraries libraries(none, dialect, {});
    read_jobs_in_parallel(std::make_unique<Trickle>(text), "deck", {Site(), dialect, libraries}, in_pieces,
                          *rc::gen::inRange<std::size_t>(20, 120));
    RC_ASSERT(summary_of(in_pieces) == summary_of(read_jcl(text)));
  }));
}

}  // namespace djc
