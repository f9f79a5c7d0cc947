#include "cli/work/design/proof.hpp"

#include <algorithm>
#include <chrono>
#include <memory>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/verify.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

void run_within(Duration timeout, Verification& verification, Observer& observer) {
  const auto start = std::chrono::steady_clock::now();
  const std::vector<Question>& questions = verification.questions();
  verification.run([&] {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    observer.on_progress([&] {
      return fmt::format("verify: {} of {} questions open, {:.0f}s of {}",
                         std::ranges::count(questions, Question::Answer::open, &Question::answer),
                         questions.size(), elapsed.count(), duration_text(timeout));
    });
    return elapsed >= timeout;
  });
}

}  // namespace

Proof prove(const Design& design, const ProofRequest& request, Observer& observer) {
  Proof proof{std::make_unique<Verification>(design, request.bounds), request.bounds};
  Verification& verification = *proof.verification;
  for (const Claim& claim : request.claims) verification.add_claim(claim);
  for (Vertex job = 0; job < design.size(); ++job) {
    for (const Claim& claim : design.directives(job).claims) verification.add_claim(claim, job);
  }
  run_within(request.timeout, verification, observer);

  for (const Question& question : verification.questions()) {
    if (question.answer == Question::Answer::faulty) proof.faults.push_back(&question);
    if (question.answer == Question::Answer::open) proof.open.push_back(&question);
  }
  const auto followers = std::ranges::stable_partition(
      proof.faults, [&](const Question* fault) { return verification.root_of(*fault) == nullptr; });
  proof.roots = proof.faults.size() - followers.size();
  return proof;
}

}  // namespace djc
