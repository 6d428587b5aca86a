#pragma once

#include <vector>

#include "hullvar/drawing/drawing.hpp"
#include "hullvar/hull/ship.hpp"

namespace hullvar::gui {

/// Where the parent's offsets let the waterline at the height `z` end; see `io::end_gap`.
Interval allowed_ends(const Parent& parent, double z, bool fore);

/// The sheer plan of `ship` over its parent's own stations and waterlines, framed on one end so
/// that it shows the nearer points of `profile`.
Drawing end_view(const Parent& parent, const Ship& ship, const std::vector<Vec2>& profile,
                 bool fore);

}  // namespace hullvar::gui
