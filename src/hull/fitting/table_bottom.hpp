#pragma once

#include "hullvar/core/notes.hpp"
#include "hullvar/hull/offsets.hpp"

namespace hullvar::fitting {

/// The table with a waterline on the baseline, if its lowest one cuts through the hull above that.
OffsetTable with_baseline(OffsetTable table, const GivenLines& lines, Notes& notes);

/// Whether the sections stand on a flat bottom that rises toward an end, as a barge's do.
bool has_raked_bottom(const OffsetTable& table);

/// The heights of such a bottom, as (x, z) at each station: a fair line between the waterlines
/// that have hull and those that have none.
std::vector<Vec2> raked_keel(const OffsetTable& table);

/// Gives each wall-sided section a flat bottom at the height where it starts.
void flatten_bottoms(Offsets& offsets);

}  // namespace hullvar::fitting
