#include "json_api/binding_options.hpp"

#include <nlohmann/json.hpp>

#include "json_api/option_values.hpp"
#include "model/error.hpp"
#include "model/option_name.hpp"

namespace linsets::json_api {
namespace {

std::string camelCase(const std::string& name) {
  std::string key;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool startsWord =
        name[at] == '_' && at + 1 < name.size() && name[at + 1] >= 'a' && name[at + 1] <= 'z';
    key += startsWord ? static_cast<char>(name[++at] - 'a' + 'A') : name[at];
  }
  return key;
}

std::string asText(const Json& value) { return value.is_string() ? value.get<std::string>() : value.dump(); }

Json converted(const Json& option, const Json& value) {
  const std::string kind = option.at("kind");
  if (kind == "text" && value.is_number()) return asText(value);
  if (kind == "choice" && value.is_boolean()) return value.get<bool>() ? "yes" : "no";
  if (kind != "names") return value;
  Json names = Json::array();
  // A value that is no list iterates over itself alone.
  for (auto item = value.begin(); item != value.end(); ++item)
    names.push_back((value.is_object() ? item.key() + "=" : "") + asText(*item));
  return names;
}

void addLooks(const std::string& key, const Json& bySet, Json& options) {
  if (!bySet.is_object())
    throw Error(ErrorKind::Usage, optionName(key) + " must map the names of sets to text.");
  for (auto item = bySet.begin(); item != bySet.end(); ++item) {
    Json& look = options["looks"].emplace_back();
    look["set"] = item.key();
    look[key] = asText(*item);
  }
}

}  // namespace

std::string bindingOptions(const Request& request) {
  const Fields fields(request.fields);
  Json known = Json::object();
  for (const std::string& table : fields.texts("tables")) known.update(optionTables().at(table));
  Json options = Json::object();
  const Json& given = request.fields.at("options");
  for (auto item = given.begin(); item != given.end(); ++item) {
    const std::string key = camelCase(item.key());
    if (!known.contains(key)) {
      std::string message = fields.text("call", "") + " has no option \"" + item.key() + "\". It has ";
      for (auto option = known.begin(); option != known.end(); ++option)
        message.append(option == known.begin() ? "" : ", ").append(optionName(option.key()));
      throw Error(ErrorKind::Usage, message + ".");
    }
    if (item->is_null()) continue;
    if (optionTables().at("look").contains(key)) {
      addLooks(key, *item, options);
    } else {
      options[key] = converted(known.at(key), *item);
    }
  }
  return options.dump();
}

}  // namespace linsets::json_api
