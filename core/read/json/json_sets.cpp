#include "read/json/json_sets.hpp"

#include "read/json/record_fields.hpp"
#include "read/text/header_words.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr const char* kAdvice = R"( Write {"set": ["element"]}, [{"name", "sets"}] or [{"name", "elems"}].)";

Side opposite(Side side) { return side == Side::Set ? Side::Element : Side::Set; }

class SetsReader {
 public:
  SetsReader(const Options& options, Builder& builder, Report& report)
      : options_(options), builder_(builder), report_(report) {}

  void read(JsonValue root, std::string_view setName) {
    if (root.isScalar() || (root.isObject() && root.empty())) {
      report_.refuse({R"(The JSON holds no sets, nor the "incidences" that HIF requires.)", kAdvice});
    }
    const JsonValue data = unwrapped(root);
    if (data.isArray() && !data.empty() && data.begin().isScalar()) {
      readMembers(builder_.defined(Side::Set, setName), Side::Element, data);
    } else {
      readOwners(data);
    }
    if (blanks_) report_.note({"A null or empty name was skipped: ", blanks_.text(), "."});
    Examples fields;
    for (std::uint32_t key = 0; key < unused_.size(); ++key) fields.addQuoted(unused_[key]);
    if (fields) report_.note({"Fields not used: ", fields.text(), "."});
  }

 private:
  void leaveOut(JsonValue field) {
    if (unused_.find(field.key()) == NameIndex::kAbsent) unused_.add(field.key());
  }

  /// The data within {"sets": ...} or {"data": ...}. Beside "sets", "elements" lists all, as inspect prints.
  JsonValue unwrapped(JsonValue root) {
    if (!root.isObject()) return root;
    for (const char* key : {"sets", "data", "elements", "elems", "items"}) {
      const auto inner = root.find(key);
      if (!inner || inner->empty() || inner->begin().isScalar()) continue;
      for (const JsonValue field : root) {
        if (field.key() == "elements" && field.isArray() && field != *inner) {
          readAllElements(field, root.find("weights"));
        } else if (field.key() == "elementNoun") {
          builder_.call(Side::Element, field.text());
        } else if (field != *inner && !isOneOf(field.key(), " shape notes weights ") &&
                   !(field.isArray() && field.empty())) {
          leaveOut(field);
        }
      }
      return *inner;
    }
    return root;
  }

  void readAllElements(JsonValue elements, std::optional<JsonValue> weights) {
    JsonValue weight = weights ? weights->begin() : elements;
    for (const JsonValue element : elements) {
      const Entry entry = builder_.named(Side::Element, nameOf(element));
      if (!weights || weight == weights->end()) continue;
      const auto count = countOf(weight.text());
      if (!count || *count == 0)
        report_.refuseAt(weight.path(), {"A count must be a whole number above 0. Correct it."});
      builder_.weigh(entry, *count);
      ++weight;
    }
  }

  std::string_view nameOf(JsonValue item) const {
    if (item.isScalar()) return item.text();
    const auto name = item.isObject() ? nameField(item) : std::nullopt;
    if (!name)
      report_.refuseAt(item.path(), {"A name is expected here, not ",
                                     item.isArray() ? "a list." : "an object without one.", kAdvice});
    return name->text();
  }

  void readMember(Entry owner, Side side, JsonValue item) {
    const std::string_view name = nameOf(item);
    if (name.empty()) return blanks_.add(blanks_.wanted() ? item.path() : "");
    const Entry member = builder_.named(side, name);
    builder_.link(owner, member);
    for (const JsonValue field : item) {
      if (field.text().data() != name.data()) describe(member, field);
    }
  }

  void readMembers(Entry owner, Side side, JsonValue members) {
    // R's jsonlite writes a list of one without brackets.
    if (members.isScalar()) return readMember(owner, side, members);
    for (const JsonValue item : members) readMember(owner, side, item);
  }

  void describe(Entry entry, JsonValue field) {
    if (field.isScalar() && isOneOf(field.key(), " label title description ")) {
      builder_.label(entry, field.key(), field.text());
    } else if (field.isScalar()) {
      builder_.describe(entry, field.key(), field.text());
    } else if (field.key() == "attributes" && field.isObject()) {
      for (const JsonValue attribute : field) builder_.describe(entry, attribute.key(), attribute.text());
    } else {
      leaveOut(field);
    }
  }

  void readRecord(JsonValue record, bool keyed, std::size_t number) {
    if (!list_) return readFlags(record, keyed);
    const auto name = keyed ? std::nullopt : nameField(record);
    if (!keyed && !name) unnamed_ = true;
    const Entry owner =
        builder_.defined(opposite(list_->side), keyed  ? record.key()
                                                : name ? name->text()
                                                       : std::string_view(std::to_string(number)));
    for (const JsonValue field : record) {
      if (field.key() == list_->key) {
        readMembers(owner, list_->side, field);
      } else if (field != name && !(owner.isSet && isOneOf(field.key(), " size cardinality "))) {
        describe(owner, field);
      }
    }
  }

  /// {"A": {"p": 1, "q": 0}}, as pandas writes a matrix.
  void readFlags(JsonValue record, bool keyed) {
    const Entry set = builder_.defined(Side::Set, record.key());
    for (const JsonValue field : record) {
      const Value value = valueOf(field.text());
      if (!keyed || !isFlag(value))
        report_.refuseAt(field.path(), {"A list of names is expected here.", kAdvice});
      const Entry element = builder_.named(Side::Element, field.key());
      if (value == Value::Yes) builder_.link(set, element);
    }
  }

  void readOwners(JsonValue owners) {
    list_ = listFieldOf(owners, options_, report_);
    if (list_) builder_.call(list_->side, nounOf(list_->key));
    const bool keyed = owners.isObject();
    bool listed = owners.empty();
    std::size_t number = 0;
    for (const JsonValue owner : owners) {
      ++number;
      listed = listed || !owner.isScalar();
      if (owner.isObject()) {
        readRecord(owner, keyed, number);
      } else if (!keyed && owner.isScalar()) {
        report_.refuseAt(owner.path(),
                         {"A record or a list is expected here, as in the items before it.", kAdvice});
      } else {
        unnamed_ = unnamed_ || !keyed;
        if (owner.isScalar() && !owner.text().empty()) single_.addQuoted(owner.key());
        readMembers(
            builder_.defined(Side::Set, keyed ? owner.key() : std::string_view(std::to_string(number))),
            Side::Element, owner);
      }
    }
    if (!listed) report_.refuseAt(owners.begin().path(), {"A list of names is expected here.", kAdvice});
    if (single_)
      report_.note({"A value that is not a list was read as a set of one element: ", single_.text(), "."});
    if (unnamed_) report_.note({"An item without a name was named by its number."});
  }

  const Options& options_;
  Builder& builder_;
  Report& report_;
  std::optional<ListField> list_;
  bool unnamed_ = false;
  NameIndex unused_;
  Examples blanks_, single_;
};

}  // namespace

void readJsonSets(JsonValue root, std::string_view setName, const Options& options, Builder& builder,
                  Report& report) {
  SetsReader(options, builder, report).read(root, setName);
}

}  // namespace linsets::read
