// Holds a file open while a command runs, as a viewer does: others may write the file, but not replace it.
#include <cstdio>
#include <cstdlib>

int main(int /*argc*/, char** argv) { return std::fopen(argv[1], "r") == nullptr ? 1 : std::system(argv[2]); }
