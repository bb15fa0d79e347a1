#pragma once

#include "edit/sets.hpp"
#include "read/source.hpp"

namespace linsets::edit {

/// Whose attributes a table gives. Auto takes whichever more of its rows name.
enum class JoinTarget { Auto, Elements, Sets };

/// Adds the columns of a table with a header as attributes. The key is the column that holds the most names,
/// and of several sources, the one with the most is used. A name that is not found as it is written is looked
/// for in any letter case. An attribute of the same name is replaced where the table has a row. The notes say
/// what did not match. Throws an Error of kind Input if nothing does.
Edited joinAttributes(Dataset dataset, const std::vector<read::Source>& sources, JoinTarget target);

}  // namespace linsets::edit
