#pragma once

#include "json_api/study_file.hpp"

namespace linsets::json_api {

/// The fields consent, texts, language and questionnaires. It needs the design, and gives that its set's name
/// and its lessons.
void readWording(const Fields& file, StudyFile& read);

/// The texts that the study uses, with their blanks open: what a translator starts from.
study::Texts unfilledTexts(const Fields& file, const study::Design& design);

/// The Questionnaires of web/study/plan.ts.
Json toJson(const Questionnaires& questionnaires);

}  // namespace linsets::json_api
