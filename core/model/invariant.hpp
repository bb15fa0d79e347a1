#pragma once

namespace linsets {

/// Builds with assertions check each move's predicted gain against a recount, on orders of up to this many
/// columns. On longer ones the recounts would take minutes.
constexpr int kMostRecounted = 128;

}  // namespace linsets
