#pragma once

#include <cstddef>
#include <memory>

#include "system/process.hpp"

namespace djc {

/// For arrays with a row for each job. Once they are large it asks for huge pages, since page faults
/// otherwise take a tenth of a long run.
template <typename T>
struct LargeAllocator {
  using value_type = T;

  LargeAllocator() = default;
  template <typename Other>
  LargeAllocator(LargeAllocator<Other> /*other*/) {}

  T* allocate(std::size_t count) {
    constexpr std::size_t huge_page = std::size_t{2} << 20U;
    T* rows = std::allocator<T>().allocate(count);
    void* start = rows;
    std::size_t bytes = count * sizeof(T);
    if (std::align(huge_page, huge_page, start, bytes) != nullptr)
      prefer_huge_pages(start, bytes - bytes % huge_page);
    return rows;
  }
  void deallocate(T* rows, std::size_t count) { std::allocator<T>().deallocate(rows, count); }

  friend bool operator==(LargeAllocator, LargeAllocator) = default;
};

}  // namespace djc
