#pragma once

#include <utility>

#include "scheduler/model/name.hpp"

namespace djc {

/// For a large value that the program is about to end with. Freeing a million jobs one by one takes a tenth
/// as long as reading them, and the system takes the memory back at once.
template <typename T>
void leak_until_exit(T&& value) {
  static T* left = nullptr;
  delete std::exchange(left, new T(std::forward<T>(value)));
}

}  // namespace djc
