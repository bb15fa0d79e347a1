#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "json_api/fields.hpp"
#include "study/design.hpp"
#include "study/texts.hpp"

/// The format "linsets-study", which a researcher writes.
namespace linsets::json_api {

inline const Names kTaskNames = {"T1", "T2", "T3", "T4", "T5"};

enum class Destination { Download, Collector, DataPipe, Jatos };
inline const Names kDestinationNames = {"download", "collector", "datapipe", "jatos"};

struct StudyFile {
  std::string title;
  study::Design design;
  std::map<study::Task, std::string> data;  ///< File names. A task without one gets generated data.
  study::Texts texts;                       ///< Filled in, but for the blanks of the questions.
  std::vector<std::string> unfilled;        ///< The blanks of the consent text that are still open.
  Destination destination = Destination::Download;
  std::string experimentId;  ///< DataPipe's, as is the address.
  std::string dataPipeUrl;
  std::string completionCode;  ///< Prolific's, as is the address. Empty without Prolific.
  std::string completionUrl;
};

/// Throws an Error of kind Input that names the file, the field and the rule.
StudyFile studyFileFrom(const std::string& name, std::string_view text);

/// The fields tasks, styles, maxPerRow, repetitions and seed.
study::Design designFrom(const Fields& fields);

}  // namespace linsets::json_api
