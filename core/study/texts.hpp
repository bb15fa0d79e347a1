#pragma once

#include <map>
#include <string>
#include <vector>

namespace linsets::study {

/// Texts by name. A word in braces, such as {set}, is a blank to fill.
using Texts = std::map<std::string, std::string>;

/// Every word that a participant may see, in English. A list of options is divided by "|".
Texts defaultTexts();

/// The items of a list that "|" divides, without the spaces around them.
std::vector<std::string> itemsOf(const std::string& list);

/// The names of a text's blanks, each once.
std::vector<std::string> blanksOf(const std::string& text);

/// Fills the blanks that `values` names. What is filled in is not searched for more blanks.
std::string fill(const std::string& text, const Texts& values);

}  // namespace linsets::study
