file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(linsets STATIC ${sources})
add_library(linsets::linsets ALIAS linsets)
target_compile_features(linsets PUBLIC cxx_std_20)
target_include_directories(linsets PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(linsets SYSTEM PUBLIC $<BUILD_INTERFACE:${LINSETS_HEADERS}>)
target_link_libraries(linsets PRIVATE glpk)

# Only the searches and the readers are hot. The rest is built for size, which is what a visitor downloads.
if(NOT LINSETS_SANITIZE)
  set(cold ${sources})
  list(FILTER cold INCLUDE REGEX "/core/(door|scene|study|query|filter)/")
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-O1>)
endif()
