#pragma once

#include "hull/faces/approximate.hpp"

namespace hullvar {

/// How far outside a surface a mark lies, and the direction in which that is measured.
struct Miss {
    Vec3 normal;
    double distance = 0;
    Vec2 at;  ///< The (u, v) from which it is measured.
};

/// From the tangent plane at the mark's own (u, v). That is quick, and true where the surface is
/// steep.
Miss miss_of(const FaceGrid& grid, const SurfaceMark& mark);

/// From the nearest point of the section through the mark, and within that section.
Miss miss_in_section(const FaceGrid& grid, const SurfaceMark& mark);

}  // namespace hullvar
