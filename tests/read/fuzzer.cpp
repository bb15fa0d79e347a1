// libFuzzer's entry to the readers. Any input must give a sound set system or an Error, and nothing else.
// A byte 0x02 divides two files. An input that ends in 0x01 and three more bytes takes its options from
// those.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <set>
#include <string_view>

#include "model/error.hpp"
#include "model/incidence.hpp"
#include "read/preview.hpp"
#include "read/read.hpp"
#include "read/text/encoding.hpp"
#include "read/text/utf8.hpp"

namespace {

using namespace linsets;

void require(bool condition) {
  if (!condition) std::abort();
}

void requireText(std::string_view text) {
  require(!text.empty());
  while (!text.empty()) {
    const std::size_t bytes = read::firstCodePoint(text).bytes;
    require(bytes > 0);
    text.remove_prefix(bytes);
  }
}

void requireSound(const read::Reading& reading) {
  const SetSystem& system = reading.system;
  std::set<std::string_view> names;
  for (const Set& set : system.sets) {
    requireText(set.name);
    if (!set.label.empty()) requireText(set.label);
    for (const auto& [name, value] : set.attributes) requireText(value);
    require(names.insert(set.name).second);
    const auto& members = set.elements;
    require(std::adjacent_find(members.begin(), members.end(), std::greater_equal<>()) == members.end());
    require(members.empty() || indexOf(members.back()) < system.elements.size());
  }
  for (const std::string& name : system.elements) requireText(name);
  for (const std::string& note : reading.notes) requireText(note);
  for (const Attribute& attribute : system.attributes)
    require(attribute.values.size() == system.elements.size());
  require(system.weights.empty() || system.weights.size() == system.elements.size());
  require(mergeElements(system).columnOf.size() == system.elements.size());
}

read::Options optionsFrom(const std::uint8_t* bytes) {
  read::Options options;
  options.shape = static_cast<read::Shape>(bytes[0] % 12);
  options.header = static_cast<read::Header>(bytes[0] / 12 % 3);
  options.delimiter = static_cast<read::Delimiter>(bytes[0] / 36 % 7);
  for (int column = 0; column < 3; ++column) {
    if (bytes[1] >> column & 1) options.setColumns.push_back(std::to_string(column + 1));
  }
  if (const int column = bytes[1] >> 3 & 3) options.elementColumn = std::to_string(column);
  if (bytes[1] & 32) options.skipRows = bytes[1] >> 6;
  options.transpose = bytes[2] & 1;
  options.inclusiveCounts = bytes[2] & 2;
  if (bytes[2] & 4) options.listSeparator = "/";
  options.ignoreCase = bytes[2] & 64;
  if (bytes[2] & 128) options.weightColumn = "3";
  return options;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  read::Options options;
  read::Source source{"data.txt"};
  if (size >= 4 && data[size - 4] == 1) {
    options = optionsFrom(data + size - 3);
    const char* names[] = {"data.txt", "data.gmt", "data.ivenn", "data.json",
                           "data.txt", "data.bed", "data.gmx",   "data.gz"};
    source.name = names[(data[size - 1] >> 3 & 3) + 4 * (data[size - 2] >> 7)];
    if (data[size - 1] & 32) source.sheet = "Sheet";
    size -= 4;
  }
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const std::size_t divide = bytes.find('\2');
  std::vector<read::Source> sources(divide == std::string_view::npos ? 1 : 2, source);
  sources[0].bytes = bytes.substr(0, divide);
  if (sources.size() > 1) sources[1].bytes = bytes.substr(divide + 1);

  read::eastAsianEncodingOf(bytes, options.encoding);
  read::previewTables(sources, options);
  try {
    requireSound(read::readSets(sources, options));
  } catch (const Error& error) {
    requireText(error.what());
    require(std::string_view(error.what()).starts_with(source.name));
  }
  return 0;
}
