#pragma once

#include <optional>

#include "read/formats/script.hpp"

namespace linsets::read {

/// Joins the sets in the names of the regions that drawnBy gives. Labels hold it more rarely than "&".
constexpr const char* kRegionSign = "∩";

/// Whether the function's name is that of one that draws sets, or prepares them for it.
bool drawsSets(std::string_view function);

/// The data of a call that has its sets or counts in one argument and their names in another, as those of
/// matplotlib-venn, VennDiagram and UpSetPlot do. Nothing for any other term.
std::optional<Literals> drawnBy(const Term& call);

}  // namespace linsets::read
