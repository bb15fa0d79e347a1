#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace linsets::read {

/// A file, or one sheet of a workbook with its cells written as comma-separated UTF-8.
struct Source {
  std::string name;
  std::string_view bytes;
  std::optional<std::string> sheet;
  bool hidden = false;  ///< The workbook does not show this sheet.
  /// What was doubtful in unpacking a sheet, or in converting the bytes to UTF-8, where the caller did that.
  std::vector<std::string> notes;
};

/// The file's name without its folders.
std::string_view baseNameOf(const Source& source);
/// In lower case and without the dot, and before any ".gz". Empty for a sheet.
std::string extensionOf(const Source& source);
/// The name of the set, where the source is one: the sheet's, or the file's without its extension.
std::string setNameOf(const Source& source);

}  // namespace linsets::read
