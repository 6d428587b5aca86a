#pragma once

#include "hull/faces/face_grid.hpp"
#include "hull/fitting/lofted_side.hpp"

namespace hullvar::fitting {

/// The bottom, the side and the deck of a hull, whose stem and stern are edges of the side. They
/// pass within `tolerance` metres of the offsets.
FaceGrid lofted_faces(const LoftedSide& side, double tolerance);

}  // namespace hullvar::fitting
