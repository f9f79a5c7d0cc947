# djc_layer(TARGET [HOT] FOLDERS folder... [EXCEPT file-or-folder...] [UNUSED file...] [HEAVY file...])
#
# A static library of every source in the folders, which are given from the project's root. Its include path
# holds links to those folders alone, so code can include a header only if its target links that layer.
# UNUSED files are for a build with other libraries. If they need none, a build with tests still compiles them.
# HEAVY files include a library that is slow to compile, and stay out of the batches.
# A HOT layer runs for every card or event. It is many small functions, for which GCC's usual budget for
# inlining is too small. And they copy many small values, which GCC's vector moves make slower.
function(djc_layer target)
  cmake_parse_arguments(PARSE_ARGV 1 layer "HOT" "" "FOLDERS;EXCEPT;UNUSED;HEAVY")
  set(include_root "${PROJECT_BINARY_DIR}/include/${target}")
  set(sources "")
  foreach(folder IN LISTS layer_FOLDERS)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
    list(APPEND sources ${found})
    cmake_path(GET folder PARENT_PATH parent)
    file(MAKE_DIRECTORY "${include_root}/${parent}")
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${include_root}/${folder}" SYMBOLIC)
  endforeach()
  foreach(file IN LISTS layer_EXCEPT layer_UNUSED)
    list(FILTER sources EXCLUDE REGEX "/${file}(/.*)?$")
  endforeach()
  foreach(file IN LISTS layer_HEAVY)
    set_source_files_properties("${PROJECT_SOURCE_DIR}/${file}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endforeach()
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC "${include_root}")
  list(FILTER layer_UNUSED INCLUDE REGEX "/(no|table)_[a-z_]+.cpp$")
  if(layer_UNUSED AND DJC_TESTS)
    list(TRANSFORM layer_UNUSED PREPEND "${PROJECT_SOURCE_DIR}/")
    add_library(${target}_unused OBJECT ${layer_UNUSED})
    target_link_libraries(${target}_unused PRIVATE ${target})
  endif()
  if(layer_HOT AND DJC_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  elseif(layer_HOT AND CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_BUILD_TYPE STREQUAL Release)
    target_compile_options(${target} PRIVATE -O3 --param=inline-unit-growth=300 -fno-tree-slp-vectorize)
  endif()
endfunction()
