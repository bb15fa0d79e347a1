#pragma once

#include "json_api/fields.hpp"
#include "study/analysis/exclusion.hpp"
#include "study/design.hpp"

namespace linsets::json_api {

inline const Names kTaskNames = {"T1", "T2", "T3", "T4", "T5"};
constexpr int kStudyVersion = 2;

/// The fields version, tasks, styles or conditions, subjects, maxPerRow, repetitions, attentionChecks, names
/// and seed.
study::Design designFrom(const Fields& fields);

/// The field exclude, of a study file or of its key.
study::ExclusionRules rulesFrom(const Fields& fields);
Json toJson(const study::ExclusionRules& rules);

}  // namespace linsets::json_api
