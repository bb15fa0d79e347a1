#include "read/formats/latex.hpp"

#include <algorithm>

#include "read/text/names.hpp"
#include "read/text/utf8.hpp"

namespace linsets::read {
namespace {

constexpr std::string_view kAccents = "`'^~=u.\"rHvdck";
constexpr char16_t kMarks[] =
    u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327\u0328";

constexpr std::string_view kLetters[][2] = {{"ss", "ß"}, {"o", "ø"},  {"O", "Ø"},  {"l", "ł"},  {"L", "Ł"},
                                            {"ae", "æ"}, {"AE", "Æ"}, {"oe", "œ"}, {"OE", "Œ"}, {"aa", "å"},
                                            {"AA", "Å"}, {"i", "ı"},  {"j", "j"}};

bool isLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

/// The name after a backslash: a run of letters, less any space after it, or one sign.
std::string_view takeCommand(std::string_view& text) {
  const std::size_t letters = std::find_if_not(text.begin(), text.end(), isLetter) - text.begin();
  const std::string_view command =
      text.substr(0, letters > 0 || text.empty() ? letters : firstCodePoint(text).bytes);
  text.remove_prefix(command.size());
  if (letters > 0 && text.starts_with(' ')) text.remove_prefix(1);
  return command;
}

}  // namespace

std::string plainText(std::string_view latex) {
  std::string text;
  char16_t mark = 0;
  const auto add = [&](std::string_view piece) {
    if (piece == " " && (text.empty() || text.back() == ' ' || mark != 0)) return;
    text += mark != 0 && piece == "ı" ? "i" : piece;
    if (mark != 0) appendUtf8(text, mark);
    mark = 0;
  };
  while (!latex.empty()) {
    const std::string_view piece = latex.substr(0, std::max<std::size_t>(firstCodePoint(latex).bytes, 1));
    latex.remove_prefix(piece.size());
    if (piece != "\\") {
      if (!contains("{}$", piece)) add(piece == "~" ? " " : piece);
      continue;
    }
    const std::string_view command = takeCommand(latex);
    const auto* letter = std::find_if(std::begin(kLetters), std::end(kLetters),
                                      [&](const auto& pair) { return pair[0] == command; });
    if (command.size() == 1 && contains(kAccents, command)) {
      mark = kMarks[kAccents.find(command)];
    } else if (letter != std::end(kLetters)) {
      add((*letter)[1]);
    } else if (!command.empty() && command != "-" && (!isLetter(command[0]) || !latex.starts_with('{'))) {
      // A command without an argument, such as \alpha, is kept as its name.
      if (!isOneOf(command, " it em bf sc rm tt relax ")) add(command);
    }
  }
  return std::string(trimmed(text));
}

}  // namespace linsets::read
