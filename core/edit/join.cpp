#include "edit/join.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "model/numeral.hpp"
#include "read/content.hpp"
#include "read/name_index.hpp"
#include "read/text/names.hpp"

namespace linsets::edit {
namespace {

using read::NameIndex;

/// Which row of a table each name has, by one of the table's columns.
struct Match {
  std::size_t key = 0;
  std::vector<std::size_t> rowOf;  ///< 0, the header, where there is none.
  std::size_t count = 0;           ///< The rows that some name has.
};

Match matchBy(const read::Table& table, std::size_t key, const std::vector<std::string>& names) {
  NameIndex exact;
  NameIndex lowered;
  for (std::size_t row = 1; row < table.size(); ++row) {
    exact.add(table[row][key]);
    lowered.add(read::lowered(table[row][key]));
  }
  Match match{key};
  std::vector<bool> used(table.size());
  for (const std::string& name : names) {
    std::uint32_t found = exact.find(name);
    if (found == NameIndex::kAbsent) found = lowered.find(read::lowered(name));
    const std::size_t row = found == NameIndex::kAbsent || name.empty() ? 0 : found + 1;
    match.rowOf.push_back(row);
    match.count += row > 0 && !used[row];
    used[row] = true;
  }
  return match;
}

std::size_t widthOf(const read::Table& table) {
  return table.size() < 2 ? 0 : std::max(table[0].written, table[1].written);
}

/// R writes no header above the row names.
std::string headerOf(const read::Table& table, std::size_t column) {
  const std::size_t shift = table[0].written + 1 == table[1].written ? 1 : 0;
  const std::string_view name = column < shift ? "" : table[0][column - shift];
  return name.empty() ? "Column " + std::to_string(column + 1) : std::string(name);
}

std::vector<std::string> notesOn(const read::Table& table, const Match& match,
                                 const std::vector<std::string>& names, const std::string& noun) {
  read::Examples without;
  read::Examples unused;
  read::Examples repeated;
  std::vector<bool> used(table.size());
  NameIndex usedKeys;
  for (std::size_t at = 0; at < names.size(); ++at) {
    if (match.rowOf[at] == 0) without.addQuoted(names[at]);
    if (match.rowOf[at] > 0) usedKeys.add(table[match.rowOf[at]][match.key]);
    used[match.rowOf[at]] = true;
  }
  for (std::size_t row = 1; row < table.size(); ++row) {
    const std::string_view key = table[row][match.key];
    if (!used[row]) (usedKeys.find(key) == NameIndex::kAbsent ? unused : repeated).addQuoted(key);
  }
  std::vector<std::string> notes{read::joined({"Its column ", read::quote(headerOf(table, match.key)),
                                               " names ", numeral(names.size() - without.count()), " of the ",
                                               numeral(names.size()), " ", noun, "."})};
  if (without) notes.push_back(read::joined({"No row, and so missing values, for ", without.text(), "."}));
  if (unused) notes.push_back(read::joined({"Rows that match none of the ", noun, ": ", unused.text(), "."}));
  if (repeated) notes.push_back(read::joined({"Only the first row is used for ", repeated.text(), "."}));
  return notes;
}

void joinToElements(Dataset& dataset, const read::Table& table, const Match& match, std::size_t column) {
  auto& all = dataset.attributes;
  const std::string name = headerOf(table, column);
  auto own = std::find_if(all.begin(), all.end(), [&](const Attribute& other) { return other.name == name; });
  if (own == all.end()) own = all.insert(own, {name, IdVector<ElementId, std::string>(dataset.names.size())});
  for (const ElementId element : dataset.names.ids()) {
    if (const std::size_t row = match.rowOf[indexOf(element)]) own->values[element] = table[row][column];
  }
}

void joinToSets(Dataset& dataset, const read::Table& table, const Match& match, std::size_t column) {
  const std::string name = headerOf(table, column);
  for (const SetId set : dataset.incidence.sets.ids()) {
    const std::size_t row = match.rowOf[indexOf(set)];
    if (row == 0) continue;
    auto& attributes = dataset.incidence.sets[set].attributes;
    std::erase_if(attributes, [&](const auto& attribute) { return attribute.first == name; });
    attributes.emplace_back(name, table[row][column]);
  }
}

}  // namespace

Edited joinAttributes(Dataset dataset, const std::vector<read::Source>& sources, JoinTarget target) {
  constexpr std::size_t kMostKeysTried = 30;
  if (sources.empty()) throw Error(ErrorKind::Usage, "There is no table of attributes.");
  std::vector<std::string> setNames;
  for (const SetSummary& set : dataset.incidence.sets) setNames.push_back(set.name);
  const std::vector<std::string>& elementNames = dataset.names;

  read::Report report;
  std::vector<read::Table> tables;
  std::size_t chosen = 0;
  Match best;
  bool ofSets = target == JoinTarget::Sets;
  for (const read::Source& source : sources) {
    report.enter(source, false);
    const read::Table& table = tables.emplace_back(read::contentOf(source, {}, false, report).table);
    for (std::size_t key = 0; key < std::min(widthOf(table), kMostKeysTried); ++key) {
      for (const bool sets : {false, true}) {
        if (target == (sets ? JoinTarget::Elements : JoinTarget::Sets)) continue;
        Match match = matchBy(table, key, sets ? setNames : elementNames);
        if (match.count <= best.count) continue;
        best = std::move(match);
        chosen = tables.size() - 1;
        ofSets = sets;
      }
    }
  }
  const read::Table& table = tables[chosen];
  const std::vector<std::string>& names = ofSets ? setNames : elementNames;
  report.enter(sources[chosen], false);
  if (widthOf(table) < 2)
    report.refuse({"Attributes need a table with a header, a column of names and more columns."});
  if (best.count == 0) {
    report.refuse({"No column holds the names of the ", ofSets ? "sets" : "elements", ", such as ",
                   read::quote(names.empty() ? "" : names.front()),
                   ". Check that both use the same kind of name."});
  }
  std::vector<std::string> notes = notesOn(table, best, names, ofSets ? "sets" : "elements");
  notes.front().insert(0, std::string(read::baseNameOf(sources[chosen])) + ": ");
  for (std::size_t column = 0; column < widthOf(table); ++column) {
    if (column != best.key) (ofSets ? joinToSets : joinToElements)(dataset, table, best, column);
  }
  return {std::move(dataset), notes};
}

}  // namespace linsets::edit
