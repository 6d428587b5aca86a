// Picks the exact curvature for a shape that has one, and the estimate for any other.
#include "drawing/shading/patch_curvature.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {

CurvedMesh curved_mesh(const Shape& shape, std::size_t triangles) {
    if (const auto* surface = dynamic_cast<const Surface*>(&shape)) {
        return shading::curved_patches(surface->faces(), triangles);
    }
    return curved_mesh(shape.mesh(0));
}

}  // namespace hullvar
