#include "json_api/study_file.hpp"

#include <nlohmann/json.hpp>

#include "json_api/spelling.hpp"
#include "json_api/study_fields.hpp"
#include "json_api/study_wording.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

[[noreturn]] void refuseFile(const std::string& message) { refuseInput({message}); }

std::string address(const Fields& fields, const std::string& fallback) {
  std::string url = fields.text("url", fallback);
  if (!url.starts_with("https://") && !url.starts_with("http://"))
    refuseFile("url must begin with https://.");
  return url;
}

void readData(const Fields& file, StudyFile& read) {
  const Json* data = file.find("data");
  if (!data) return;
  const auto& tasks = read.design.tasks;
  if (data->is_object()) {
    const Fields byTask = section(file, "data", kTaskNames);
    for (const std::string& task : tasks) {
      read.data[task] = byTask.text(task.c_str(), "");
      if (read.data[task].empty())
        refuseFile("data names no file for " + task + ". Add one, or leave the task out.");
    }
    return;
  }
  const Words files = data->is_string() ? Words{data->get<std::string>()} : file.texts("data");
  if (files.empty() || has(files, ""))
    refuseFile("data must name a file. Leave it out to get generated data.");
  if (files.size() > tasks.size())
    refuseFile("data lists more files than there are tasks, and a task takes one.");
  for (std::size_t i = 0; i < tasks.size(); ++i) read.data[tasks[i]] = files[i % files.size()];
}

void readDestination(const Fields& file, StudyFile& read) {
  const Fields results = section(file, "results", {"to", "experimentId", "url"});
  read.destination = results.choice("to", Destination::Download, kDestinationNames);
  if (read.destination == Destination::DataPipe) {
    read.experimentId = results.text("experimentId", "");
    read.dataPipeUrl = address(results, "https://pipe.jspsych.org");
    if (read.experimentId.empty())
      refuseFile("results.experimentId is missing. DataPipe shows it on the experiment's page.");
  } else if (results.find("experimentId") || results.find("url")) {
    refuseFile("results.experimentId and results.url need \"to\": \"datapipe\".");
  }
  if (file.find("prolific")) {
    const Fields prolific = section(file, "prolific", {"completionCode", "noConsentCode", "url"});
    read.noConsentCode = prolific.text("noConsentCode", "");
    read.completionCode = prolific.text("completionCode", "");
    read.completionUrl = address(prolific, "https://app.prolific.com/submissions/complete");
    if (read.completionCode.empty())
      refuseFile("prolific.completionCode is missing. Prolific shows it in the study's set-up.");
  }
  if (!read.unfilled.empty() && (read.destination != Destination::Download || !read.completionCode.empty())) {
    refuseFile(
        "The consent text must be filled in before a study can recruit or send results. Under consent, add " +
        listed(read.unfilled) + ".");
  }
}

StudyFile studyFileOf(const Json& json) {
  const Fields file(json);
  if (file.text("format", "linsets-study") != "linsets-study")
    refuseFile("Its format is not \"linsets-study\".");
  if (file.integer("version", kStudyVersion, 1, 1 << 30) > kStudyVersion) {
    refuseFile("It comes from a newer LinSets.zip. Update to open it.");
  }
  allowOnly(&json, "A study",
            {"format",          "version", "title",      "seed",     "data",      "read",
             "tasks",           "styles",  "conditions", "subjects", "maxPerRow", "repetitions",
             "attentionChecks", "exclude", "consent",    "language", "texts",     "names",
             "questionnaires",  "results", "prolific"});
  for (const char* field :
       {"conditions", "subjects", "attentionChecks", "exclude", "language", "names", "questionnaires"}) {
    if (file.find(field) && file.integer("version", 1, 1, kStudyVersion) == 1)
      refuseInput(
          {field,
           " needs \"version\": 2. That gives other stimuli, so do not change a study that is running."});
  }
  file.child("read");
  StudyFile read{.title = file.text("title", "Reading set diagrams"),
                 .design = designFrom(file),
                 .rules = rulesFrom(file)};
  if (read.rules.failedChecks > read.design.attentionChecks)
    refuseFile("exclude.failedChecks is more than attentionChecks, so it would exclude nobody.");
  readData(file, read);
  readWording(file, read);
  readDestination(file, read);
  return read;
}

}  // namespace

StudyFile studyFileFrom(const std::string& name, std::string_view text) {
  try {
    return studyFileOf(Json::parse(text));
  } catch (const Json::parse_error& error) {
    const std::string_view before = text.substr(0, error.byte - 1);
    refuseFile(name + ", line " + std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
               ": This is not valid JSON. Look for a missing quote, or a comma too many or too few.");
  } catch (const Error& error) {
    refuseFile(name + ": " + respell(error.what(), Spelling::Camel));
  }
}

}  // namespace linsets::json_api
