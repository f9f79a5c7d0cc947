#include "parser/site/site_reader.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "parser/cards/typing_checks.hpp"
#include "parser/cards/values.hpp"
#include "parser/site/site_builder.hpp"
#include "parser/site/site_cards.hpp"
#include "parser/site/site_deck.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

using SiteKind = SiteBuilder::Kind;

std::vector<std::string_view> words_in(std::string_view list) {
  std::vector<std::string_view> all;
  while (!list.empty()) all.push_back(take_field(list));
  return all;
}

class SiteReader {
 public:
  explicit SiteReader(std::vector<CardStatement>& statements) : statements_(statements) {}

  SetSite read() {
    for (CardStatement& statement : statements_) check_name(statement);
    for (const SiteKind& kind : SiteBuilder::kinds()) {
      std::vector<std::pair<CardStatement*, Name>> defined;
      for (CardStatement& statement : statements_) {
        if (statement.name == kind.name)
          attempt(statement, [&] { defined.emplace_back(&statement, define(kind, statement)); });
      }
      for (const auto& [statement, name] : defined) take_operands(kind, *statement, name);
    }
    return {std::make_shared<const Site>(builder_.finish()), "", digest_};
  }

  [[nodiscard]] const std::set<std::string>& passed_over() const { return builder_.passed_over; }

 private:
  static void attempt(CardStatement& statement, auto work) {
    try {
      work();
    } catch (const BadValue& bad) {
      const Span span = bad.part.data() == nullptr ? statement.operation_span : statement.span_of(bad.part);
      check_upper_case(statement, bad.part, span);
      statement.error(fault::bad_value, span, bad.cause, bad.remedy);
    }
  }

  // A real deck has dozens of other statements, so only one that is nearly ours is a fault.
  void check_name(CardStatement& statement) {
    const std::string name = to_upper(statement.name);
    if (is_among(name, "SELECT SETPARAM")) builder_.passed_over.insert(name);
    if (!is_jcl_ && (name.starts_with("//") || name.find('=') != std::string::npos)) {
      is_jcl_ = name.starts_with("//");
      statement.error(
          fault::syntax, statement.operation_span, "this is not an initialization statement",
          is_jcl_ ? "give the JES3 initialization deck, with no JCL" : "end the card before with a comma");
    }
    if (name == "INCLUDE") return check_upper_case(statement, statement.name, statement.operation_span);
    for (const SiteKind& kind : SiteBuilder::kinds()) {
      if (kind.name == name) return check_upper_case(statement, statement.name, statement.operation_span);
      if (!one_edit_apart(name, kind.name)) continue;
      statement.error(fault::syntax, statement.operation_span, fmt::format("JES3 has no statement {}", name),
                      fmt::format("did you mean {}?", kind.name));
    }
  }

  Name define(const SiteKind& kind, CardStatement& statement) {
    const std::string_view operands = site_operands(statement);
    if (statement.operands().ends_with(',')) {
      throw BadValue{from(statement.operands(), statement.operands().size() - 1),
                     "the deck ends in the middle of this statement", "remove the comma"};
    }
    if (std::ranges::count(operands, '\'') % 2 != 0)
      throw BadValue{operands.substr(operands.rfind('\''), 1), "this apostrophe is never closed", "close it"};
    check_brackets(statement);
    if (operands.empty())
      throw BadValue{{}, fmt::format("{} has no operands", kind.name), "put a comma after it, and no blank"};
    if (kind.name == "DYNALLOC")
      builder_.add_procedure_data_set(required(statement, "DDN"), required(statement, "DSN"));
    if (kind.define == nullptr) return {};
    const Name name(read_word(required(statement, "NAME"), "NAME", 1, 8));
    (builder_.*kind.define)(name);
    return name;
  }

  static std::string_view required(const CardStatement& statement, std::string_view keyword) {
    if (const auto value = find_operand(site_operands(statement), keyword)) return *value;
    throw BadValue{{},
                   fmt::format("{} needs {}", statement.name, keyword),
                   fmt::format("add {}=, in upper case", keyword)};
  }

