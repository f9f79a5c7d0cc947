# The libraries of a program that needs no other file. It has the same targets as libraries.cmake, but compiles them
# from the sources in DJC_SOURCES, and leaves out the optional ones.

enable_language(C)
find_package(Threads REQUIRED)
find_package(Python3 3.11 REQUIRED)
set(DJC_REXX OFF)
set(DJC_GRAPHVIZ OFF)
set(DJC_LINE_EDITING OFF)
add_link_options(-static -Wl,--gc-sections)

if(WIN32)
  # A batch of files has more sections than the usual format of an object file can hold.
  add_compile_options(-Wa,-mbig-obj)
endif()

# Links to these alone, since a cross compiler must not see the other headers of this machine.
set(Toml_HEADERS "${PROJECT_BINARY_DIR}/include/libraries")
file(MAKE_DIRECTORY "${Toml_HEADERS}")
foreach(folder boost CLI nlohmann toml++ tsl)
  file(CREATE_LINK "/usr/include/${folder}" "${Toml_HEADERS}/${folder}" SYMBOLIC)
endforeach()
foreach(target Boost::headers CLI11::CLI11 nlohmann_json::nlohmann_json tsl::robin_map)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${Toml_HEADERS}")
endforeach()

# djc_compile(TARGET ALIAS HEADERS source...)
function(djc_compile target alias headers)
  add_library(${target} STATIC ${ARGN})
  add_library(${alias} ALIAS ${target})
  target_include_directories(${target} SYSTEM PUBLIC "${DJC_SOURCES}/${headers}")
  set_target_properties(${target} PROPERTIES COMPILE_OPTIONS -w UNITY_BUILD OFF CXX_EXTENSIONS ON CXX_STANDARD 17)
endfunction()

djc_compile(fmt fmt::fmt fmtlib/include "${DJC_SOURCES}/fmtlib/src/format.cc")

djc_compile(sqlite SQLite::SQLite3 sqlite3/joined "${DJC_SOURCES}/sqlite3/joined/sqlite3.c")
target_compile_definitions(sqlite PRIVATE SQLITE_ENABLE_SESSION SQLITE_ENABLE_PREUPDATE_HOOK
                           PUBLIC SQLITE_OMIT_LOAD_EXTENSION)

file(GLOB sources "${DJC_SOURCES}/sqlitecpp/src/*.cpp")
djc_compile(sqlitecpp SQLiteCpp sqlitecpp/include ${sources})
target_link_libraries(sqlitecpp PUBLIC sqlite)
set_target_properties(sqlitecpp PROPERTIES UNITY_BUILD ON)

file(GLOB sources "${DJC_SOURCES}/cadical/src/*.cpp")
list(FILTER sources EXCLUDE REGEX "/(cadical|ccadical|ipasir|mobical).cpp$")
djc_compile(cadical djc::Cadical cadical/src ${sources})
target_compile_definitions(cadical PRIVATE NBUILD NUNLOCKED NDEBUG QUIET)
set_target_properties(cadical PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# These four define names that would clash with those of other files.
list(FILTER sources INCLUDE REGEX "/(internal|probe|random|resources).cpp$")
set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(WIN32)
  target_link_libraries(cadical PRIVATE psapi)
endif()
