#pragma once

#include "hullvar/hull/offsets.hpp"

namespace hullvar::fitting {

/// The table's sections ended on the given lines, with more stations where its waterlines end.
Offsets bounded_offsets(const OffsetTable& table, const GivenLines& outlines);

}  // namespace hullvar::fitting
