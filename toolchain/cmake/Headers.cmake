# The header libraries, linked into a folder of their own: the system's whole include folder would hide
# Emscripten's C library.
set(LINSETS_HEADERS ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${LINSETS_HEADERS})
foreach(header nlohmann/json.hpp boost/version.hpp)
  cmake_path(GET header PARENT_PATH library)
  find_path(${library}_parent ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
    NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${library}_parent}/${library} ${LINSETS_HEADERS}/${library} SYMBOLIC)
endforeach()
