#include "json_api/study_file.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "json_api/layout_json.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

using study::Task;
using study::Texts;
using Words = std::vector<std::string>;

constexpr int kStudyVersion = 1;
constexpr int kMostRepetitions = 10;
const Names kConsentFields = {"researcher", "institution", "contact", "ethics", "dataPolicy"};

[[noreturn]] void refuse(const std::string& message) { throw Error(ErrorKind::Input, message); }

[[noreturn]] void refuseJoined(Names parts) {
  std::string message;
  for (const std::string_view part : parts) message += part;
  refuse(message);
}

template <class List>
std::string listed(const List& names) {
  std::string list;
  for (const auto& name : names) list.append(list.empty() ? "" : ", ").append(name);
  return list;
}

template <class List>
bool has(const List& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

/// A misspelt field would silently leave a default in force.
void allowOnly(const Json* object, const std::string& place, Names known) {
  if (!object) return;
  if (!object->is_object()) refuse(place + " must be an object with some of " + listed(known) + ".");
  for (const auto& field : object->items()) {
    if (!has(known, field.key()))
      refuse(place + " has no field \"" + field.key() + "\". It takes " + listed(known) + ".");
  }
}

Fields section(const Fields& file, const char* key, Names known) {
  allowOnly(file.find(key), key, known);
  return file.child(key);
}

template <class Enum>
std::vector<Enum> choices(const Fields& fields, const std::string& key, Names names,
                          std::vector<Enum> fallback) {
  if (!fields.find(key.c_str())) return fallback;
  std::vector<Enum> chosen;
  for (const std::string& name : fields.texts(key.c_str())) {
    if (!has(names, name)) refuseJoined({key, " may hold ", listed(names), ", but not \"", name, "\"."});
    chosen.push_back(static_cast<Enum>(std::find(names.begin(), names.end(), name) - names.begin()));
    if (std::count(chosen.begin(), chosen.end(), chosen.back()) > 1)
      refuseJoined({key, " lists \"", name, "\" twice."});
  }
  if (chosen.empty()) refuse(key + " must list at least one of " + listed(names) + ".");
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

std::string address(const Fields& fields, const std::string& fallback) {
  std::string url = fields.text("url", fallback);
  if (!url.starts_with("https://") && !url.starts_with("http://")) refuse("url must begin with https://.");
  return url;
}

void readData(const Fields& file, StudyFile& read) {
  const Json* data = file.find("data");
  if (!data) return;
  const auto& tasks = read.design.tasks;
  if (data->is_object()) {
    const Fields byTask = section(file, "data", kTaskNames);
    for (const Task task : tasks) {
      const std::string name = study::nameOf(task);
      read.data[task] = byTask.text(name.c_str(), "");
      if (read.data[task].empty())
        refuse("data names no file for " + name + ". Add one, or leave the task out.");
    }
    return;
  }
  const Words files = data->is_string() ? Words{data->get<std::string>()} : file.texts("data");
  if (files.empty() || has(files, "")) refuse("data must name a file. Leave it out to get generated data.");
  if (files.size() > tasks.size())
    refuse("data lists more files than there are tasks, and a task takes one.");
  for (std::size_t i = 0; i < tasks.size(); ++i) read.data[tasks[i]] = files[i % files.size()];
}

void readTexts(const Fields& file, StudyFile& read) {
  const study::Design& design = read.design;
  const std::size_t trials = design.tasks.size() * design.styles.size() * design.repetitions;
  // The paper's 20 trials took 15 to 20 minutes in all.
  Texts values = {{"trials", std::to_string(trials)},
                  {"minutes", std::to_string((trials + 10 + 9) / 10 * 5)}};
  const Fields consent = section(file, "consent", kConsentFields);
  Words open;
  for (const std::string_view field : kConsentFields) {
    const std::string name(field);
    values[name] = consent.text(name.c_str(), "");
    if (values[name].find_first_not_of(" \t\r\n") != std::string::npos) continue;
    values[name] = "[fill in: " + name + "]";
    open.push_back(name);
  }

  const Fields texts =
      section(file, "texts", {"welcome", "consent", "instructions", "thanks", "T1", "T2", "T3", "T4", "T5"});
  for (const auto& [name, standard] : study::defaultTexts()) {
    const std::string text = texts.text(name.c_str(), standard);
    const std::string place = "texts." + name;
    if (text.empty()) refuse(place + " is empty. Leave it out to get the standard text.");
    const Words needed = has(kTaskNames, name) ? study::blanksOf(standard) : Words{};
    const Words blanks = study::blanksOf(text);
    for (const std::string& blank : needed) {
      if (!has(blanks, blank)) refuseJoined({place, " must contain {", blank, "}."});
    }
    for (const std::string& blank : blanks) {
      if (has(open, blank) && !has(read.unfilled, blank)) read.unfilled.push_back(blank);
      if (has(needed, blank) || values.count(blank) > 0) continue;
      refuseJoined({place, " has the blank {", blank, "}, which nothing fills."});
    }
    read.texts[name] = study::fill(text, values);
  }
}

void readDestination(const Fields& file, StudyFile& read) {
  const Fields results = section(file, "results", {"to", "experimentId", "url"});
  read.destination = results.choice("to", Destination::Download, kDestinationNames);
  if (read.destination == Destination::DataPipe) {
    read.experimentId = results.text("experimentId", "");
    read.dataPipeUrl = address(results, "https://pipe.jspsych.org");
    if (read.experimentId.empty())
      refuse("results.experimentId is missing. DataPipe shows it on the experiment's page.");
  } else if (results.find("experimentId") || results.find("url")) {
    refuse("results.experimentId and results.url need \"to\": \"datapipe\".");
  }
  if (file.find("prolific")) {
    const Fields prolific = section(file, "prolific", {"completionCode", "url"});
    read.completionCode = prolific.text("completionCode", "");
    read.completionUrl = address(prolific, "https://app.prolific.com/submissions/complete");
    if (read.completionCode.empty())
      refuse("prolific.completionCode is missing. Prolific shows it in the study's set-up.");
  }
  if (!read.unfilled.empty() && (read.destination != Destination::Download || !read.completionCode.empty())) {
    refuse(
        "The consent text must be filled in before a study can recruit or send results. Under consent, add " +
        listed(read.unfilled) + ".");
  }
}

StudyFile studyFileFrom(const Json& json) {
  const Fields file(json);
  if (file.text("format", "linsets-study") != "linsets-study") refuse("Its format is not \"linsets-study\".");
  if (file.integer("version", kStudyVersion, 1, 1 << 30) > kStudyVersion) {
    refuse("It comes from a newer LinSets.zip. Update to open it.");
  }
  allowOnly(&json, "A study",
            {"format", "version", "title", "seed", "data", "read", "tasks", "styles", "maxPerRow",
             "repetitions", "consent", "texts", "results", "prolific"});
  file.child("read");
  StudyFile read{.title = file.text("title", "Reading set diagrams"), .design = designFrom(file)};
  readData(file, read);
  readTexts(file, read);
  readDestination(file, read);
  return read;
}

}  // namespace

study::Design designFrom(const Fields& fields) {
  study::Design design;
  design.tasks = choices(fields, "tasks", kTaskNames, design.tasks);
  design.styles = choices(fields, "styles", kStyleNames, design.styles);
  design.maxPerRow = static_cast<int>(fields.integer("maxPerRow", 0, 1, 1'000'000));
  design.repetitions = static_cast<int>(fields.integer("repetitions", 1, 1, kMostRepetitions));
  design.seed = fields.integer("seed", design.seed, 0, UINT32_MAX);
  return design;
}

StudyFile studyFileFrom(const std::string& name, std::string_view text) {
  try {
    return studyFileFrom(Json::parse(text));
  } catch (const Json::parse_error& error) {
    const std::string_view before = text.substr(0, error.byte - 1);
    refuse(name + ", line " + std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
           ": This is not valid JSON. Look for a missing quote, or a comma too many or too few.");
  } catch (const Error& error) {
    refuse(name + ": " + error.what());
  }
}

}  // namespace linsets::json_api
