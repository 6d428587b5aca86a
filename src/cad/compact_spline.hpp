#pragma once

#include <vector>

#include "hullvar/geometry/vec.hpp"

/// From cubic Bézier spans that lie end to end to the B-spline with the fewest poles. A CAD program
/// keeps such a spline smooth when a pole is moved.
namespace hullvar::cad {

/// For each knot, whether every line of Bézier points has continuous curvature there, to far less
/// than `tolerance`. The two ends are never smooth.
std::vector<bool> smooth_knots(const std::vector<double>& knots,
                               const std::vector<std::vector<Vec3>>& lines, double tolerance);

/// The poles of one line, once the smooth knots are single.
std::vector<Vec3> spline_poles(const std::vector<double>& knots, const std::vector<bool>& smooth,
                               const std::vector<Vec3>& line);

}  // namespace hullvar::cad
