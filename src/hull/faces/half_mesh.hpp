#pragma once

#include "hullvar/geometry/mesh.hpp"

namespace hullvar {

/// A port side and its mirror image as one closed, manifold mesh. The half must be open only on the
/// centreplane. Edges shorter than `least` go, and the sides are parted where they touch.
Mesh mirrored_and_closed(Mesh port, double least);

}  // namespace hullvar
