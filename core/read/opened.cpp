#include "read/opened.hpp"

namespace linsets::read {

Opened::Opened(const Source& source, const Options& chosen, bool oneOfSeveral, Report& report)
    : options(chosen) {
  report.enter(source, oneOfSeveral);
  content = contentOf(source, options, oneOfSeveral, report);
  if (content.table.size() == 0) return;
  if (content.fromJson) {
    options.header = Header::Yes;
    options.skipRows = 0;
  }
  const bool setPerLine = content.shape == Shape::Gmt || content.shape == Shape::Lines;
  grid.emplace(gridOf(content.table, options, setPerLine, report));
  context.emplace(Context{*grid, options, report, setNameOf(source), oneOfSeveral});
}

}  // namespace linsets::read
