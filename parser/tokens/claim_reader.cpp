#include "parser/tokens/claim_reader.hpp"

#include <vector>

#include "parser/tokens/literals.hpp"

namespace djc {

Claim read_claim(std::string_view text) {
  Tokens tokens(text);
  std::vector<Token> words;
  while (!tokens.done()) words.push_back(tokens.take(""));
  const auto claim = [&](ClaimKind kind, std::size_t job, std::size_t other) {
    const auto name_at = [&](std::size_t index) {
      const JobRef ref = read_job_ref(words[index].typed);
      if (const auto* name = std::get_if<QualifiedName>(&ref)) return *name;
      throw BadLine{words[index].typed, "a claim takes no job numbers", "write NAME or NET.NAME"};
    };
    return Claim{kind, name_at(job), name_at(other), std::string(tokens.text())};
  };
  if (words.size() == 2 && words[0].word == "always") return claim(ClaimKind::always, 1, 1);
  if (words.size() == 3 && words[1].word == "before") return claim(ClaimKind::before, 2, 0);
  if (words.size() == 3 && words[1].word == "needs") return claim(ClaimKind::needs, 0, 2);
  if (words.size() == 4 && words[0].word == "never" && words[2].word == "and")
    return claim(ClaimKind::never, 3, 1);
  throw BadLine{text, "'" + std::string(text) + "' is not a claim",
                "write  A before B,  B needs A,  never A and B  or  always A"};
}

}  // namespace djc
