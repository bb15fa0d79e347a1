# A unity build. Most of the time of compiling a small file goes into the standard library's and
# nlohmann-json's headers, so the files of one folder that have the same flags are compiled as one unit.
# Names in their unnamed namespaces must therefore differ. CMake's own UNITY_BUILD skips files with flags.
function(linsets_add_units target)
  foreach(source IN LISTS ARGN)
    get_property(options SOURCE ${source} PROPERTY COMPILE_OPTIONS)
    get_property(definitions SOURCE ${source} PROPERTY COMPILE_DEFINITIONS)
    string(MD5 flags "${options};${definitions}")
    string(SUBSTRING ${flags} 0 4 flags)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR}/core OUTPUT_VARIABLE name)
    cmake_path(GET name PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${target}_${folder}_${flags}" unit)
    list(APPEND units ${unit})
    string(APPEND text_${unit} "#include \"${name}\"  // NOLINT(bugprone-suspicious-include)\n")
    set_source_files_properties(${PROJECT_BINARY_DIR}/units/${unit}.cpp PROPERTIES
      COMPILE_OPTIONS "${options}" COMPILE_DEFINITIONS "${definitions}")
  endforeach()
  list(REMOVE_DUPLICATES units)
  foreach(unit IN LISTS units)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/units/${unit}.cpp CONTENT "${text_${unit}}")
    target_sources(${target} PRIVATE ${PROJECT_BINARY_DIR}/units/${unit}.cpp)
  endforeach()
endfunction()
