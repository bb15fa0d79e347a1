# The JSON API as a shared library, which the Python package loads with ctypes. setup.py builds it.
add_library(linsets_c MODULE EXCLUDE_FROM_ALL c_api.cpp)
target_link_libraries(linsets_c PRIVATE linsets)
set_target_properties(linsets_c PROPERTIES PREFIX lib SUFFIX .so CXX_VISIBILITY_PRESET hidden)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Another module in the process may have a GLPK of its own.
  target_link_options(linsets_c PRIVATE LINKER:--exclude-libs,ALL -s)
endif()
