#include "parser/jcl/transmission.hpp"

#include <algorithm>

#include "parser/cards/operands.hpp"
#include "parser/jcl/jcl_cards.hpp"
#include "parser/jes3/jes3_cards.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

constexpr std::string_view standard_delimiter = "/*";

bool says_nothing(const Card& card) {
  return trim(card.through(last_jes3_column)).empty() ||
         (card.columns.starts_with("//*") && !jes3_verb_of(card));
}

class Transmission {
 public:
  Transmission(CardReader& cards, CardStatement& statement, bool internal_reader)
      : cards_(cards), statement_(statement), internal_reader_(internal_reader) {}

  Records route() {
    std::uint32_t stray_line = 0;
    for (const Card* card = cards_.peek(); card != nullptr; card = cards_.peek()) {
      if ((!records_.jobs.empty() || stray_line != 0) && is_job_card(*card)) break;
      if (ended_by_reader(*card, false)) break;
      if (records_.jobs.empty() && stray_line == 0 && !is_job_card(*card, true) && !says_nothing(*card))
        stray_line = card->line;
      add(*card, card->text);
    }
    if (stray_line != 0) {
      statement_.error(
          fault::misplaced, statement_.operation_span,
          fmt::format(
              "line {} is neither JOB nor NJB, which must come right after //*ROUTE XEQ; so nothing is sent",
              stray_line),
          "begin the job that is sent with its own JOB or NJB statement");
    } else if (records_.jobs.empty()) {
      statement_.warn_ignored(fault::lost_cards, statement_.operation_span,
                              "no job follows //*ROUTE XEQ, so nothing runs there",
                              "put a second JOB statement, or NJB, after this one");
    }
    return std::move(records_);
  }

  Records xmit(const ControlStatement& sender) {
    const auto* coded = sender.find<std::string>("DLM");
    if (delimiter_is_unknown(coded != nullptr)) {
      for (const Card* card = cards_.peek(); card != nullptr; card = cards_.peek()) add(*card, card->text);
      return std::move(records_);
    }
    const std::string delimiter = coded != nullptr ? *coded : std::string(standard_delimiter);
    const auto* substitute = sender.find<std::string>("SUBCHARS");
    for (const Card* card = cards_.peek(); card != nullptr; card = cards_.peek()) {
      if (ended_by_reader(*card, delimiter != standard_delimiter)) return std::move(records_);
      if (card->text.starts_with(delimiter)) {
        cards_.advance();
        return std::move(records_);
      }
      add(*card, substitute != nullptr ? substituted(card->text, *substitute) : std::string(card->text));
    }
    // TSO adds the standard delimiter to what it submits.
    if (delimiter != standard_delimiter || !internal_reader_) {
      fail(fmt::format("no {} ends the records, so all that follows is lost", delimiter),
           fmt::format("end them with a card that begins {}", delimiter));
    }
    return std::move(records_);
  }

 private:
  /// After an error in DLM or before it, JES3 cannot tell where the records end.
  [[nodiscard]] bool delimiter_is_unknown(bool is_valid) const {
    const std::optional<std::string_view> coded = find_operand(statement_.operands(), "DLM");
    if (!coded) return false;
    return !is_valid || std::ranges::any_of(statement_.findings, [&](const Finding& finding) {
      return finding.severity == Severity::error && finding.span != statement_.operation_span &&
             finding.span < statement_.span_of(*coded);
    });
  }

  static std::string substituted(std::string_view card, const std::string& substitute) {
    if (!card.starts_with(substitute)) return std::string(card);
    const std::string restored = std::string(standard_delimiter).append(card.substr(substitute.size()));
    return is_reader_control(restored, "EOF") || is_reader_control(restored, "DEL") ? restored
                                                                                    : std::string(card);
  }

  bool ended_by_reader(const Card& card, bool needs_delimiter) {
    const bool deleted = is_reader_control(card.text, "DEL");
    if (!internal_reader_ || !(deleted || is_reader_control(card.text, "EOF"))) return false;
    if (deleted || needs_delimiter) {
      fail(fmt::format("the internal reader acts on the {} of line {}, so nothing is sent",
                       card.text.substr(0, 5), card.line),
           "to send that card, begin it with two other characters, and name them in SUBCHARS on XMIT");
    }
    cards_.advance();
    return true;
  }

  void add(const Card& card, std::string_view text) {
    if (records_.text.empty()) records_.first_line = card.line;
    if (is_job_card(card, true)) {
      if (records_.jobs.empty()) records_.begins_with_njb = !is_job_card(card);
      std::string_view name = from(card.text, 2);
      records_.jobs.emplace_back(take_field(name));
    }
    records_.text.append(text) += '\n';
    cards_.advance();
  }

  void fail(const std::string& cause, const std::string& remedy) {
    statement_.error(fault::syntax, statement_.operation_span, cause, remedy);
  }

  CardReader& cards_;
  CardStatement& statement_;
  bool internal_reader_;
  Records records_;
};

}  // namespace

Records take_records(CardReader& cards, CardStatement& statement, const ControlStatement& sender,
                     bool internal_reader) {
  Transmission transmission(cards, statement, internal_reader);
  return sender.verb == Verb::xmit ? transmission.xmit(sender) : transmission.route();
}

bool is_reader_control(std::string_view card, std::string_view which) {
  return card.starts_with(standard_delimiter) && from(take_field(card), 2) == which;
}

}  // namespace djc
