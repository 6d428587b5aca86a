// Picks the exact curvature for a shape that has one, and the estimate for any other.
#include "drawing/shading/patch_curvature.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {
namespace {

shading::PatchNet patch_net_of(const Surface& surface) {
    shading::PatchNet net{surface.bay_count(), surface.row_count()};
    for (std::size_t bay = 0; bay < net.bays; ++bay) {
        for (std::size_t column = bay == 0 ? 0 : 1; column < 4; ++column) {
            for (const Yz pole : surface.net(bay)[column]) {
                net.poles.push_back({surface.bay_x(bay).p[column], pole.y, pole.z});
            }
        }
    }
    return net;
}

}  // namespace

CurvedMesh curved_mesh(const Shape& shape, std::size_t triangles) {
    if (const auto* surface = dynamic_cast<const Surface*>(&shape)) {
        return shading::curved_patches(patch_net_of(*surface), triangles);
    }
    return curved_mesh(shape.mesh(0));
}

}  // namespace hullvar
