#pragma once

#include <cstdint>
#include <vector>

#include "model/incidence.hpp"

namespace linsets::query {

/// Asks for the elements that are in every set of `in` and in none of `notIn`.
struct Query {
  std::vector<SetId> in;
  std::vector<SetId> notIn;
  std::vector<SetId> shown;  ///< The sets that the reader can see.
};

struct Matches {
  std::uint64_t count = 0;        ///< Elements, or the sum of their weights.
  std::vector<ColumnId> columns;  ///< Ascending.
};

struct Overlap {
  SetId set{};
  std::uint64_t count = 0;
};

struct Answer {
  Matches in;                   ///< Whatever other sets they are in.
  Matches only;                 ///< Those of `in` that are in no other set.
  Matches onlyAmongShown;       ///< Those of `in` that are in no other shown set.
  std::vector<Overlap> alsoIn;  ///< The other sets that hold some of `in`, the largest overlap first.
};

/// Linear in the incidence. Throws an Error of kind Usage for a set that does not exist.
Answer answer(const Incidence& incidence, const Query& query);

}  // namespace linsets::query
