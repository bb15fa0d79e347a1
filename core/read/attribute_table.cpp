#include "read/attribute_table.hpp"

#include <algorithm>

#include "read/limits.hpp"

namespace linsets::read {

void AttributeTable::add(std::uint32_t owner, std::string_view attribute, std::string_view value) {
  const std::uint32_t id = names_.intern(attribute);
  if (id == values_.size()) values_.emplace_back();
  Values& values = values_[id];
  if (values.dropped || value.empty()) return;
  const std::size_t growth = std::max<std::size_t>(owner + 1, values.ofOwner.size()) - values.ofOwner.size();
  const bool fits = valueCount_ + growth <= kMostAttributeValues;
  if (fits) {
    valueCount_ += growth;
    values.ofOwner.resize(values.ofOwner.size() + growth);
    std::string& kept = values.ofOwner[owner];
    if (kept.empty()) kept = value;
    if (kept == value) return;
  }
  (fits ? varying_ : unkept_).addQuoted(attribute);
  values = {{}, true};
}

std::vector<Attribute> AttributeTable::finish(std::size_t count, std::string_view owner, Report& report) && {
  std::vector<Attribute> attributes;
  for (std::uint32_t id = 0; id < names_.size(); ++id) {
    if (values_[id].dropped) continue;
    if ((attributes.size() + 1) * count > kMostAttributeValues) {
      unkept_.addQuoted(names_[id]);
      continue;
    }
    values_[id].ofOwner.resize(count);
    attributes.push_back({names_[id]});
    attributes.back().values.swap(values_[id].ofOwner);
  }
  if (varying_) {
    report.note({"Not kept as attributes, since one ", owner, " has several values: ", varying_.text(), "."});
  }
  if (unkept_) {
    report.note({"Not kept as attributes, since there are more than ", kMostAttributeValues,
                 " values: ", unkept_.text(), "."});
  }
  return attributes;
}

}  // namespace linsets::read
