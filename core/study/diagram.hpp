#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plot/plot.hpp"

namespace linsets::study {

/// A picture that the researcher made, with its question.
struct OwnTrial {
  std::string task;
  std::string file;
  std::string question;
  std::vector<std::string> options;
  std::vector<std::string> answer;
  bool multiple = false;
  bool practice = false;
};

/// How to draw a figure that is none of the paper's.
struct Figure {
  plot::Options options;
  bool standard = false;  ///< The condition's name alone stands for it.
};

/// One condition of a study. It has exactly one of a style, a figure and pictures.
struct Diagram {
  std::string name;
  std::optional<Style> style;  ///< One of the paper's, with all of its controls.
  std::optional<Figure> figure;
  std::vector<OwnTrial> pictures;
  std::string label;   ///< What participants know it by, or empty for a letter.
  std::string lesson;  ///< How to read it.

  bool isDrawn() const { return pictures.empty(); }
};

inline std::vector<Diagram> paperDiagrams() {
  return {{"linear", Style::Linear},
          {"packed", Style::Packed},
          {"linked", Style::Linked},
          {"interleaved", Style::Interleaved}};
}

}  // namespace linsets::study
