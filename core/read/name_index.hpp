#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace linsets::read {

/// Names in the order of their arrival, found by hashing. It holds each text once, where a std::unordered_map
/// would need a second copy and an allocation per name.
class NameIndex {
 public:
  static constexpr std::uint32_t kAbsent = UINT32_MAX;

  /// The first that has this name, or kAbsent.
  std::uint32_t find(std::string_view name) const { return slots_[slotOf(name)]; }

  /// Appends the name, even if it is there already.
  std::uint32_t add(std::string_view name) {
    names_.emplace_back(name);
    if (names_.size() * 2 > slots_.size()) {
      slots_.assign(slots_.size() * 2, kAbsent);
      for (std::uint32_t id = 0; id < size(); ++id) enter(id);
    }
    enter(size() - 1);
    return size() - 1;
  }

  std::uint32_t size() const { return names_.size(); }
  const std::string& operator[](std::uint32_t id) const { return names_[id]; }
  std::vector<std::string> release() && { return std::move(names_); }

 private:
  std::size_t slotOf(std::string_view name) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>()(name) & mask;
    while (slots_[slot] != kAbsent && names_[slots_[slot]] != name) slot = (slot + 1) & mask;
    return slot;
  }

  void enter(std::uint32_t id) {
    std::uint32_t& slot = slots_[slotOf(names_[id])];
    if (slot == kAbsent) slot = id;
  }

  std::vector<std::string> names_;
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(16, kAbsent);
};

}  // namespace linsets::read
