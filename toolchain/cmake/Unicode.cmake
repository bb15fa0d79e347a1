# Writes the tables that core/read/text/compose.cpp describes, from the Unicode Character Database.
find_path(LINSETS_UNICODE_DATA UnicodeData.txt PATHS /usr/share/unicode /usr/share/unicode/ucd
  ENV LINSETS_UNICODE_DATA NO_CMAKE_FIND_ROOT_PATH REQUIRED)

block()
  file(STRINGS ${LINSETS_UNICODE_DATA}/UnicodeData.txt lines REGEX "^[^;]*;[^;]*;[^;]*;([1-9]|0;[^;]*;[0-9A-F])")
  file(STRINGS ${LINSETS_UNICODE_DATA}/CompositionExclusions.txt excluded REGEX "^[0-9A-F]+ ")
  list(TRANSFORM excluded REPLACE " .*" "")
  set(index 0)
  foreach(line IN LISTS lines)
    string(REGEX MATCH "^([^;]*);[^;]*;[^;]*;([0-9]+);[^;]*;([0-9A-F]*) ?([0-9A-F]*)" fields "${line}")
    if(NOT CMAKE_MATCH_2 EQUAL 0)
      string(APPEND marks "0x${CMAKE_MATCH_1},")
      string(APPEND classes "${CMAKE_MATCH_2},")
    endif()
    if(NOT "${CMAKE_MATCH_3}" STREQUAL "")
      string(APPEND wholes "0x${CMAKE_MATCH_1},")
      string(APPEND firsts "0x${CMAKE_MATCH_3},")
      string(APPEND seconds "0x0${CMAKE_MATCH_4},")
      if(NOT "${CMAKE_MATCH_4}" STREQUAL "" AND NOT CMAKE_MATCH_1 IN_LIST excluded)
        math(EXPR key "(1 << 42) + (0x${CMAKE_MATCH_3} << 21) + 0x${CMAKE_MATCH_4}")
        list(APPEND composing "${key}:${index}")
      endif()
      math(EXPR index "${index} + 1")
    endif()
  endforeach()
  list(SORT composing)
  list(TRANSFORM composing REPLACE ".*:" "")
  list(JOIN composing "," composing)
  file(CONFIGURE OUTPUT ${LINSETS_HEADERS}/linsets_unicode.inc CONTENT [[
constexpr char32_t kMarks[] = {${marks}};
constexpr std::uint8_t kMarkClasses[] = {${classes}};
constexpr char32_t kWholes[] = {${wholes}};
constexpr char32_t kFirsts[] = {${firsts}};
constexpr char32_t kSeconds[] = {${seconds}};
constexpr std::uint16_t kComposing[] = {${composing}};
]])
endblock()

# And those of core/read/text/letter_case.cpp. Steps repeat, so they compress better than the folded letters would.
block()
  file(STRINGS ${LINSETS_UNICODE_DATA}/CaseFolding.txt lines REGEX "^....; [CS]; ....;" ENCODING UTF-8)
  foreach(line IN LISTS lines)
    string(REGEX MATCH "^(....); .; (....)" fields "${line}")
    math(EXPR step "(0x${CMAKE_MATCH_2} - 0x${CMAKE_MATCH_1}) & 0xFFFF")
    string(APPEND capitals "0x${CMAKE_MATCH_1},")
    string(APPEND steps "${step},")
  endforeach()
  file(CONFIGURE OUTPUT ${LINSETS_HEADERS}/linsets_case_folding.inc CONTENT [[
constexpr std::uint16_t kCapitals[] = {${capitals}};
constexpr std::uint16_t kFoldSteps[] = {${steps}};
]])
endblock()
