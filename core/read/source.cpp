#include "read/source.hpp"

#include "read/text/names.hpp"

namespace linsets::read {
namespace {

std::string_view unpackedNameOf(const Source& source) {
  const std::string_view name = baseNameOf(source);
  const std::size_t dot = name.rfind('.');
  return dot != std::string_view::npos && dot > 0 && isOneOf(name.substr(dot + 1), " gz bgz ")
             ? name.substr(0, dot)
             : name;
}

}  // namespace

std::string_view baseNameOf(const Source& source) {
  return std::string_view(source.name).substr(source.name.find_last_of("/\\") + 1);
}

std::string extensionOf(const Source& source) {
  const std::string_view name = unpackedNameOf(source);
  const std::size_t dot = name.rfind('.');
  return source.sheet || dot == std::string_view::npos ? "" : lowered(name.substr(dot + 1));
}

std::string setNameOf(const Source& source) {
  if (source.sheet) return cleanName(*source.sheet);
  const std::string_view name = unpackedNameOf(source);
  const std::size_t dot = name.rfind('.');
  return cleanName(dot == 0 ? name : name.substr(0, dot));
}

}  // namespace linsets::read
