#include "system/path.hpp"

#include <filesystem>

#include <rapidcheck.h>

#include "system/windows_syntax.hpp"
#include "tests/support/catch.hpp"

namespace djc {

using Words = std::vector<std::string>;

TEST_CASE("paths are taken apart as the standard library does it") {
  namespace fs = std::filesystem;
  const Words pieces{"a", "b.c", ".d", ".", "..", "/", "/a", "a/"};
  const auto any_path = [&] {
    std::string path;
    for (int count = *rc::gen::inRange(0, 7); count > 0; --count) path += *rc::gen::elementOf(pieces);
    RC_PRE(!path.starts_with("//"));
    return path;
  };
  const auto without_final_slash = [](const fs::path& path) {
    return path.has_filename() ? path : path.parent_path();
  };
  CHECK(rc::check([&] {
    const std::string path = any_path();
    const std::string other = any_path();
    RC_ASSERT(parent_of(path) == fs::path(path).parent_path().native());
    RC_ASSERT(file_name_of(path) == fs::path(path).filename().native());
    RC_ASSERT(stem_of(path) == fs::path(path).stem().native());
    RC_ASSERT(extension_of(path) == fs::path(path).extension().native());
    RC_ASSERT(path_in(path, other) == (fs::path(path) / other).native());
    RC_ASSERT(tidy_path(path) == without_final_slash(fs::path(path).lexically_normal()).native());
    const std::string from = tidy_path("/" + path);
    const std::string to = tidy_path("/" + other);
    RC_ASSERT(way_between(from, to) == fs::path(to).lexically_relative(from).native());
  }));
}

TEST_CASE("a Windows path may begin with a drive or a share") {
  const auto root = [](std::string_view path) { return path.substr(0, windows_root_length(path)); };
  CHECK(root(R"(C:\jcl\A)") == R"(C:\)");
  CHECK(root("c:/") == "c:/");
  CHECK(root("C:jcl") == "C:");
  CHECK(root(R"(\jcl)") == R"(\)");
  CHECK(root(R"(\\server\share\jcl)") == R"(\\server\share\)");
  CHECK(root("//server/share") == "//server/share");
  CHECK(root("jcl/C:").empty());
  CHECK(root("1:").empty());
}

TEST_CASE("a command line from cmd may have the manual's single quotes") {
  CHECK(split_command_line(R"( do '*F N,ID=PAY,R'  'job * runs 10m')") ==
        Words{"do", "*F N,ID=PAY,R", "job * runs 10m"});
  CHECK(split_command_line(R"(do "*F N,ID=PAY,R" "")") == Words{"do", "*F N,ID=PAY,R", ""});
  CHECK(split_command_line(R"(do 'submit "my jcl"')") == Words{"do", R"(submit "my jcl")"});
  CHECK(split_command_line("--clock='2026-01-05 22:00' --var=A='B' --db=") ==
        Words{"--clock=2026-01-05 22:00", "--var=A='B'", "--db="});
  CHECK(split_command_line(R"(check O'Hara 'tis it's)") == Words{"check", "O'Hara", "'tis", "it's"});
  CHECK(split_command_line(R"("a ""b"" c")") == Words{R"(a "b" c)"});
}

TEST_CASE("a folder that PowerShell has completed keeps its last backslash") {
  CHECK(split_command_line(R"(check ".\my jcl\" --json)") == Words{"check", R"(.\my jcl\)", "--json"});
  CHECK(split_command_line(R"(diff ".\a b\" ".\c d\")") == Words{"diff", R"(.\a b\)", R"(.\c d\)"});
  CHECK(split_command_line(R"(do "submit \"a\b c\" d")") == Words{"do", R"(submit "a\b c" d)"});
}

TEST_CASE("any words come back from their command line") {
  CHECK(rc::check([] {
    const auto word = rc::gen::container<std::string>(rc::gen::element('a', ' ', '\\', '"', '\''));
    const Words words = *rc::gen::container<Words>(word);
    // Such a word is taken for a folder from PowerShell.
    const auto is_doubtful = [](const std::string& one) {
      return one.find('\\') != std::string::npos && std::ranges::count(one, '"') % 2 == 1;
    };
    Words plain;
    std::ranges::remove_copy_if(words, std::back_inserter(plain), is_doubtful);
    RC_ASSERT(split_command_line(command_line_of(plain)) == plain);
  }));
}

}  // namespace djc
