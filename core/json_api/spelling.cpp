#include "json_api/spelling.hpp"

#include <nlohmann/json.hpp>
#include <optional>

#include "json_api/option_values.hpp"

namespace linsets::json_api {
namespace {

/// What `optionName` wrote.
struct Mention {
  std::string key;
  std::optional<std::string> value;
  std::string kind;
  std::size_t length = 0;  ///< In the message, with its backticks.
};

std::string kindOfKey(const std::string& key) {
  for (const Json& table : optionTables()) {
    if (table.contains(key)) return table.at(key).at("kind").get<std::string>();
  }
  return "";
}

/// Reads the mention that `text` starts with. Backticks around anything else are the user's own text.
std::optional<Mention> mentionAt(std::string_view text) {
  std::size_t at = text.find_first_of("`=", 1);
  if (at == std::string_view::npos) return std::nullopt;
  Mention mention{std::string(text.substr(1, at - 1))};
  mention.kind = kindOfKey(mention.key);
  if (mention.kind.empty()) return std::nullopt;
  if (text[at] == '=') {
    std::string& value = mention.value.emplace();
    for (++at; at < text.size() && (text[at] != '`' || text.substr(at, 2) == "``"); ++at) {
      if (text[at] == '`') ++at;
      value += text[at];
    }
    if (at == text.size()) return std::nullopt;
  }
  mention.length = at + 1;
  return mention;
}

std::string nameIn(Spelling spelling, const std::string& key) {
  if (spelling == Spelling::Camel) return key;
  // HTML has its own use for these two.
  if (spelling == Spelling::Attribute && (key == "style" || key == "title")) return "figure-" + key;
  std::string name;
  for (const char letter : key) {
    const bool capital = letter >= 'A' && letter <= 'Z';
    if (capital) name += spelling == Spelling::Python || spelling == Spelling::R ? '_' : '-';
    name += capital ? static_cast<char>(letter - 'A' + 'a') : letter;
  }
  return name;
}

std::string inQuotes(const std::string& text) {
  return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string asFlag(const Mention& mention) {
  const std::string name = nameIn(Spelling::Flag, mention.key);
  if (!mention.value) return "--" + name;
  const std::string& value = *mention.value;
  if (mention.kind == "flag") return (value == "false" ? "--no-" : "--") + name;
  const bool plain = !value.empty() && value.find_first_of(" \t\"'`$&|;<>()*?![]{}#~\\") == std::string::npos;
  return "--" + name + " " + (plain ? value : inQuotes(value));
}

std::string spell(const Mention& mention, Spelling spelling) {
  if (spelling == Spelling::Flag) return asFlag(mention);
  std::string name = nameIn(spelling, mention.key);
  if (!mention.value) return name;
  std::string value = *mention.value;
  if (spelling == Spelling::Attribute) return name + "=" + inQuotes(value);
  if (mention.kind == "flag") {
    const bool on = value != "false";
    if (spelling == Spelling::Python) value = on ? "True" : "False";
    if (spelling == Spelling::R) value = on ? "TRUE" : "FALSE";
  } else if (mention.kind != "integer" && mention.kind != "number") {
    value = inQuotes(value);
    if (mention.kind == "names" && spelling == Spelling::Camel) value = "[" + value + "]";
  }
  return name + (spelling == Spelling::Camel ? ": " : spelling == Spelling::R ? " = " : "=") + value;
}

}  // namespace

Spelling spellingOf(const Json& request) {
  return Fields(request).choice("spelling", Spelling::Flag, {"flag", "camel", "attribute", "python", "r"});
}

std::string respell(std::string_view message, Spelling spelling) {
  std::string text;
  while (!message.empty()) {
    const auto mention = message.front() == '`' ? mentionAt(message) : std::nullopt;
    text += mention ? spell(*mention, spelling) : std::string(1, message.front());
    message.remove_prefix(mention ? mention->length : 1);
  }
  return text;
}

std::vector<std::string> respell(std::vector<std::string> messages, Spelling spelling) {
  for (std::string& message : messages) message = respell(message, spelling);
  return messages;
}

}  // namespace linsets::json_api
