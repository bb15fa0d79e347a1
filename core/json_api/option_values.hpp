#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "json_api/fields.hpp"

namespace linsets::json_api {

/// Every table in core/options by its file's name, without labels and help.
const Json& optionTables();

/// The values that a request gives for the options of one table.
class OptionValues {
 public:
  /// Throws a usage error that names the option and its rule if a value is of the wrong kind or out of range.
  /// Keys that the table lacks are passed over, so one object can serve several tables.
  OptionValues(const Fields& given, const char* table);

  bool has(const char* key) const;
  /// True for a length that is given in a unit of print.
  bool isPhysical(const char* key) const;

  // Each sets the field to the given value, or else to the table's default. With neither, it stays as it is.
  void read(const char* key, bool& field) const;
  void read(const char* key, std::string& field) const;
  void read(const char* key, std::vector<std::string>& field) const;

  /// A length is read in pixels, and a choice as the enum value at the same place.
  template <class Number>
  void read(const char* key, Number& field) const {
    const std::optional<double> value = number(key);
    if constexpr (std::is_enum_v<Number>) {
      if (value) field = static_cast<Number>(static_cast<int>(*value));
    } else {
      if (value) field = static_cast<Number>(*value);
    }
  }

  template <class Value>
  void read(const char* key, std::optional<Value>& field) const {
    if (valueOf(key)) read(key, field.emplace());
  }

 private:
  const Json* valueOf(const char* key) const;
  std::optional<double> number(const char* key) const;

  Fields given_;
  const Json* table_;
};

}  // namespace linsets::json_api
