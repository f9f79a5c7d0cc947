set(with_rexx parser/rexx/confined_process.cpp parser/rexx/interpreter.cpp parser/rexx/procedure.cpp)
if(DJC_REXX)
  set(unused parser/rexx/no_procedure.cpp)
else()
  set(unused ${with_rexx})
endif()

if(DJC_SOURCES)
  list(APPEND unused parser/text/iconv_converter.cpp)
else()
  list(APPEND unused parser/text/table_converter.cpp)
endif()

djc_layer(djc_parser HOT FOLDERS parser UNUSED ${unused} HEAVY parser/logs/zosmf_log.cpp parser/project/project.cpp
          parser/rexx/interpreter.cpp)
# toml++ is used as headers alone, so the program needs no library for it.
target_include_directories(djc_parser SYSTEM PRIVATE "${Toml_HEADERS}")
set_source_files_properties(logs/zosmf_log.cpp project/project.cpp PROPERTIES COMPILE_OPTIONS -O1)
target_link_libraries(djc_parser PUBLIC djc_model djc_system PRIVATE Boost::headers nlohmann_json::nlohmann_json Threads::Threads)
if(DJC_SOURCES)
  set(generator "${PROJECT_SOURCE_DIR}/scripts/packaging/code_page_tables.py")
  add_custom_command(OUTPUT code_page_tables.cpp COMMAND Python3::Interpreter -B "${generator}" code_page_tables.cpp
                     DEPENDS "${generator}" VERBATIM)
  target_sources(djc_parser PRIVATE code_page_tables.cpp)
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/code_page_tables.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
  # GNU libiconv, which may lie among the other libraries, would hide the C library's iconv. It has no EBCDIC.
  find_file(DJC_ICONV_HEADER iconv.h HINTS ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} NO_CMAKE_PATH
            NO_CMAKE_ENVIRONMENT_PATH REQUIRED)
  target_compile_definitions(djc_parser PRIVATE DJC_ICONV_HEADER="${DJC_ICONV_HEADER}")
endif()
if(DJC_REXX)
  target_link_libraries(djc_parser PRIVATE djc::Regina djc::Seccomp)
endif()
