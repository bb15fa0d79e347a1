#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "scene/columns.hpp"
#include "scene/row_plan.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// The blocks of one row and the labels placed so far, and so the room that is left for more.
class RowSpace {
 public:
  RowSpace(const std::vector<ShownSet>& sets, const Frame& frame, const Columns& columns, RowMetrics metrics,
           Span band);

  /// A place for the text in the set's largest block, else on its link, else right beside one of its blocks.
  std::optional<Spot> find(std::size_t set, const std::string& text) const;
  void take(const Spot& spot);

 private:
  struct Taken {
    double to = 0;
    int set = -1;  ///< Whose block it is, or -1 for a label.
  };

  void occupy(Span span, int set);
  double pixels(double count) const { return frame_->along(count, band_.middle()); }

  const std::vector<ShownSet>* sets_;
  const Frame* frame_;
  const Columns* columns_;
  RowMetrics metrics_;
  Span band_;
  std::map<double, Taken> taken_;  ///< By where they start. A ring is unrolled three times.
};

}  // namespace linsets::scene
