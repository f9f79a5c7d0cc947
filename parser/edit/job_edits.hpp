#pragma once

#include <functional>
#include <optional>
#include <string>

#include "parser/edit/rewrite.hpp"

namespace djc {

// Edits of one job, which must be the document's.

/// Gives it this name and, in NETID, NHOLD, RELEASE and NETREL, this card; or takes its //*NET away.
void reshape_job(Rewrite& rewrite, const JobDefinition& job, Name name, const std::optional<NetCard>& card);

/// For a keyword of //*NET or //*MAIN. An empty value removes it.
void set_keyword(Rewrite& rewrite, const JobDefinition& job, const std::string& keyword,
                 const std::string& value);

/// The logical JES3 statement with that keyword's value replaced, added or, if it is empty, removed.
std::string with_keyword(std::string statement, Verb verb, std::string_view keyword,
                         const std::string& value);

/// The logical JOB statement with another name. It keeps its columns if it can.
std::string with_name(const std::string& statement, Name name);

/// An edit knows only a variable's value of today, which must not take its place. Throws Error if `text`, a
/// part of the statement, has one.
void refuse_variable_in(std::string_view text, const Document& document, const StatementPlace& statement);
/// The blanks in a template's marks would be taken for the end of the operands. Throws Error if it has any.
void refuse_template(const Document& document, const StatementPlace& statement);

/// The new name of a job, with or without its network; none if it stays.
using Renaming = std::function<std::optional<QualifiedName>(const QualifiedName&)>;
/// In the document's `//* djc: claim` cards.
void rename_in_claims(Rewrite& rewrite, const Renaming& renaming);
/// The same for one job or, with an empty `old.job`, one network.
void rename_in_claims(Rewrite& rewrite, const QualifiedName& old, Name name);

}  // namespace djc
