#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "json_api/study_design.hpp"
#include "study/texts.hpp"

/// The format "linsets-study", which a researcher writes.
namespace linsets::json_api {

enum class Destination { Download, Collector, DataPipe, Jatos };
inline const Names kDestinationNames = {"download", "collector", "datapipe", "jatos"};

/// A question of a questionnaire: a choice among options, a scale, or with neither a free text.
struct Item {
  std::string name;
  std::string question;
  std::vector<std::string> options;
  bool multiple = false;
  int scale = 0;  ///< Its number of points.
  std::string lowest;
  std::string highest;
};

struct Questionnaires {
  std::vector<Item> before;
  std::vector<Item> eachCondition;
  std::vector<Item> after;
};

struct StudyFile {
  std::string title;
  study::Design design;
  std::map<std::string, std::string> data;  ///< File names by task. Without one, data is generated.
  study::Texts texts;                 ///< Filled in, but for the blanks that change from screen to screen.
  std::vector<std::string> unfilled;  ///< The blanks of the consent text that are still open.
  study::Texts consent;               ///< The blanks that are filled.
  std::string language;
  Questionnaires questionnaires;
  study::ExclusionRules rules;
  Destination destination = Destination::Download;
  std::string experimentId;  ///< DataPipe's, as is the address.
  std::string dataPipeUrl;
  std::string completionCode;  ///< Prolific's, as is the address. Empty without Prolific.
  std::string completionUrl;
  std::string noConsentCode;
};

/// Throws an Error of kind Input that names the file, the field and the rule.
StudyFile studyFileFrom(const std::string& name, std::string_view text);

}  // namespace linsets::json_api
