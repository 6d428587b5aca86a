#pragma once

#include <cstddef>
#include <vector>

#include "hullvar/geometry/mesh.hpp"

namespace hullvar {

/// Which of these triangles pass through another, once their points are rounded as an STL file
/// rounds them. Returns their places in `triangles`, rising.
std::vector<std::size_t> crossing_triangles(const std::vector<Vec3>& points,
                                            const std::vector<Triangle>& triangles);

}  // namespace hullvar
