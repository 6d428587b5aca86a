#pragma once

#include <memory>
#include <mutex>

#include "hull/faces/face_grid.hpp"
#include "hull/faces/half_mesh.hpp"
#include "hull/faces/recent_cuts.hpp"

namespace hullvar {

/// The faces that a surface's bays were cut from. Shifting sections, or scaling, changes only the
/// bays: each strip remembers its x on these faces, and they follow when they are drawn or written.
struct SourceFaces {
    std::shared_ptr<const FaceGrid> grid;  ///< Null if the bays are the true shape themselves.
    Box bounds;
    Yz scale{1, 1};  ///< Still to be applied to the grid.
};

/// What a surface draws and exports. Each part is made when it is first asked for.
struct TrueShape {
    explicit TrueShape(SourceFaces faces = {}) : source(std::move(faces)) {}

    const SourceFaces source;
    std::once_flag grid_made;
    std::shared_ptr<const FaceGrid> grid;
    std::once_flag boxes_made;
    std::vector<Box> boxes;  ///< From `contour_boxes`.
    std::once_flag outline_made;
    Outline outline;
    RecentCuts cuts;
};

/// The surface whose true shape is `grid`, and which is measured by `bays`.
std::shared_ptr<const Surface> surface_of(FaceGrid grid, std::vector<Surface::Bay> bays);

/// Boxes round blocks of the shell's rows, by which `contours` passes over most of a grid.
std::vector<Box> contour_boxes(const FaceGrid& grid);
/// Where a plane that is not transverse cuts the shell.
std::vector<Polyline> contours(const FaceGrid& grid, const std::vector<Box>& boxes,
                               const Plane& plane, double beam);
Outline outline_of(const FaceGrid& grid);
/// Both sides as a closed mesh, in which every edge has two triangles.
Mesh triangles_of(FaceGrid grid, double tolerance, Folds folds);

}  // namespace hullvar
