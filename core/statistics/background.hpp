#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/dataset.hpp"

namespace linsets::statistics {

/// The elements that could have been in a set: their number, or their names. With neither, all that were
/// read.
struct BackgroundChoice {
  std::optional<std::uint64_t> size;
  std::vector<std::string> names;
};

enum class BackgroundSource { Read, Number, List };

struct Background {
  std::uint64_t size = 0;
  BackgroundSource source = BackgroundSource::Read;
  bool isUnion = false;  ///< None was chosen, and every element that was read is in a set.
  /// The data's sets and columns, with sizes that count only the elements of the background.
  Incidence incidence;
  std::vector<std::string> notes;

  /// "20,000 elements, as given".
  std::string statement() const;
};

/// Throws an Error for a background that is smaller than the union of the sets. Only a list needs the
/// dataset's elements.
Background backgroundOf(const Dataset& dataset, const BackgroundChoice& choice);

}  // namespace linsets::statistics
