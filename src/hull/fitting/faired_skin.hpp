#pragma once

#include <memory>

#include "hullvar/hull/surface.hpp"

namespace hullvar::fitting {

/// The skin through a hull's offsets, faired where a rising flat bottom cuts across the side, as
/// under a pram stern, and where a knuckle runs out between two stations.
std::shared_ptr<const Surface> faired_skin(Offsets offsets, Notes& notes);

}  // namespace hullvar::fitting
