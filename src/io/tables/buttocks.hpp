#pragma once

#include "io/tables/extra_lines.hpp"

namespace hullvar::io {

/// The points of those `lines` that are buttocks. Their labels may be distances from the centreline
/// in any unit, or counts of a spacing that a note gives: the reading that agrees with the
/// half-breadths is taken. If none does, there is a warning and no points.
std::vector<Vec3> read_buttocks(const std::vector<ExtraLine>& lines, const TableFrame& frame,
                                const Source& source, Notes& notes);

}  // namespace hullvar::io
