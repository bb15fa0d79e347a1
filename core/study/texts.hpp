#pragma once

#include <map>
#include <string>
#include <vector>

namespace linsets::study {

/// Texts by name. A word in braces, such as {set}, is a blank to fill.
using Texts = std::map<std::string, std::string>;

/// "welcome", "consent", "instructions", "thanks", and the questions "T1" to "T5".
Texts defaultTexts();

/// The names of a text's blanks, each once.
std::vector<std::string> blanksOf(const std::string& text);

/// Fills the blanks that `values` names. What is filled in is not searched for more blanks.
std::string fill(const std::string& text, const Texts& values);

}  // namespace linsets::study
