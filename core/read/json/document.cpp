#include "read/json/document.hpp"

#include <nlohmann/json.hpp>
#include <vector>

#include "read/limits.hpp"
#include "read/text/encoding.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

/// Receives nlohmann-json's events.
struct Recorder {
  std::string_view source;
  std::size_t firstLine;
  const Report& report;
  JsonDocument document;
  std::vector<std::uint32_t> open;
  std::uint32_t keyStart = 0;

  bool add(JsonKind kind, std::string_view text) {
    const std::uint32_t count = document.entries.size();
    if (count > kMostJsonValues)
      report.refuse({"There are more than ", kMostJsonValues, " JSON values. Use GMT or CSV."});
    document.entries.push_back({keyStart, static_cast<std::uint32_t>(document.text.size()), count + 1,
                                static_cast<std::uint32_t>(kind)});
    appendCleanName(document.text, text);
    keyStart = document.text.size();
    return true;
  }

  bool start(JsonKind kind) {
    if (open.size() == kMostJsonDepth) {
      report.refuse({"The JSON is nested more than ", kMostJsonDepth,
                     R"( levels deep. Write it as {"set": ["element"]}.)"});
    }
    open.push_back(document.entries.size());
    return add(kind, "");
  }

  bool finish() {
    document.entries[open.back()].end = document.entries.size();
    open.pop_back();
    return true;
  }

  bool null() { return add(JsonKind::Null, ""); }
  bool boolean(bool value) { return add(JsonKind::Boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add(JsonKind::Number, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(JsonKind::Number, std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) { return add(JsonKind::Number, text); }
  bool string(const std::string& text) { return add(JsonKind::String, text); }
  bool binary(const nlohmann::json::binary_t& /*bytes*/) { return null(); }
  bool start_object(std::size_t /*size*/) { return start(JsonKind::Object); }
  bool start_array(std::size_t /*size*/) { return start(JsonKind::Array); }
  bool end_object() { return finish(); }
  bool end_array() { return finish(); }

  bool key(const std::string& text) {
    appendCleanName(document.text, text);
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) const {
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == std::string_view::npos ? cause.find(' ') + 1 : dash + 3);
    cause = shortened(cause.substr(0, cause.find("; last read")), 120);
    const std::size_t at = std::min(position, source.size()) - (position > 0 && !source.empty());
    std::size_t from = at - std::min<std::size_t>(at, 20);
    while (from < at && (source[from] & 0xC0) == 0x80) ++from;
    const bool trailingComma =
        trimmed(source.substr(0, at)).ends_with(',') && (source[at] == ']' || source[at] == '}');
    report.refuseAt(report.place(firstLine - 1 + lineAt(source, at)),
                    {"This is not valid JSON near ", quote(trimmed(shortened(source.substr(from), 40))), ": ",
                     trailingComma ? "a comma follows the last item" : cause, ". Correct it there."});
  }
};

}  // namespace

std::string_view JsonValue::key() const {
  return std::string_view(document_->text).substr(entry().keyStart, entry().textStart - entry().keyStart);
}

std::string_view JsonValue::text() const {
  return std::string_view(document_->text)
      .substr(entry().textStart, document_->entries[at_ + 1].keyStart - entry().textStart);
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
  for (const JsonValue member : *this) {
    if (member.key() == key) return member;
  }
  return {};
}

std::string JsonValue::path() const {
  std::string path;
  for (JsonValue outer(*document_); outer != *this;) {
    JsonValue inner = outer.begin();
    std::size_t index = 0;
    for (; inner.entry().end <= at_; ++inner) ++index;
    const std::string key = quote(inner.key());
    path += outer.isArray() ? joined({"[", std::to_string(index), "]"})
                            : joined({path.empty() ? "" : ".", key.substr(1, key.size() - 2)});
    outer = inner;
  }
  return path;
}

bool looksLikeJson(std::string_view text) {
  while ((text = trimmed(text)).starts_with("//")) takeLine(text);
  if (text.starts_with("/*")) return true;
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  // A table may begin with a cell such as [id] or {A}.
  const std::string_view rest = trimmed(text.substr(1));
  return rest.empty() || (isDigit(rest[0]) && text.ends_with(']')) ||
         contains("\"'{}[]/", rest.substr(0, 1)) || rest.data() != text.data() + 1;
}

JsonDocument parseJson(std::string_view text, std::size_t firstLine, const Report& report) {
  Recorder recorder{text, firstLine, report};
  recorder.document.text.reserve(text.size());
  // json::sax_parse would link the parsers of five binary formats too.
  const auto input = [&] { return nlohmann::detail::input_adapter(text.data(), text.data() + text.size()); };
  nlohmann::detail::parser<nlohmann::json, decltype(input())>(input(), nullptr, true, true)
      .sax_parse(&recorder);
  recorder.null();
  return std::move(recorder.document);
}

}  // namespace linsets::read
