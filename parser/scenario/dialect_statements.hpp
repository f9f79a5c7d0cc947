#pragma once

#include <string_view>

#include "parser/tokens/tokens.hpp"
#include "scheduler/model/dialect.hpp"

namespace djc {

// Each failure is a BadLine, whose part is a view into an argument.

/// The value of a variable that is named like a password is masked.
Variable read_variable(std::string_view name, std::string_view value);
/// `statement` is MAIN, NET or the like.
SiteKeyword read_site_keyword(std::string_view statement, std::string_view keyword);

/// NAME=VALUE
Variable take_variable(Tokens& tokens);
/// MAIN.RELPRI
SiteKeyword take_site_keyword(Tokens& tokens);

}  // namespace djc
