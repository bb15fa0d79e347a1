#include "study/analysis/pseudonyms.hpp"

namespace linsets::study {

std::map<std::string, std::string> pseudonymsOf(const std::vector<Entry>& roster) {
  std::map<std::string, std::string> pseudonyms;
  for (const Entry& entry : roster) {
    std::string number = std::to_string(pseudonyms.size() + 1);
    if (number.size() < 3) number.insert(0, 3 - number.size(), '0');
    pseudonyms.try_emplace(entry.run.participant, "P" + number);
  }
  return pseudonyms;
}

bool hasProlificId(const Run& run) {
  return run.participant.size() == 24 &&
         run.participant.find_first_not_of("0123456789abcdefABCDEF") == std::string::npos;
}

}  // namespace linsets::study
