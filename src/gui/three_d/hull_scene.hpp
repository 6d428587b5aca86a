#pragma once

#include <optional>

#include "geometry/mesh_distance.hpp"
#include "gui/stages.hpp"
#include "gui/widgets/scene.hpp"

namespace hullvar::gui {

enum class Finish { shaded, zebra, mean_curvature, gaussian_curvature, distance };

/// Makes the design's scene, and keeps what it has worked out about the parent.
class HullScene {
public:
    struct Options {
        Finish finish = Finish::shaded;
        bool lines = true;
        bool water = true;
        bool in_drag = false;
        QColor water_colour;
        bool graphics_card = false;
        bool large_mesh = false;
    };

    /// Any one thread at a time may call it.
    Scene of(const Stages& stages, const Options& options);

private:
    void colour_by_distance(const std::shared_ptr<const Stage>& parent, Scene& scene);

    std::weak_ptr<const Stage> parent_;
    std::optional<geometry::MeshDistance> from_parent_;
};

}  // namespace hullvar::gui
