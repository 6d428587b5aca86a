#pragma once

#include "hullvar/drawing/shading.hpp"

namespace hullvar::shading {

/// The port side of a hull as bicubic Bézier patches: bays from aft, and rows from the keel round
/// to the deck's centreline.
struct PatchNet {
    std::size_t bays = 0;
    std::size_t rows = 0;
    std::vector<Vec3> poles;  ///< Column after column, with three to a patch and one more.

    Vec3 pole(std::size_t along, std::size_t around) const {
        return poles[along * (3 * rows + 1) + around];
    }
};

/// Both sides and the flat ends, in at most about `triangles` triangles.
CurvedMesh curved_patches(const PatchNet& net, std::size_t triangles);

}  // namespace hullvar::shading
