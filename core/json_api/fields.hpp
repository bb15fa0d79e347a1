#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "json_api/json_api.hpp"

namespace linsets::json_api {

/// The names of an enum's values, in the order of their declaration.
using Names = std::initializer_list<std::string_view>;

/// Reads optional fields of a JSON object. A missing or null field gives the fallback; a wrong one is a
/// usage error that names the field and the rule.
class Fields {
 public:
  explicit Fields(const Json& object);

  /// The object under `key`, or an empty one.
  Fields child(const char* key) const;
  /// The value under `key`, or null if it is missing or null.
  const Json* find(const char* key) const;

  bool flag(const char* key, bool fallback) const;
  double number(const char* key, double fallback, double least, double most) const;
  long long integer(const char* key, long long fallback, long long least, long long most) const;
  std::string text(const char* key, const std::string& fallback) const;
  std::vector<std::string> texts(const char* key) const;

  template <class Enum>
  Enum choice(const char* key, Enum fallback, Names names) const {
    return static_cast<Enum>(choiceIndex(key, static_cast<std::size_t>(fallback), names));
  }

 private:
  std::size_t choiceIndex(const char* key, std::size_t fallback, Names names) const;

  const Json* object_;
};

template <class Enum>
std::string_view nameOf(Enum value, Names names) {
  return names.begin()[static_cast<std::size_t>(value)];
}

}  // namespace linsets::json_api
