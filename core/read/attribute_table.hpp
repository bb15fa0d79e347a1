#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/set_system.hpp"
#include "read/name_index.hpp"
#include "read/report.hpp"

namespace linsets::read {

/// Gathers the attributes of the elements, or of the sets. One that has two values for an owner is dropped.
class AttributeTable {
 public:
  void add(std::uint32_t owner, std::string_view attribute, std::string_view value);
  /// A value for each of `count` owners. Notes what was dropped; `owner` is "element" or "set".
  std::vector<Attribute> finish(std::size_t count, std::string_view owner, Report& report) &&;

 private:
  struct Values {
    std::vector<std::string> ofOwner;
    bool dropped = false;
  };

  NameIndex names_;
  std::vector<Values> values_;
  std::size_t valueCount_ = 0;
  Examples varying_, unkept_;
};

}  // namespace linsets::read
