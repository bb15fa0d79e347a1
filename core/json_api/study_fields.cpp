#include "json_api/study_fields.hpp"

#include <nlohmann/json.hpp>

#include "model/error.hpp"

namespace linsets::json_api {

void refuseInput(Names parts) {
  std::string message;
  for (const std::string_view part : parts) message += part;
  throw Error(ErrorKind::Input, message);
}

void allowOnly(const Json* object, const std::string& place, Names known) {
  if (!object) return;
  if (!object->is_object()) refuseInput({place, " must be an object with some of ", listed(known), "."});
  for (const auto& field : object->items()) {
    if (!has(known, field.key()))
      refuseInput({place, " has no field \"", field.key(), "\". It takes ", listed(known), "."});
  }
}

Fields section(const Fields& file, const char* key, Names known) {
  allowOnly(file.find(key), key, known);
  return file.child(key);
}

const Json& listAt(const Fields& fields, const char* key, const std::string& place) {
  static const Json empty = Json::array();
  const Json* list = fields.find(key);
  if (list && !list->is_array()) refuseInput({place, " must be a list."});
  return list ? *list : empty;
}

std::string requiredText(const Fields& fields, const char* key, const std::string& place) {
  std::string text = fields.text(key, "");
  if (text.empty()) refuseInput({place, " needs a ", key, "."});
  return text;
}

std::string identifierAt(const Fields& fields, const char* key, const std::string& place) {
  std::string name = requiredText(fields, key, place);
  const std::string letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  if (name.size() > 40 || letters.find(name[0]) == std::string::npos ||
      name.find_first_not_of(letters + "0123456789_-") != std::string::npos) {
    refuseInput({place, ": the ", key, " \"", name,
                 "\" must be a letter from A to Z, and then up to 39 letters, digits, - or _."});
  }
  return name;
}

Words optionsAt(const Fields& fields, const std::string& place) {
  Words options = fields.texts("options");
  if (options.size() < 2 || has(options, ""))
    refuseInput({place, " needs two options or more, and none empty."});
  for (const std::string& option : options) {
    if (std::count(options.begin(), options.end(), option) > 1)
      refuseInput({place, " has the option \"", option, "\" twice."});
  }
  return options;
}

std::string fingerprint(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325ULL;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3ULL;
  std::string digits;
  for (; digits.size() < 16; hash >>= 4) digits += "0123456789abcdef"[hash & 15];
  return digits;
}

}  // namespace linsets::json_api
