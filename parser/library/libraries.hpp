#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/catalog.hpp"

namespace djc {

/// A cataloged procedure or an INCLUDE group, or the statements of an in-stream procedure.
struct Member {
  std::string name;  ///< DSN(MEMBER)
  std::string file;
  std::vector<CardStatement> statements{};  ///< Only those that expansion needs.
  std::vector<Finding> findings{};
};

struct MemberPlace {
  std::string name;  ///< DSN(MEMBER)
  std::string file;
};

/// Whether expansion has any use for the statement.
bool bears_on_expansion(const CardStatement& statement);

/// The members of the data sets in a catalog. Each is read once, however many jobs use it, and
/// on whichever threads.
class Libraries {
 public:
  /// Sees the text of each member that is read, with passwords masked.
  using Listener = std::function<void(const Member& member, const std::string& text)>;

  Libraries(const Catalog& catalog, const Dialect& dialect, Encoding encoding, Listener listener = {})
      : catalog_(catalog),
        dialect_(dialect),
        encoding_(std::move(encoding)),
        listener_(std::move(listener)) {}

  [[nodiscard]] bool empty() const { return catalog_.empty(); }
  [[nodiscard]] bool is_watched() const { return listener_ && !empty(); }
  /// Whether all the members of this data set are at hand.
  [[nodiscard]] bool has(const std::string& data_set) const;
  /// Null if it is not at hand.
  const Member* find(const std::string& data_set, const std::string& member);
  /// The lines of DSN or DSN(MEMBER), such as the commands of a utility. Null if they are not at hand.
  const std::string* text_of(const std::string& name);

  /// Where DSN or DSN(MEMBER) is.
  std::optional<DataSet> source_of(const std::string& name);

 private:
  std::optional<DataSet> locate(const std::string& data_set, const std::string& member);
  [[nodiscard]] std::unique_ptr<Member> read(const DataSet& source) const;

  const Catalog& catalog_;
  const Dialect& dialect_;
  Encoding encoding_;
  Listener listener_;
  std::map<std::string, std::map<std::string, std::string>> folders_;  ///< The path of each member in each.
  std::map<std::string, std::unique_ptr<Member>> members_;
  std::map<std::string, std::optional<std::string>> texts_;
  std::recursive_mutex mutex_;
};

}  // namespace djc
