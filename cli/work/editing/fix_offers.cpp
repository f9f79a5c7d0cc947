#include "cli/work/editing/fix_offers.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "parser/edit/fix.hpp"
#include "parser/text/password_mask.hpp"
#include "parser/text/saved_file.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

bool takes_offers(const SavedFile& file) { return file.has_plain_lines() && is_utf8(file.bytes()); }

std::optional<FixOffer> offer_of(const SavedFile& file, const Fix& fix) {
  FixOffer offer{fix.description};
  for (const auto& [line, cards] : fix.changes) {
    // An offer is sent on to others, and would show a password that the finding masks.
    if (std::ranges::any_of(
            cards, [](const std::string& card) { return PasswordMask().apply(card).compare(card) != 0; }))
      return std::nullopt;
    const bool is_ended = !file.line_end(line).empty();
    const std::string_view own_end = file.line_end(is_ended ? line : 0);
    const std::string_view line_end = own_end.empty() ? "\n" : own_end;
    std::string text;
    for (const std::string& card : cards)
      text.append(card).append(is_ended || &card != &cards.back() ? line_end : "");
    offer.replacements.push_back(
        {line + 1, is_ended ? line + 2 : line + 1, is_ended ? 1 : widened(file.line(line)).size() + 1, text});
  }
  return offer;
}

}  // namespace

std::vector<std::optional<FixOffer>> offers_for(const PendingEdits& files,
                                                const std::vector<Finding>& findings,
                                                const FixPolicy& policy) {
  std::map<std::string, const SavedFile*> by_path;
  for (std::size_t index = 0; index < files.size(); ++index) {
    if (const SavedFile& file = files[index].file; takes_offers(file)) by_path.emplace(file.path(), &file);
  }
  std::vector<std::optional<FixOffer>> offers;
  for (const std::optional<Fix>& fix : fixes_for(files, findings, policy)) {
    const auto file = by_path.find(findings[offers.size()].file);
    offers.push_back(fix && file != by_path.end() ? offer_of(*file->second, *fix) : std::nullopt);
  }
  return offers;
}

}  // namespace djc
