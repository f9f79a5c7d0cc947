#pragma once

#include <map>
#include <vector>

#include "cli/results/proof.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Prints faults as they come. One that follows from another is only named under that one.
class FaultPrinter {
 public:
  FaultPrinter(Output& out, const Proof& proof);

  void print(const Question& fault, const Counterexample& example);

 private:
  Output& out_;
  const Proof& proof_;
  std::map<const Question*, std::vector<Name>> followers_;
};

void print_verdict(Output& out, const Proof& proof);

}  // namespace djc
