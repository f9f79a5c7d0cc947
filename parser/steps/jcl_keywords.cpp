#include "parser/steps/jcl_keywords.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

// From the JCL Reference, with the obsolete keywords that z/OS still accepts and ignores.
constexpr std::string_view job_keywords =
    "ADDRSPC BYTES CARDS CCSID CLASS COND DSENQSHR EMAIL GDGBIAS GROUP JESLOG JOBRC LINES MEMLIMIT "
    "MSGCLASS MSGLEVEL NOTIFY PAGES PASSWORD PERFORM PRTY RD REGION REGIONX RESTART ROLL SCHENV "
    "SECLABEL SYSAFF SYSTEM TIME TYPRUN UJOBCORR USER";
constexpr std::string_view exec_keywords =
    "ABDISPCC ACCT ADDRSPC CCSID COND DPRTY DYNAMNBR MEMLIMIT PARM PARMDD PERFORM PGM PROC RD REGION "
    "REGIONX RLSTMOUT ROLL TIME TVSAMCOM TVSMSG";
constexpr std::string_view dd_keywords =
    "ACCODE AFF AMP AVGREC BLKSIZE BLKSZLIM BURST CCSID CHARS CHKPT CNTL COPIES DATACLAS DCB DDNAME "
    "DEST DISP DLM DSID DSKEYLBL DSN DSNAME DSNTYPE EATTR EXPDT FCB FILEDATA FLASH FREE FREEVOL "
    "GDGORDER HOLD KEYENCD1 KEYENCD2 KEYLABL1 KEYLABL2 KEYLEN KEYOFF LABEL LGSTREAM LIKE LRECL MAXGENS "
    "MGMTCLAS MODIFY MSVGP OUTLIM OUTPUT PATH PATHDISP PATHMODE PATHOPTS PROTECT QNAME RECFM RECORG "
    "REFDD RETPD RLS ROACCESS SECMODEL SEGMENT SEP SPACE SPIN SPLIT STORCLAS SUBALLOC SUBSYS SYMBOLS "
    "SYMLIST SYSOUT TERM UCS UNIT VOL VOLUME";
/// These may also stand on DD by themselves.
constexpr std::string_view dcb_keywords =
    "BFALN BFTEK BUFIN BUFL BUFMAX BUFNO BUFOFF BUFOUT BUFSIZE CPRI CYLOFL DEN DIAGNS DSORG EROPT FUNC "
    "GNCP INTVL IPLTXID LIMCT MODE NCP NTM OPTCD PCI PRTSP RESERVE RKP STACK THRESH TRTCH";
constexpr std::string_view output_keywords =
    "ADDRESS AFPPARMS AFPSTATS BUILDING BURST CHARS CKPTLINE CKPTPAGE CKPTSEC CLASS COLORMAP COMPACT "
    "COMSETUP CONTROL COPIES COPYCNT DATACK DDNAME DEFAULT DEPT DEST DPAGELBL DUPLEX FCB FLASH FORMDEF "
    "FORMLEN FORMS FSSDATA GROUPID INDEX INTRAY JESDS LINDEX LINECT MAILBCC MAILCC MAILFILE MAILFROM "
    "MAILTO MERGE MODIFY NAME NOTIFY OFFSETXB OFFSETXF OFFSETYB OFFSETYF OUTBIN OUTDISP OVERLAYB "
    "OVERLAYF OVFL PAGEDEF PIMSG PORTNO PRMODE PRTATTRS PRTERROR PRTOPTNS PRTQUEUE PRTY REPLYTO RESFMT "
    "RETAINF RETAINS RETRYL RETRYT ROOM SYSAREA THRESHLD TITLE TRC UCS USERDATA USERLIB USERPATH WRITER";
constexpr std::string_view dd_positionals = "* DATA DUMMY DYNAM NULLOVRD";

/// Every operand of a library is looked up, so the words are also kept as sorted integers.
struct KeywordTable {
  KeywordTable(std::initializer_list<std::string_view> lists) {
    for (std::string_view list : lists) {
      while (!list.empty()) names.emplace_back(keywords.emplace_back(take_field(list)));
    }
    std::ranges::sort(names);
  }

  std::vector<std::string_view> keywords;
  std::vector<Name> names;
};

const KeywordTable& table_of(Operation operation) {
  static const std::array<KeywordTable, 4> tables{
      {{dd_keywords, dcb_keywords}, {exec_keywords}, {job_keywords}, {output_keywords}}};
  return operation <= Operation::job ? tables.at(static_cast<std::size_t>(operation)) : tables.back();
}

void report_unknown(const EffectiveStatement& statement, std::string_view word, std::string_view what,
                    const KeywordTable& table) {
  // Lower case has its own error.
  if (has_symbol(word) || has_lower(word)) return;
  if (const std::optional<std::string> near = suggestion(word, table.keywords)) {
    return statement.report(Severity::error, fault::syntax, word,
                            fmt::format("{} is not {} of {}", word, what, statement.cards.operation), *near);
  }
  statement.report(Severity::warning, fault::syntax, word,
                   fmt::format("djc does not know {} as {} of {}", word, what, statement.cards.operation),
                   "correct it, unless your release of z/OS has it");
}

}  // namespace

bool is_keyword_of(Operation operation, std::string_view keyword) {
  return keyword.size() <= Name::max_length &&
         std::ranges::binary_search(table_of(operation).names, Name(keyword));
}

void check_keyword(const EffectiveStatement& statement, std::string_view keyword) {
  const Operation operation = statement.cards.operation;
  if (!keyword.empty() && !is_keyword_of(operation, keyword))
    report_unknown(statement, keyword, "a keyword", table_of(operation));
}

void check_positional(const EffectiveStatement& statement, std::string_view operand) {
  static const KeywordTable table{dd_positionals};
  if (!operand.empty() && !is_among(operand, dd_positionals))
    report_unknown(statement, operand, "an operand", table);
}

}  // namespace djc
