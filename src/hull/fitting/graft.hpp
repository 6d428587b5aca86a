#pragma once

#include "hull/faces/face_grid.hpp"
#include "hull/fitting/end_stations.hpp"

namespace hullvar::fitting {

/// A skin with one end cut off at a station, and a lofted end put in its place. `loft` is the grid
/// of `end`, and has a plane column at the joint.
FaceGrid grafted(FaceGrid skin, const FaceGrid& loft, const EndStations& end, bool fore);

}  // namespace hullvar::fitting
