#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace linsets {

// Distinct types, so that the compiler refuses a column where a set is meant. Each is an index.
enum class SetId : std::uint32_t {};
enum class ElementId : std::uint32_t {};
enum class ColumnId : std::uint32_t {};

template <class Id>
requires std::is_enum_v<Id>
constexpr std::size_t indexOf(Id id) { return static_cast<std::size_t>(id); }

/// The ids 0 to count - 1, for a range-based loop.
template <class Id>
class IdRange {
 public:
  struct Iterator {
    std::size_t at;
    Id operator*() const { return static_cast<Id>(at); }
    void operator++() { ++at; }
    bool operator!=(const Iterator& other) const { return at != other.at; }
  };

  explicit IdRange(std::size_t count) : count_(count) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  std::size_t count_;
};

/// A vector that is indexed by one kind of id only.
template <class Id, class Value>
class IdVector : public std::vector<Value> {
  using Base = std::vector<Value>;

 public:
  using Base::Base;

  decltype(auto) operator[](Id id) { return Base::operator[](indexOf(id)); }
  decltype(auto) operator[](Id id) const { return Base::operator[](indexOf(id)); }
  IdRange<Id> ids() const { return IdRange<Id>(this->size()); }

  /// Appends a value and returns its id.
  Id add(Value value) {
    this->push_back(static_cast<Value&&>(value));
    return static_cast<Id>(this->size() - 1);
  }
};

}  // namespace linsets
