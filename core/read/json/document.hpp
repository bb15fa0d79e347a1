#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "read/report.hpp"

namespace linsets::read {

enum class JsonKind : std::uint8_t { Null, Boolean, Number, String, Array, Object };

/// Parsed JSON as one run of values in the order of the text. Unlike a tree of nlohmann::json, it keeps
/// repeated keys, the order of keys and the spelling of numbers, at twelve bytes a value.
struct JsonDocument {
  struct Entry {
    std::uint32_t keyStart;   ///< In `text`. The key ends where the value starts.
    std::uint32_t textStart;  ///< The value ends where the next entry's key starts.
    std::uint32_t end : 29;   ///< The entry after this one and all within it.
    std::uint32_t kind : 3;
  };

  std::deque<Entry> entries;  ///< With one more after the last value.
  std::string text;
};

/// A view of one value. As a range, it holds the items of an array or the members of an object.
class JsonValue {
 public:
  explicit JsonValue(const JsonDocument& document, std::uint32_t at = 0) : document_(&document), at_(at) {}

  JsonKind kind() const { return static_cast<JsonKind>(entry().kind); }
  bool isArray() const { return kind() == JsonKind::Array; }
  bool isObject() const { return kind() == JsonKind::Object; }
  bool isScalar() const { return !isArray() && !isObject(); }
  /// As clean names. The text is empty for null, an array and an object.
  std::string_view key() const;
  std::string_view text() const;

  bool empty() const { return entry().end == at_ + 1; }
  /// The first member under this key.
  std::optional<JsonValue> find(std::string_view key) const;
  /// Where it stands, as in incidences[3].node. This takes a walk from the root.
  std::string path() const;

  JsonValue begin() const { return JsonValue(*document_, at_ + 1); }
  JsonValue end() const { return JsonValue(*document_, entry().end); }
  JsonValue operator*() const { return *this; }
  void operator++() { at_ = entry().end; }
  bool operator==(const JsonValue& other) const { return at_ == other.at_; }

 private:
  const JsonDocument::Entry& entry() const { return document_->entries[at_]; }

  const JsonDocument* document_;
  std::uint32_t at_;
};

/// Whether the text opens as JSON does, perhaps after comments.
bool looksLikeJson(std::string_view text);

/// Allows comments. Refuses bad syntax with its line, counted from `firstLine`, and what exceeds the limits.
JsonDocument parseJson(std::string_view text, std::size_t firstLine, const Report& report);

}  // namespace linsets::read
