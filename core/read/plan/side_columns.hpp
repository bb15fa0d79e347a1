#pragma once

#include <vector>

#include "read/builder.hpp"
#include "read/plan/plan.hpp"
#include "read/preview.hpp"

namespace linsets::read {

/// The columns to which a plan gives no part. Each describes the elements or the sets, whichever it has one
/// value for.
class SideColumns {
 public:
  SideColumns(const Context& context, const Plan& plan);

  void describe(const Row& row, const std::vector<Entry>& sets, const std::vector<Entry>& elements,
                Builder& builder) const;
  /// Names the columns.
  void note() const;
  /// Label, Attribute or None.
  Role roleOf(std::size_t column) const;

 private:
  /// A column of ones may be a constant, such as the code of the one site.
  void noteFullColumns() const;

  struct Column {
    std::size_t at;
    Role role;
    Side side;
  };

  const Context& context_;
  const Plan& plan_;
  std::vector<Column> columns_;
  NameIndex names_;
};

/// Makes a description of GMT or GMX the set's label, if it is real text.
void labelByDescription(Entry set, std::string_view description, Builder& builder);

}  // namespace linsets::read
