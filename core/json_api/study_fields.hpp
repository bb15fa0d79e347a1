#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "json_api/fields.hpp"

/// What the readers of a study's files share.
namespace linsets::json_api {

using Words = std::vector<std::string>;

/// Throws an Error of kind Input whose message is the parts in a row.
[[noreturn]] void refuseInput(Names parts);

template <class List>
std::string listed(const List& names) {
  std::string list;
  for (const auto& name : names) list.append(list.empty() ? "" : ", ").append(name);
  return list;
}

template <class List>
bool has(const List& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

/// Refuses any other field, since a misspelt one would silently leave a default in force.
void allowOnly(const Json* object, const std::string& place, Names known);

/// The object under `key`, which may have only the known fields.
Fields section(const Fields& file, const char* key, Names known);

/// The list under `key`, or an empty one.
const Json& listAt(const Fields& fields, const char* key, const std::string& place);

/// A text that must be there.
std::string requiredText(const Fields& fields, const char* key, const std::string& place);

/// A name that is safe in a file's name and a table's header.
std::string identifierAt(const Fields& fields, const char* key, const std::string& place);

/// Two or more different texts.
Words optionsAt(const Fields& fields, const std::string& place);

/// FNV-1a, as 16 hexadecimal digits.
std::string fingerprint(std::string_view text);

}  // namespace linsets::json_api
