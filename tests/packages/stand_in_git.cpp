// Takes the place of git.exe, which Debian does not have. Its one revision is the folder `committed`.
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <set>
#include <string>

int main(int argc, char** argv) {
  const std::set<std::string> words(argv + 1, argv + argc);
  const std::string last = argv[argc - 1];
  if (std::getenv("GIT_INDEX_FILE") == nullptr) return 1;
  if (words.contains("--show-toplevel")) std::cout << ".";
  if (words.contains("--verify") && last != "my tag^{tree}") {
    std::cerr << "fatal: no such revision";
    return 1;
  }
  if (words.contains("checkout-index"))
    std::filesystem::copy("committed", last.substr(last.find('=') + 1),
                          std::filesystem::copy_options::recursive);
}
