#include "study/texts.hpp"

#include <algorithm>

namespace linsets::study {
namespace {

/// The name of the blank that opens at `at`, or nothing.
std::string blankAt(const std::string& text, std::size_t at) {
  if (text[at] != '{') return {};
  const std::size_t end =
      text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", at + 1);
  return end != std::string::npos && text[end] == '}' ? text.substr(at + 1, end - at - 1) : "";
}

}  // namespace

Texts defaultTexts() {
  return {
      {"welcome",
       "This study compares ways of drawing who works on which project. You will practise first, then answer "
       "{trials} questions about diagrams, and finally rate what you saw. It takes about {minutes} minutes."},
      {"consent",
       "The study is run by {researcher} at {institution}. Ethics review: {ethics}\n\n"
       "We record your answers and how long they take, your age group, gender, education and prior "
       "knowledge, "
       "the size of your screen and window, and when you resize, leave or reload the page. If a recruiting "
       "platform sent you here, we also record the ids that it passes on. {dataPolicy}\n\n"
       "Taking part is voluntary, and you may stop at any time by closing this page. With questions, or to "
       "have "
       "your data removed, write to {contact}."},
      {"instructions",
       "From here on your time is measured, starting when each diagram appears. Answer correctly first, and "
       "then as fast as you can. You will not be told whether an answer was right."},
      {"thanks", "Thank you for taking part."},
      {"T1", "Which projects do {first} and {second} have in common?"},
      {"T2", "Which of these people are in {set}?"},
      {"T3", "How many people are in {set}?"},
      {"T4", "Which projects share at least one person with {set}?"},
      {"T5", "Which project or projects share the most people with {set}?"},
  };
}

std::vector<std::string> blanksOf(const std::string& text) {
  std::vector<std::string> blanks;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string name = blankAt(text, at);
    if (!name.empty() && std::count(blanks.begin(), blanks.end(), name) == 0) blanks.push_back(name);
  }
  return blanks;
}

std::string fill(const std::string& text, const Texts& values) {
  std::string filled;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto value = values.find(blankAt(text, at));
    if (value == values.end()) {
      filled += text[at];
    } else {
      filled += value->second;
      at += value->first.size() + 1;
    }
  }
  return filled;
}

}  // namespace linsets::study
