#pragma once

#include "hull/faces/face_grid.hpp"
#include "hullvar/drawing/shading.hpp"

namespace hullvar::shading {

/// Both sides and the flat ends, in at most about `triangles` triangles.
CurvedMesh curved_patches(const FaceGrid& grid, std::size_t triangles);

}  // namespace hullvar::shading
