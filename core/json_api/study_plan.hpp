#pragma once

#include "json_api/json_api.hpp"
#include "json_api/study_file.hpp"
#include "study/study.hpp"

namespace linsets::json_api {

/// {trial, answer, scene}: the Stimulus of web/study/stimulus.ts.
Json toJson(const study::Stimulus& stimulus, const study::Texts& texts);

/// {plan, key, scenes, files, notes}. The plan is public, so it holds neither the trials' answers nor the
/// seed, from which they could be made again. Both are in the key. `digests` holds a hash of each picture
/// that the researcher made, by its file.
Json toJson(const study::Study& study, const StudyFile& file, const Json& digests);

}  // namespace linsets::json_api
