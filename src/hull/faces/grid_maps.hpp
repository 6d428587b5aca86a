#pragma once

#include <functional>

#include "hull/faces/true_shape.hpp"

namespace hullvar {

/// The source faces, shifted and scaled as the bays that were cut from them have been.
FaceGrid following_bays(const SourceFaces& source, const std::vector<Surface::Bay>& bays);

FaceGrid reshaped_grid(const FaceGrid& grid, const SectionMap& map);

/// Throws NoSolution if a row would turn back on itself.
FaceGrid sheared_grid(FaceGrid grid, const ShearMap& map);

}  // namespace hullvar
