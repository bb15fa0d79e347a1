#pragma once

// The library's public face: read::readSets, mergeElements, filter::apply, layOut and scene::draw, in that
// order; or plot::plot for the last three at once.
#include "filter/filter.hpp"
#include "model/error.hpp"
#include "model/incidence.hpp"
#include "pipeline/pipeline.hpp"
#include "plot/plot.hpp"
#include "read/read.hpp"
#include "scene/draw.hpp"
