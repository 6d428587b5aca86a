#pragma once

#include <vector>

#include "hullvar/hull/offsets.hpp"

namespace hullvar::fitting {

/// Whether a hull has chines, steps or flat plates, which lofted waterlines would round off.
/// `stations` are as `tidy_stations` leaves them. A table cannot show a corner unless it has
/// straight runs of offsets on both sides of it.
bool has_corners(const std::vector<Station>& stations, bool from_table);

}  // namespace hullvar::fitting
