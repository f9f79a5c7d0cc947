#include "cli/console/completion.hpp"

#include "tests/support/catch.hpp"

namespace djc {

TEST_CASE("the console completes what can stand at that place") {
  using Words = std::vector<std::string>;
  const Vocabulary known{
      {Name("PAYTAX"), Name("PAYCALC"), Name("PAYTAX"), Name("GL")}, {Name("PAYROLL")}, {Name("SY1")}};
  CHECK(completions("", "res", known) == Words{"restart", "restore", "resubmit"});
  CHECK(completions("at 22:00 ", "resu", known) == Words{"resubmit"});
  CHECK(completions("why ", "pay", known) == Words{"PAYCALC", "PAYTAX"});
  CHECK(completions("*F N,ID=", "P", known) == Words{"PAYROLL"});
  CHECK(completions("*F N,ID=PAYROLL,J=", "G", known) == Words{"GL"});
  CHECK(completions("fail ", "", known) == Words{"SY1"});
  CHECK_FALSE(completions("submit ", "", known));
}

}  // namespace djc
