#include "json_api/option_values.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "model/error.hpp"
#include "model/option_name.hpp"

namespace linsets::json_api {
namespace {

#include "linsets_options.inc"

struct Length {
  double pixels = NAN;  ///< NaN when the value is no length.
  bool physical = false;
};

Length parseLength(const Json& value) {
  if (value.is_number()) return {value.get<double>()};
  if (!value.is_string()) return {};
  char* end = nullptr;
  const double number = std::strtod(value.get_ref<const std::string&>().c_str(), &end);
  while (*end == ' ') ++end;
  const std::string_view unit = end;
  if (unit.empty() || unit == "px") return {number};
  const double perInch = unit == "mm" ? 25.4 : unit == "cm" ? 2.54 : unit == "pt" ? 72 : unit == "in" ? 1 : 0;
  return perInch == 0 ? Length{} : Length{number * 96 / perInch, true};
}

const std::string& kindOf(const Json& option) { return option.at("kind").get_ref<const std::string&>(); }

/// A form leaves an empty text where no length is given.
bool isBlank(const Json& option, const Json& value) {
  return kindOf(option) == "length" && value.is_string() && value.get_ref<const std::string&>().empty();
}

/// The number, the length in pixels or the place of the choice; NaN if the value is none of these.
double toNumber(const Json& option, const Json& value) {
  if (kindOf(option) == "length") return parseLength(value).pixels;
  if (kindOf(option) != "choice") return value.is_number() ? value.get<double>() : NAN;
  const Json& choices = option.at("choices");
  const auto found = std::find(choices.begin(), choices.end(), value);
  return found == choices.end() ? NAN : static_cast<double>(found - choices.begin());
}

/// The rule that the value breaks, or nothing.
std::string brokenRule(const Json& option, const Json& value) {
  const std::string& kind = kindOf(option);
  if (kind == "flag") return value.is_boolean() ? "" : "true or false";
  if (kind == "text") return value.is_string() ? "" : "text";
  if (kind == "names") {
    const auto isText = [](const Json& item) { return item.is_string(); };
    return value.is_array() && std::all_of(value.begin(), value.end(), isText) ? "" : "a list of texts";
  }
  const double number = toNumber(option, value);
  if (kind == "choice") {
    if (!std::isnan(number)) return "";
    std::string rule;
    for (const Json& choice : option.at("choices"))
      rule.append(rule.empty() ? "one of " : ", ").append(choice.get_ref<const std::string&>());
    return rule;
  }
  const Json& least = option.at("least");
  const Json& most = option.at("most");
  const bool inRange = number >= least.get<double>() && number <= most.get<double>();
  if (inRange && (kind != "integer" || number == std::floor(number))) return "";
  const std::string range = " from " + least.dump() + " to " + most.dump();
  if (kind == "length") return "a length" + range + " px, given in px, pt, mm, cm or in";
  return (kind == "integer" ? "a whole number" : "a number") + range;
}

}  // namespace

const Json& optionTables() {
  static const Json tables = Json::parse(kOptionTables);
  return tables;
}

OptionValues::OptionValues(const Fields& given, const char* table)
    : given_(given), table_(&optionTables().at(table)) {
  for (auto option = table_->begin(); option != table_->end(); ++option) {
    if (!has(option.key().c_str())) continue;
    const Json& value = *given_.find(option.key().c_str());
    const std::string rule = brokenRule(*option, value);
    if (rule.empty()) continue;
    std::string message = optionName(option.key());
    message.append(" must be ").append(rule).append(", not ");
    message.append(value.is_object() ? "an object" : value.dump().substr(0, 200)).append(".");
    throw Error(ErrorKind::Usage, message);
  }
}

bool OptionValues::has(const char* key) const {
  const Json* value = given_.find(key);
  return value && !isBlank(table_->at(key), *value);
}

bool OptionValues::isPhysical(const char* key) const {
  return has(key) && parseLength(*given_.find(key)).physical;
}

const Json* OptionValues::valueOf(const char* key) const {
  return has(key) ? given_.find(key) : Fields(table_->at(key)).find("default");
}

std::optional<double> OptionValues::number(const char* key) const {
  const Json* value = valueOf(key);
  return value ? std::optional(toNumber(table_->at(key), *value)) : std::nullopt;
}

void OptionValues::read(const char* key, bool& field) const {
  if (const Json* value = valueOf(key)) field = value->get<bool>();
}

void OptionValues::read(const char* key, std::string& field) const {
  if (const Json* value = valueOf(key)) field = value->get<std::string>();
}

void OptionValues::read(const char* key, std::vector<std::string>& field) const {
  if (has(key)) field = given_.texts(key);
}

}  // namespace linsets::json_api
