#include "cli/json/sarif.hpp"

#include <concepts>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "cli/wording/findings.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/analysis/check/check.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {
namespace {

void write_text(JsonWriter& json, std::string_view key, std::string_view text) {
  json.key(key).object([&] { json.field("text", text); });
}

void write_artifact(JsonWriter& json, const std::string& file) {
  const std::string normal = normal_path(file);
  const bool has_drive = has_root(normal) && !normal.starts_with('/');
  std::string uri = percent_encoded(from(normal, has_drive ? 2 : 0), [](char c) {
    return is_letter(c) || is_digit(c) || std::string_view("/-._~").find(c) != std::string_view::npos;
  });
  if (has_drive) uri.insert(0, '/' + normal.substr(0, 2));
  // The server of a network share is the URI's host.
  if (has_root(normal)) uri.insert(0, uri.starts_with("//") ? "file:" : "file://");
  json.key("artifactLocation").object([&] { json.field("uri", uri); });
}

void write_driver(JsonWriter& json) {
  json.field("name", "djc")
      .field("version", DJC_VERSION)
      .key("rules")
      .objects(check_rules(), [&](const CheckRule& rule) {
        write_text(json.field("id", rule.id), "shortDescription", rule.summary);
        write_text(json, "fullDescription", fmt::format("{}. {}", rule.summary, rule.advice));
        write_text(json, "help",
                   fmt::format("{} The manual's page Checks has an example of {}.", rule.advice, rule.id));
        json.key("defaultConfiguration").object([&] { json.field("level", rule.severity); });
      });
}

void write_location(JsonWriter& json, const Finding& finding) {
  const Span span = finding.span;
  write_artifact(json, finding.file);
  json.key("region").object([&] {
    json.field("startLine", span.line)
        .field("startColumn", span.column)
        .field("endLine", span.line)
        .field("endColumn", span.column + span.width);
  });
}

void write_replacement(JsonWriter& json, const FixOffer::Replacement& replacement) {
  json.key("deletedRegion").object([&] {
    json.field("startLine", replacement.line)
        .field("startColumn", 1)
        .field("endLine", replacement.end_line)
        .field("endColumn", replacement.end_column);
  });
  write_text(json, "insertedContent", replacement.text);
}

void write_fix(JsonWriter& json, const std::string& file, const FixOffer& fix) {
  write_text(json, "description", fix.description);
  json.key("artifactChanges").array([&] {
    json.object([&] {
      write_artifact(json, file);
      json.key("replacements").objects(fix.replacements, [&](const auto& one) {
        write_replacement(json, one);
      });
    });
  });
}

/// Tells a finding again after lines have moved: a hash (FNV-1a) of what it is about, and a count of its
/// like.
class Fingerprints {
 public:
  std::string of(const Finding& finding) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char c : fmt::format("{}\n{}\n{}\n{}", normal_path(finding.file), finding.rule, finding.job,
                                    trim(up_to(finding.card, 72))))
      hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    return fmt::format("{:016x}:{}", hash, ++counts_[hash]);
  }

 private:
  std::map<std::uint64_t, int> counts_;
};

void write_locations(JsonWriter& json, const std::invocable auto& write_place) {
  json.key("locations").array([&] {
    json.object([&] { json.key("physicalLocation").object(write_place); });
  });
}

void write_result(JsonWriter& json, const Finding& finding, const std::optional<FixOffer>& fix,
                  Fingerprints& fingerprints) {
  json.field("ruleId", finding.rule).field("level", finding.severity);
  write_text(json, "message", whole_message(finding));
  if (fix) json.key("fixes").array([&] { json.object([&] { write_fix(json, finding.file, *fix); }); });
  write_locations(json, [&] { write_location(json, finding); });
  json.key("partialFingerprints").object([&] {
    json.field("primaryLocationLineHash", fingerprints.of(finding));
  });
}

void write_invocation(JsonWriter& json, const Omissions& unseen) {
  json.field("executionSuccessful", true)
      .key("toolExecutionNotifications")
      .objects(unseen, [&](const Omission& omission) {
        write_text(json.field("level", omission.unread_jcl ? "warning" : "note"), "message",
                   "Not seen: " + omission.message);
        if (!omission.file.empty()) write_locations(json, [&] { write_artifact(json, omission.file); });
      });
}

void write_run(JsonWriter& json, const CheckResult& result) {
  json.key("tool").object([&] { json.key("driver").object([&] { write_driver(json); }); });
  json.field("columnKind", "unicodeCodePoints");
  json.key("invocations").array([&] { json.object([&] { write_invocation(json, result.unseen); }); });
  auto fix = result.offers.begin();
  Fingerprints fingerprints;
  json.key("results").objects(
      result.findings, [&](const Finding& finding) { write_result(json, finding, *fix++, fingerprints); });
}

}  // namespace

void write_sarif(JsonWriter& json, const CheckResult& result) {
  json.object([&] {
    json.field("$schema", "https://json.schemastore.org/sarif-2.1.0.json").field("version", "2.1.0");
    json.key("runs").array([&] { json.object([&] { write_run(json, result); }); });
  });
}

}  // namespace djc
