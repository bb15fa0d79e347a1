#pragma once

#include <string>

#include "read/builder.hpp"
#include "read/explain/runners_up.hpp"

/// Plans in plain words.
namespace linsets::read {

/// What the sets and the elements are, as a clause.
std::string inWords(const Context& context, const Plan& plan, bool transposed);
/// The same for a plan that is offered beside `chosen`. Long lists of columns are cut and would read alike,
/// so a matrix that differs in a few columns names only those.
std::string contrastInWords(const Context& context, const Plan& plan, const Plan& chosen);
/// What else the plan assumes, as sentences that each start with a space.
std::string assumptions(const Context& context, const Plan& plan);

/// With a capital and a full stop.
std::string asSentence(std::string clause);

/// The user's options, changed so that they give the runner-up.
Options optionsFor(const Context& context, const RunnerUp& runnerUp);

/// Writes the first note, with any close runner-up and its options, and says what the elements are called.
void explain(const Context& context, const Choice& choice, Builder& builder);

}  // namespace linsets::read
