#include "read/json/hif.hpp"

#include <cmath>

#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

class HifReader {
 public:
  HifReader(Builder& builder, Report& report) : builder_(builder), report_(report) {}

  void read(JsonValue root) {
    if (!root.isObject() || !root.find("incidences")) {
      report_.refuse(
          {R"(The field "incidences" is missing, which HIF requires. Add it, as a list of {"edge", "node"}.)"});
    }
    const auto metadata = root.find("metadata");
    const auto weights = metadata ? metadata->find("node-weights") : std::nullopt;
    weightsAreCounts_ = weights && weights->text() == "counts";
    if (const auto noun = metadata ? metadata->find("node-noun") : std::nullopt)
      builder_.call(Side::Element, noun->text());
    for (const JsonValue field : root) checkTopLevel(field);
    for (const std::string_view list : {"edges", "nodes", "incidences"}) {
      for (const JsonValue field : root) {
        if (field.key() != list) continue;
        if (!field.isArray()) report_.refuseAt(field.path(), {"HIF requires a list here. Correct it."});
        for (const JsonValue item : field) readItem(list, item);
      }
    }
    if (faults_) report_.note({"The file was read, though it departs from HIF: ", faults_.text(), "."});
    if (!unused_.empty())
      report_.note({"A set diagram does not show these parts of the file:", unused_.substr(1), "."});
  }

 private:
  void fault(JsonValue value, const char* what) {
    faults_.add(faults_.wanted() ? joined({value.path(), " ", what}) : "");
  }

  void leaveOut(std::string_view part) {
    if (!contains(unused_, part)) unused_ += joined({", ", part});
  }

  void checkTopLevel(JsonValue field) {
    if (field.key() == "network-type") {
      if (!isOneOf(field.text(), " undirected directed asc "))
        fault(field, "is not undirected, directed or asc");
    } else if (field.key() == "metadata") {
      if (!field.isObject()) fault(field, "is not an object");
    } else if (!isOneOf(field.key(), " incidences nodes edges ")) {
      fault(field, "is an unknown field");
    }
  }

  std::string_view idOf(JsonValue item, const char* key) {
    const auto id = item.find(key);
    if (!id)
      report_.refuseAt(item.path(), {"The field \"", key, "\" is missing, which HIF requires. Add it."});
    if (id->kind() != JsonKind::String && id->kind() != JsonKind::Number) {
      report_.refuseAt(id->path(), {"HIF requires a string or an integer here. Correct it."});
    }
    if (id->kind() == JsonKind::Number && id->text().find_first_of(".eE") != std::string_view::npos) {
      const double number = numberOf(id->text()).value_or(0.5);
      if (number != std::floor(number)) fault(*id, "is neither a string nor an integer");
    }
    return id->text();
  }

  void readItem(std::string_view list, JsonValue item) {
    const bool hasEdge = list != "nodes";
    const bool hasNode = list != "edges";
    const Entry edge = hasEdge ? builder_.named(Side::Set, idOf(item, "edge")) : Entry{};
    const Entry node = hasNode ? builder_.named(Side::Element, idOf(item, "node")) : Entry{};
    if (hasEdge && hasNode) builder_.link(edge, node);
    for (const JsonValue field : item) {
      const std::string_view key = field.key();
      if ((hasEdge && key == "edge") || (hasNode && key == "node")) continue;
      if (key == "weight") {
        readWeight(field, hasEdge ? nullptr : &node);
      } else if (key == "attrs") {
        readAttributes(field, hasEdge && hasNode ? nullptr : hasEdge ? &edge : &node);
      } else if (key == "direction" && hasEdge && hasNode) {
        if (!isOneOf(field.text(), " head tail ")) fault(field, "is neither head nor tail");
        leaveOut("directions");
      } else {
        fault(field, "is an unknown field");
      }
    }
  }

  void readWeight(JsonValue weight, const Entry* node) {
    if (weight.kind() != JsonKind::Number) return fault(weight, "is not a number");
    if (node && weightsAreCounts_) {
      const auto count = isGrouped(weight.text()) ? std::nullopt : countOf(weight.text());
      if (!count || *count == 0)
        report_.refuseAt(weight.path(), {"A count must be a whole number above 0. Correct it."});
      builder_.weigh(*node, *count);
    } else if (valueOf(weight.text()) != Value::Yes) {
      leaveOut("weights");
    }
  }

  void readAttributes(JsonValue attributes, const Entry* owner) {
    if (!attributes.isObject()) return fault(attributes, "is not an object");
    const std::string_view labels = attributes.find("label") ? " label " : " label name title ";
    for (const JsonValue attribute : attributes) {
      if (!owner) return leaveOut("attributes of incidences");
      if (attribute.kind() == JsonKind::String && isOneOf(attribute.key(), labels)) {
        builder_.label(*owner, attribute.key(), attribute.text());
      } else if (attribute.isScalar()) {
        builder_.describe(*owner, attribute.key(), attribute.text());
      } else if (!attribute.empty()) {
        leaveOut("nested attributes");
      }
    }
  }

  Builder& builder_;
  Report& report_;
  bool weightsAreCounts_ = false;
  Examples faults_;
  std::string unused_;
};

}  // namespace

bool looksLikeHif(JsonValue root) {
  if (!root.isObject()) return false;
  // A set may be called "incidences", and then it lists names.
  if (const auto incidences = root.find("incidences"))
    return incidences->empty() || !incidences->begin().isScalar() || root.find("network-type");
  const auto edges = root.find("edges");
  return root.find("network-type") || (edges && !edges->empty() && edges->begin().find("edge"));
}

void readHif(JsonValue root, Builder& builder, Report& report) { HifReader(builder, report).read(root); }

}  // namespace linsets::read
