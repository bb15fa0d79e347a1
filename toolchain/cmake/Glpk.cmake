# GLPK from its unpatched source, natively too, so that both builds pivot alike.
include(Sources)
linsets_unpack(glpk glpk_root)

file(GLOB_RECURSE glpk_sources ${glpk_root}/src/*.c)
list(FILTER glpk_sources EXCLUDE REGEX "/proxy/main\\.c$|/mpl/|/api/mpl\\.c$")
file(GLOB glpk_folders LIST_DIRECTORIES true ${glpk_root}/src/*)
list(FILTER glpk_folders EXCLUDE REGEX "\\.[a-z]+$")

add_library(glpk STATIC ${glpk_sources} ${CMAKE_CURRENT_LIST_DIR}/stable_qsort.cpp)
target_include_directories(glpk PRIVATE ${glpk_folders})
target_include_directories(glpk SYSTEM PUBLIC $<BUILD_INTERFACE:${glpk_root}/src>)
# -fexceptions lets the error hook throw through GLPK's frames. The C libraries' qsorts break ties
# differently, so GLPK gets a stable one.
target_compile_options(glpk PRIVATE -w $<$<NOT:$<BOOL:${EMSCRIPTEN}>>:-fexceptions -fno-sanitize=all>)
target_compile_definitions(glpk PRIVATE qsort=linsets_stable_qsort
  $<$<NOT:$<BOOL:${EMSCRIPTEN}>>:TLS=_Thread_local>)
set_target_properties(glpk PROPERTIES OUTPUT_NAME linsets-glpk)
# Without these its clock counts whole seconds, and a time limit would be off by up to one.
set_source_files_properties(${glpk_root}/src/env/time.c PROPERTIES
  COMPILE_DEFINITIONS "HAVE_SYS_TIME_H;HAVE_GETTIMEOFDAY")
