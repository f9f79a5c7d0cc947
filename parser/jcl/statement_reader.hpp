#pragma once

#include <deque>
#include <optional>
#include <string>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Turns cards into statements. In-stream data, delimiters and JES2 cards are passed over here, so JCL inside
/// data never looks like JCL to anyone else.
class StatementReader {
 public:
  StatementReader(CardReader cards, const Dialect& dialect) : cards_(std::move(cards)) {
    cards_.use(dialect);
  }

  /// Null at the end. The statement lasts until the next call.
  CardStatement* next();

  /// For the records that follow XMIT and //*ROUTE XEQ.
  CardReader& cards() { return cards_; }
  /// The last line before the statement that next() gave, or the last of all at the end.
  [[nodiscard]] std::uint32_t line_before() const { return line_before_; }

 private:
  bool read_card(const Card& card);
  [[nodiscard]] std::optional<CardStatement::Kind> kind_of_other(const Card& card) const;
  void skip_dd_data();
  void skip_dataset();
  void skip_data(std::string_view delimiter, bool any_statement_ends_it);
  [[nodiscard]] bool ends_member(const Card& card) const;

  CardReader cards_;
  CardStatement statement_;
  std::deque<CardStatement> embedded_jes3_;
  std::uint32_t line_before_ = 0;
  bool seen_jcl_ = false;

  bool inside_job_statement_ = false;  ///< Said of the embedded JES3 statements.
  bool unload_ = false;                ///< The file is an IEBUPDTE unload: `./ ADD` cards part its members.
};

/// Whether it is an EXEC of DMBATCH or DGADBATC.
bool runs_batch_interface(const CardStatement& statement);

}  // namespace djc
