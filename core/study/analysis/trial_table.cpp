#include "study/analysis/trial_table.hpp"

#include <cmath>
#include <utility>

#include "read/table/delimiter.hpp"
#include "read/table/split.hpp"
#include "read/text/encoding.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::study {
namespace {

constexpr std::size_t kMostRows = 2'000'000;
constexpr double kMostMs = 1e12;
constexpr std::string_view kRatingPrefix = "rating_";

using Columns = std::map<std::string, std::size_t>;

/// A row's cells by the names of their columns. A column that the table lacks is blank.
struct Cells {
  read::Row row;
  const Columns& columns;
  const read::Report& report;

  std::string_view operator[](const char* name) const {
    const auto column = columns.find(name);
    return column == columns.end() ? std::string_view() : row[column->second];
  }

  bool has(const char* name) const { return !(*this)[name].empty() && !read::isMissing((*this)[name]); }

  [[noreturn]] void refuse(const char* name, const char* rule) const {
    report.refuseAt(report.place(row.line),
                    {name, " must be ", rule, ", not ", read::quote((*this)[name]), "."});
  }

  std::string text(const char* name) const {
    if ((*this)[name].empty()) refuse(name, "a name");
    return std::string((*this)[name]);
  }

  bool flag(const char* name) const {
    const read::Value value = read::valueOf((*this)[name]);
    if (!read::isFlag(value)) refuse(name, "1 or 0, or true or false");
    return value == read::Value::Yes;
  }

  double number(const char* name, double least, double most, bool whole, const char* rule) const {
    const double value = read::numberOf((*this)[name]).value_or(least - 1);
    if (value < least || value > most || (whole && value != std::floor(value))) refuse(name, rule);
    return value;
  }
};

Columns columnsOf(const read::Table& table, const read::Report& report) {
  Columns columns;
  for (std::size_t at = 0; table.size() > 0 && at < table[0].size; ++at) {
    columns.try_emplace(read::lowered(table[0][at]), at);
  }
  for (const char* name : {"participant", "task", "style", "correct", "ms"}) {
    if (columns.count(name) > 0) continue;
    report.refuse({"The first line names no column \"", name,
                   "\". A table of trials needs participant, task, style, correct and ms."});
  }
  return columns;
}

void addTrial(const Cells& cells, const read::Row& header, Run& run) {
  Trial trial{.condition = {cells.text("task"), cells.text("style")},
              .correct = cells.flag("correct"),
              .ms = cells.number("ms", 0, kMostMs, false, "a number of milliseconds"),
              .interrupted = cells.has("interrupted") && cells.flag("interrupted"),
              .source = run.trials.size()};
  if (cells.has("repetition")) {
    trial.repetition = static_cast<int>(cells.number("repetition", 0, 1e6, true, "a whole number"));
  }
  for (const char* column : {"confidence", "use_again"}) {
    if (!cells.has(column)) continue;
    run.ratings[trial.condition.style][column[0] == 'c' ? "confidence" : "useAgain"] =
        cells.number(column, 1, 5, true, "a whole number from 1 to 5");
  }
  for (const auto& [column, at] : cells.columns) {
    if (!column.starts_with(kRatingPrefix) || !cells.has(column.c_str())) continue;
    run.ratings[trial.condition.style][std::string(header[at].substr(kRatingPrefix.size()))] =
        cells.number(column.c_str(), 1, 11, true, "a whole number from 1 to 11");
  }
  if (cells.has("study_version"))
    run.version = static_cast<int>(cells.number("study_version", 1, 2, true, "1 or 2"));
  if (cells.has("excluded_for") && run.marked.empty())
    run.marked.push_back({std::string(cells["excluded_for"])});
  run.simulated = run.simulated || (cells.has("simulated") && cells.flag("simulated"));
  run.trials.push_back(std::move(trial));
}

read::Table tableOf(const std::string& file, std::string_view bytes, read::Report& report) {
  report.enter({.name = file, .bytes = bytes}, false);
  std::string converted;
  const std::string_view text = read::decode(bytes, converted, report);
  read::Split split = read::split(text, {.delimiter = read::detectDelimiter(text, report)}, kMostRows);
  if (split.unclosedLine > 0) report.refuseAt(report.place(split.unclosedLine), {"A quote is not closed."});
  if (split.cut) report.refuse({"It has more than ", kMostRows, " rows."});
  return std::move(split.table);
}

}  // namespace

std::vector<Record> readRecords(const std::string& file, std::string_view bytes) {
  read::Report report;
  const read::Table table = tableOf(file, bytes, report);
  std::vector<Record> records;
  for (std::size_t row = 1; row < table.size(); ++row) {
    Record& record = records.emplace_back();
    for (std::size_t at = 0; at < table[0].size; ++at) {
      if (!table[row][at].empty()) record.emplace(table[0][at], table[row][at]);
    }
  }
  return records;
}

void readTrialTable(const std::string& file, std::string_view bytes, std::vector<Run>& runs) {
  read::Report report;
  const read::Table table = tableOf(file, bytes, report);
  const Columns columns = columnsOf(table, report);

  std::map<std::pair<std::string, std::string>, std::size_t> placeOfRun;
  for (std::size_t at = 0; at < runs.size(); ++at) placeOfRun[{runs[at].participant, runs[at].id}] = at;
  for (std::size_t row = 1; row < table.size(); ++row) {
    const Cells cells{table[row], columns, report};
    const auto [found, added] =
        placeOfRun.try_emplace({cells.text("participant"), std::string(cells["run"])}, runs.size());
    if (added) runs.push_back({.participant = found->first.first, .id = found->first.second});
    addTrial(cells, table[0], runs[found->second]);
  }
}

}  // namespace linsets::study
