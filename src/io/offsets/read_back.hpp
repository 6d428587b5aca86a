#pragma once

#include <optional>
#include <vector>

#include "io/format_table.hpp"

/// Every export of offsets is fitted again and compared with the hull that it was taken from.
namespace hullvar::io {

/// Offsets for a file, and how well they give the ship back.
struct ReadBack {
    Parent parent;
    double volume_error = 0;  ///< Relative, at the design draft.
    /// Points of either hull's stem and stern that lie over 0.5 % of the beam from the other's.
    std::vector<Vec2> missed;
    double greatest_miss = 0;  ///< Of those, in m.
};

/// `ends` holds the ship's stem and stern. If the fit refuses the profiles in `lines`, the result
/// is without them.
ReadBack read_back(const Ship& ship, Geometry geometry, GivenLines lines = {},
                   const GivenLines& ends = {});

/// Warns if the volume or the ends do not come back.
void warn_of_losses(const ReadBack& copy, const Output& output, Notes& notes);

/// A file whose volume is off by more than this draws a warning.
inline constexpr double export_volume_tolerance = 0.002;

}  // namespace hullvar::io
