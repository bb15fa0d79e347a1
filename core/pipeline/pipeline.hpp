#pragma once

#include <functional>

#include "model/incidence.hpp"
#include "model/layout.hpp"
#include "model/layout_options.hpp"

namespace linsets {

/// Receives a valid layout at once, and then better ones as they are found.
using LayoutProgress = std::function<void(const Layout&)>;

/// Orders the columns, packs the rows and arranges them. The same input gives the same layout on every
/// platform unless `timedOut` is set. Throws an Error of kind Impossible if `keepTogether` cannot be met.
Layout layOut(const Incidence& incidence, const LayoutOptions& options = {},
              const LayoutProgress& progress = {});

}  // namespace linsets
