# cmake --install: the static library with its GLPK, the headers, and a package for find_package(linsets).
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/linsets)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/linsets)

install(TARGETS linsets glpk EXPORT linsets INCLUDES DESTINATION ${header_folder})
install(EXPORT linsets NAMESPACE linsets:: FILE linsets-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(linsets-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/linsets-config-version.cmake DESTINATION ${package_folder})

# The public headers are linsets.hpp and all that it reaches.
block()
  set(queue linsets.hpp)
  while(queue)
    list(POP_FRONT queue header)
    if(NOT header IN_LIST installed)
      list(APPEND installed ${header})
      set(path ${PROJECT_SOURCE_DIR}/core/${header})
      cmake_path(GET header PARENT_PATH folder)
      install(FILES ${path} DESTINATION ${header_folder}/${folder})
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
      file(STRINGS ${path} includes REGEX "^#include \"")
      list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
      list(APPEND queue ${includes})
    endif()
  endwhile()
endblock()

install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/toolchain/licenses DESTINATION ${CMAKE_INSTALL_DOCDIR})
