#pragma once

#include <optional>

#include "hull/faces/face_grid.hpp"
#include "hull/fitting/waterline_table.hpp"
#include "hullvar/hull/fitted_profiles.hpp"

namespace hullvar::fitting {

/// The bottom, the side and the deck of a hull, whose stem and stern are edges of the side. None if
/// no station runs through all of its waterlines. Throws InputError.
std::optional<FaceGrid> lofted_faces(const WaterlineTable& waterlines, double midship);

/// The profiles that those faces end on.
FittedProfiles profiles_of(const WaterlineTable& waterlines);

}  // namespace hullvar::fitting
