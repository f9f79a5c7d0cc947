#pragma once

#include <string>
#include <vector>

namespace djc {

struct FileContent {
  std::string path;
  std::string bytes;
};

/// No file is replaced until all are written beside them. Each keeps its owner, group, mode and extended
/// attributes, and is replaced atomically unless that would lose one of those. Links are followed, and a pipe
/// or a device is written to. Throws Error.
void replace_files(const std::vector<FileContent>& files);

/// With its parents, unless it is there. Throws Error.
void make_folder(const std::string& path);

}  // namespace djc
