#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>

#include "parser/cards/operands.hpp"
#include "scheduler/model/site.hpp"

namespace djc {

/// Makes a Site out of the operands of initialization statements. Every fault is a BadValue.
class SiteBuilder {
 public:
  /// A statement that djc simulates.
  struct Kind {
    std::string_view name;
    std::string_view
        keywords;  ///< Those that djc reads; NAME first, if it has one. Empty for any one character.
    std::string_view timing;  ///< Those that would change timing, but are passed over.
    void (SiteBuilder::*define)(Name);
    void (SiteBuilder::*take)(Name, const Operand&);
  };

  /// In the order in which they must be given, since each may name what the earlier ones define. All
  /// statements of a kind are defined before any is taken.
  static std::span<const Kind> kinds();

  /// For DYNALLOC, whose operands go together.
  void add_procedure_data_set(std::string_view dd_name, std::string_view data_set);
  Site finish();

  /// What would change timing, but is not simulated.
  std::set<std::string> passed_over;

 private:
  void define_main(Name name);
  void define_group(Name name);
  void define_class(Name name);
  void define_node(Name name);
  void take_group(Name name, const Operand& operand);
  void take_class(Name name, const Operand& operand);
  void take_node(Name name, const Operand& operand);
  void take_standard(Name name, const Operand& operand);
  void take_deadline(Name name, const Operand& operand);
  void take_option(Name name, const Operand& operand);

  void take_initiators(Name group, std::string_view coded);
  void take_limits(Name job_class, const Operand& operand);
  void add_limit(ClassLimit limit, std::string_view main, std::string_view most);
  /// Empty for *ALL.
  [[nodiscard]] Name main_named(std::string_view coded) const;
  [[nodiscard]] MainSet mains_of_class(std::string_view coded) const;
  [[nodiscard]] Name class_named(std::string_view coded) const;
  [[nodiscard]] std::optional<int> initiators_of(Name group, Name main) const;

  Site site_{{}, {{default_main}}, {}, {}};
  std::vector<GroupOnMain> coded_initiators_;
  std::set<Name> managed_by_wlm_;
  Name default_group_ = js3batch;
};

}  // namespace djc
