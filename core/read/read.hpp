#pragma once

#include <string>
#include <vector>

#include "model/set_system.hpp"
#include "read/options.hpp"
#include "read/source.hpp"

namespace linsets::read {

struct Reading {
  SetSystem system;
  Shape shape = Shape::Auto;       ///< Of the first source that holds several sets, or else List.
  std::vector<std::string> notes;  ///< What was doubtful or left out, and how to read it otherwise.
};

/// Reads the sources into one set system, in which equal names are one element. Throws an Error that names
/// the file, the place, the cause and what to do.
Reading readSets(const std::vector<Source>& sources, const Options& options = {});

}  // namespace linsets::read
