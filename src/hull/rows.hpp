#pragma once

#include <vector>

#include "hull/matching.hpp"

namespace hullvar {

/// Cuts the same band of every station into spans that correspond, one list for each station. Rows
/// are run along the ship until every station is within `tolerance` of its spans.
std::vector<std::vector<Span>> common_rows(const std::vector<Band>& bands, double tolerance,
                                           LoneKnuckle lone);

}  // namespace hullvar
