# One GoogleTest program per folder that holds *_test.cpp files, named <folder>_test.
find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source ${sources})
  string(REGEX MATCH "^[^/]+" folder ${source})
  if(NOT TARGET ${folder}_test)
    add_executable(${folder}_test)
    target_link_libraries(${folder}_test PRIVATE linsets GTest::gmock GTest::gtest_main)
    target_include_directories(${folder}_test PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_definitions(${folder}_test PRIVATE LINSETS_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
    target_compile_options(${folder}_test PRIVATE -O0)
    gtest_discover_tests(${folder}_test DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
  endif()
  target_sources(${folder}_test PRIVATE ${source})
endforeach()

# It plays a host that calls GLPK itself.
target_link_libraries(lp_test PRIVATE glpk)

add_executable(linsets-door json_api/main.cpp)
target_link_libraries(linsets-door PRIVATE linsets)

# With its own copy of the readers, which libFuzzer must instrument. toolchain/fuzz.mjs runs it.
if(LINSETS_SANITIZE)
  file(GLOB_RECURSE readers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/read/*.cpp)
  add_executable(read_fuzzer read/fuzzer.cpp ${PROJECT_SOURCE_DIR}/core/model/incidence.cpp)
  linsets_add_units(read_fuzzer ${readers})
  target_include_directories(read_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/core)
  target_include_directories(read_fuzzer SYSTEM PRIVATE ${LINSETS_HEADERS})
  target_compile_definitions(read_fuzzer PRIVATE _GLIBCXX_ASSERTIONS)
  target_compile_options(read_fuzzer PRIVATE -fsanitize=fuzzer)
  target_link_options(read_fuzzer PRIVATE -fsanitize=fuzzer)
else()
  # Never built: it only tells clang-tidy how to read the file.
  add_library(read_fuzzer OBJECT EXCLUDE_FROM_ALL read/fuzzer.cpp)
  target_link_libraries(read_fuzzer PRIVATE linsets)
endif()
