#pragma once

#include <vector>

#include "hull/faces/face_grid.hpp"

namespace hullvar {

/// The section of a grid at `x`, as the control points of a span for each row. Rows that do not
/// reach `x` shrink to points, but for those that join the section's parts along the centreline.
std::vector<Yz> column_at(const FaceGrid& grid, double x);

/// The same, with more spans where one to a row would stray by more than `tolerance`.
Section section_at(const FaceGrid& grid, double x, double tolerance);

/// Plane stations through a grid, close enough to measure it by. The bays `kept` already stand for
/// a part of it that runs from one of its ends or lies between them, and are taken as they are.
std::vector<Surface::Bay> measuring_bays(const FaceGrid& grid, std::vector<Surface::Bay> kept = {});

}  // namespace hullvar
