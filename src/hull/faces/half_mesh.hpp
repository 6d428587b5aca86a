#pragma once

#include "hullvar/geometry/mesh.hpp"

namespace hullvar {

/// Between its stations a skin may have folds a few millimetres wide, whose triangles cross.
enum class Folds { kept, ironed_out };

/// A port side and its mirror image as one closed, manifold mesh. The half must be open only on the
/// centreplane. Edges shorter than `least` go, and the sides are parted where they touch.
Mesh mirrored_and_closed(Mesh port, double least, Folds folds);

}  // namespace hullvar