  void take_operands(const SiteKind& kind, CardStatement& statement, Name name) {
    std::string kept;
    ListCursor list(site_operands(statement));
    while (const auto item = list.next()) {
      const Operand operand = split_operand(*item);
      if (!kind.keywords.empty() && !is_among(operand.keyword, kind.keywords)) {
        note_ignored(kind, statement, operand.keyword);
        continue;
      }
      attempt(statement, [&] { require_plain(*item); });
      kept.append(",").append(*item);
      if (operand.keyword != "NAME" && kind.take != nullptr)
        attempt(statement, [&] { (builder_.*kind.take)(name, operand); });
    }
    if (!kept.empty()) add_to_digest(statement.name + kept);
  }

  static void require_plain(std::string_view operand) {
    const std::size_t odd = find_byte(operand, [](auto byte) { return byte <= ' '; });
    if (odd < operand.size())
      throw BadValue{operand.substr(odd, 1), "this character is not allowed in a name or a number",
                     "remove it"};
  }

  void note_ignored(const SiteKind& kind, CardStatement& statement, std::string_view keyword) {
    if (keyword.empty()) return;
    check_upper_case(statement, keyword, statement.span_of(keyword));
    if (is_among(keyword, kind.timing)) {
      builder_.passed_over.insert(fmt::format("{} {}", kind.name, keyword));
    } else if (const auto near = suggestion(keyword, words_in(kind.keywords)); near && keyword.size() > 3) {
      statement.warn_ignored(fault::near_miss, statement.span_of(keyword),
                             fmt::format("{} is ignored", keyword), *near);
    } else if ((kind.name == "CLASS" || kind.name == "GROUP") &&
               !is_among(keyword, "JOURNAL LOG SPART TRKGRPS")) {
      // Nearly all the keywords of these two bear on selection.
      builder_.passed_over.insert(fmt::format("{} {}", kind.name, from_1252(keyword)));
    }
  }

  /// Any comma may end a card, but one that begins with * is a comment.
  void add_to_digest(std::string statement) {
    while (statement.size() > last_jcl_column && statement.find(',') < last_jcl_column) {
      const std::size_t length = statement.rfind(',', last_jcl_column - 1) + 1;
      digest_.append(statement, 0, length) += '\n';
      statement[length - 1] = ' ';
      statement.erase(0, statement[length] == '*' ? length - 1 : length);
    }
    digest_.append(statement) += '\n';
  }

  std::vector<CardStatement>& statements_;
  SiteBuilder builder_;
  std::string digest_;
  bool is_jcl_ = false;  ///< Said once, and not for every card.
};

}  // namespace

SetSite read_site(LineReader lines, std::vector<Finding>& findings, const Encoding& encoding) {
  const std::string file = lines.file();
  SiteDeck deck(std::move(lines), encoding);
  SiteReader reader(deck.statements);
  SetSite site = reader.read();
  site.file = file;
  site.files_read.insert(deck.files.begin(), deck.files.end());
  site.files_read.insert(file);
  const std::size_t first = findings.size();
  for (std::size_t i = 0; i < deck.statements.size(); ++i) {
    for (Finding& finding : deck.statements[i].findings) {
      finding.file = deck.files[i];
      if (finding.is_ignored) site.omissions.push_back(omission_of(finding, OmissionKind::site));
      findings.push_back(std::move(finding));
    }
  }
  const std::uint32_t line = deck.statements.empty() ? 1 : deck.statements.front().line();
  const auto note = [&](std::string message) {
    findings.push_back({.rule = "not-simulated",
                        .severity = Severity::note,
                        .file = file,
                        .span = {line},
                        .message = std::move(message)});
  };
  if (site.digest.empty() && findings.size() == first) {
    note("this deck has no statement that djc simulates");
    site.omissions.push_back({OmissionKind::site, file, 0, "", findings.back().message});
  }
  if (!reader.passed_over().empty())
    note("these would change timing, but are not simulated: " + listed(reader.passed_over(), "and"));
  for (const std::string& part : reader.passed_over())
    site.omissions.push_back(
        {OmissionKind::site, file, 0, part.substr(0, part.find(" (")), part + " is not simulated"});
  return site;
}

}  // namespace djc
