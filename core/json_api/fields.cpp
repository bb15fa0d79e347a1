#include "json_api/fields.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "model/error.hpp"

namespace linsets::json_api {
namespace {

[[noreturn]] void refuse(const char* key, const std::string& rule, const Json& value) {
  const std::string found = value.is_structured() ? std::string("an ") + value.type_name() : value.dump();
  throw Error(ErrorKind::Usage, std::string(key) + " must be " + rule + ", not " + found + ".");
}

}  // namespace

Fields::Fields(const Json& object) : object_(&object) {}

const Json* Fields::find(const char* key) const {
  const auto found = object_->find(key);
  return found == object_->end() || found->is_null() ? nullptr : &*found;
}

Fields Fields::child(const char* key) const {
  static const Json empty = Json::object();
  const Json* value = find(key);
  if (value && !value->is_object()) refuse(key, "an object", *value);
  return Fields(value ? *value : empty);
}

bool Fields::flag(const char* key, bool fallback) const {
  const Json* value = find(key);
  if (value && !value->is_boolean()) refuse(key, "true or false", *value);
  return value ? value->get<bool>() : fallback;
}

double Fields::number(const char* key, double fallback, double least, double most) const {
  const Json* value = find(key);
  if (!value) return fallback;
  if (!value->is_number() || value->get<double>() < least || value->get<double>() > most) {
    refuse(key, "a number from " + Json(least).dump() + " to " + Json(most).dump(), *value);
  }
  return value->get<double>();
}

long long Fields::integer(const char* key, long long fallback, long long least, long long most) const {
  const Json* value = find(key);
  if (!value) return fallback;
  const double number = value->is_number() ? value->get<double>() : NAN;
  if (number != std::floor(number) || number < static_cast<double>(least) ||
      number > static_cast<double>(most)) {
    refuse(key, "a whole number from " + std::to_string(least) + " to " + std::to_string(most), *value);
  }
  return static_cast<long long>(number);
}

std::string Fields::text(const char* key, const std::string& fallback) const {
  const Json* value = find(key);
  if (value && !value->is_string()) refuse(key, "text", *value);
  return value ? value->get<std::string>() : fallback;
}

std::vector<std::string> Fields::texts(const char* key) const {
  const Json* value = find(key);
  std::vector<std::string> texts;
  if (!value) return texts;
  if (!value->is_array()) refuse(key, "a list of texts", *value);
  for (const Json& item : *value) {
    if (!item.is_string()) refuse(key, "a list of texts", item);
    texts.push_back(item.get<std::string>());
  }
  return texts;
}

std::size_t Fields::choiceIndex(const char* key, std::size_t fallback, Names names) const {
  const Json* value = find(key);
  if (!value) return fallback;
  std::string rule;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (value->is_string() && value->get_ref<const std::string&>() == names.begin()[i]) return i;
    rule += i == 0 ? "one of " : ", ";
    rule += names.begin()[i];
  }
  refuse(key, rule, *value);
}

}  // namespace linsets::json_api
