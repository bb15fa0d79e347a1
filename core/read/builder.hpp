#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "model/set_system.hpp"
#include "read/name_index.hpp"
#include "read/report.hpp"

namespace linsets::read {

/// What a name is in the file. Transposing swaps the two.
enum class Side { Set, Element };

/// A set or an element, from its first mention on.
struct Entry {
  std::uint32_t id;
  bool isSet;  ///< In the result, so after transposing.
};

/// Gathers what the readers find into one set system, and enforces the limits as it grows.
class Builder {
 public:
  Builder(bool transpose, Report& report) : transpose_(transpose), report_(report) {}

  /// Begins the next file or sheet.
  void beginSource();

  /// The set or element of this name, which is added if it is new.
  Entry named(Side side, std::string_view name);
  /// One that a row, a column or a line defines. A second set of a name gets a number. A second element of a
  /// name in one source is another element.
  Entry defined(Side side, std::string_view name);

  /// Records a membership. The set and the element may come in either order.
  void link(Entry one, Entry other);
  void weigh(Entry element, std::uint64_t weight);
  /// Keeps a value for display. Returns false for a set, which has no attributes.
  bool describe(Entry entry, std::string_view attribute, std::string_view value);

  const std::string& nameOf(Entry entry) const { return (entry.isSet ? sets_ : elements_)[entry.id]; }

  /// Notes what was doubtful in the whole.
  SetSystem finish() &&;

 private:
  bool isSet(Side side) const { return (side == Side::Set) != transpose_; }
  Entry add(bool isSet, std::string_view name);
  void finishAttributes(SetSystem& system);

  struct Values {
    std::vector<std::string> ofElement;
    bool dropped = false;
  };

  bool transpose_;
  Report& report_;
  NameIndex sets_, elements_, attributes_;
  std::vector<std::vector<ElementId>> members_;
  std::vector<std::uint32_t> lastNumber_;  ///< Per set, of the sets that came with its name.
  std::vector<std::uint32_t> definedIn_;   ///< Per element, the last source that defined it.
  std::vector<Values> values_;
  IdVector<ElementId, std::uint64_t> weights_;
  std::uint32_t source_ = 0;
  std::size_t memberships_ = 0;
  std::size_t valueCount_ = 0;
  double totalWeight_ = 0;
  Examples renamed_, namesakes_, varying_, unkept_;
};

}  // namespace linsets::read
