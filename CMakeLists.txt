cmake_minimum_required(VERSION 3.25)
project(djc VERSION 0.1.0 LANGUAGES CXX)

option(DJC_TESTS "Build the tests and the benchmark" OFF)
option(DJC_WERROR "Treat compiler warnings as errors" OFF)
option(DJC_SANITIZE "With Clang: build the fuzzers, and all with the address and undefined-behaviour sanitizers" OFF)

set(DJC_SOURCES "" CACHE PATH "For a standalone program: the folder with the sources of its libraries")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Most of the time of compiling and linting a small file goes on the standard headers, so files go in batches.
option(CMAKE_UNITY_BUILD "Compile source files in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 32)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor)
if(DJC_WERROR)
  add_compile_options(-Werror)
endif()

if(DJC_SANITIZE)
  add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all -fsanitize=address,undefined)
  add_link_options(-fsanitize=address,undefined)
endif()

if(DJC_SOURCES)
  include(scripts/cmake/standalone.cmake)
else()
  include(scripts/cmake/libraries.cmake)
endif()
include(scripts/cmake/embed.cmake)
include(scripts/cmake/layer.cmake)
add_subdirectory(system)
add_subdirectory(scheduler)
add_subdirectory(parser)
add_subdirectory(store)
add_subdirectory(cli)

if(NOT DJC_SOURCES)
  include(scripts/cmake/install.cmake)
endif()

if(DJC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
