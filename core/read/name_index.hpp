#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace linsets::read {

/// Eight bytes at a time. It decides only where a name is kept, never the order of a result.
inline std::uint32_t hashOf(std::string_view text) {
  std::uint64_t hash = text.size();
  const auto mix = [&](std::uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 29;
  };
  std::uint64_t word = 0;
  for (; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    mix(word);
  }
  word = 0;
  for (const unsigned char byte : text) word = word << 8 | byte;
  mix(word);
  mix(0);
  return static_cast<std::uint32_t>(hash >> 32);
}

/// Names in the order of their arrival, found by hashing. It holds each text once, where a std::unordered_map
/// would need a second copy and an allocation per name.
class NameIndex {
 public:
  static constexpr std::uint32_t kAbsent = UINT32_MAX;

  /// The first that has this name, or kAbsent.
  std::uint32_t find(std::string_view name) const;
  bool has(std::string_view name) const { return find(name) != kAbsent; }
  /// Appends the name, even if it is there already.
  std::uint32_t add(std::string_view name);
  /// The first that has this name, which is appended if there is none.
  std::uint32_t intern(std::string_view name);
  /// Loads the slots of these hashes into the cache. That waits for memory once, where lookups wait in turn.
  void prefetch(const std::vector<std::uint32_t>& hashes) const;
  /// Makes room for so many names in all.
  void reserve(std::size_t count);

  std::uint32_t size() const { return names_.size(); }
  const std::string& operator[](std::uint32_t id) const { return names_[id]; }
  std::vector<std::string> release() && { return std::move(names_); }

 private:
  /// With the hash beside the id, a probe seldom reads a name, and growing reads none.
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id = kAbsent;
  };

  std::size_t slotOf(std::string_view name, std::uint32_t hash) const;
  void spread(std::size_t slots);

  std::vector<std::string> names_;
  std::vector<Slot> slots_;  ///< Empty, or a power of two.
};

}  // namespace linsets::read
