#pragma once

#include "read/builder.hpp"
#include "read/json/document.hpp"

/// The Hypergraph Interchange Format: edges are sets and nodes are elements.
namespace linsets::read {

bool looksLikeHif(JsonValue root);

/// Refuses a fault that leaves a membership unknown, and notes any other departure from the format's schema.
void readHif(JsonValue root, Builder& builder, Report& report);

}  // namespace linsets::read
