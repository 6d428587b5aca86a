#pragma once

#include <TopoDS_Shape.hxx>
#include <span>
#include <string>
#include <vector>

#include "hullvar/geometry/vec.hpp"

namespace hullvar::bench {

/// Hydrostatics as a CAD program does them: a boolean with the water, then BRepGProp.
class BooleanHull {
public:
    struct Wet {
        double volume = 0;
        Vec3 centre;
        double waterplane_area = 0;
        double lcf = 0;
        double second_moment = 0;  ///< Of the waterplane, about x = 0.
        double wetted_surface = 0;
    };

    explicit BooleanHull(const std::string& step_file);

    Wet upright(double draft) const;

    /// Free trim, by Newton's method with the waterplane's Jacobian, each heel starting from the
    /// last: as few booleans as we know how to use.
    std::vector<double> gz_curve(double volume, Vec3 gravity, double draft,
                                 std::span<const double> heels) const;

private:
    /// In the water's axes, whose origin is `pivot` and in which the surface is z = `level`.
    Wet wet(Vec3 pivot, double heel, double pitch, double level, bool with_shell,
            int tries = 4) const;

    TopoDS_Shape solid_;
};

}  // namespace hullvar::bench
