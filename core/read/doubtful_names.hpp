#pragma once

#include "model/set_system.hpp"
#include "read/report.hpp"

namespace linsets::read {

/// Notes the names that a spreadsheet or an export may have spoilt. It repairs none.
void noteDoubtfulNames(const SetSystem& system, Report& report);

}  // namespace linsets::read
