#pragma once

#include <string_view>

#include "read/builder.hpp"
#include "read/table/table.hpp"

namespace linsets::read {

/// The Variant Call Format. An element is one alternative allele, as
/// chromosome:position:reference:alternative. The file is the set `setName`, unless it is alone and has
/// several samples: then each sample is a set, of the alleles in its genotypes. Returns the shape, List or
/// Matrix, and adds to `chromosomes`.
Shape readVcf(const Table& table, std::string_view setName, bool oneOfSeveral, NameIndex& chromosomes,
              Builder& builder, Report& report);

}  // namespace linsets::read
