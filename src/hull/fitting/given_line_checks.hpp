#pragma once

#include "hullvar/hull/surface.hpp"

namespace hullvar::fitting {

/// Warns of each given line that the surface leaves by more than 0.5 % of the beam.
void check_given_lines(const Surface& surface, const GivenLines& lines, Notes& notes);

}  // namespace hullvar::fitting
