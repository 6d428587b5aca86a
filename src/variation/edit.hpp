#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "hull/origin.hpp"
#include "variation/family.hpp"

namespace hullvar::variation {

/// A hull as a direct change leaves it, before its displacement and LCB are put right.
struct Edit {
    ShapePtr shape;
    std::function<double(double)> shift;  ///< Null if no whole section moved.
    std::vector<Interval> settled;        ///< Putting them right must leave these ranges alone.
    bool reshapes = false;
    Notes notes;
    std::vector<OffsetCorrection> corrections;  ///< Those that fairing made.
    std::optional<Origin> origin;  ///< After fairing, but for its shape; empty for a mesh.
};

/// Each throws NoSolution if the hull would not be sound.
Edit edit_ends(const Basis& basis, const Ends& ends, int version);
Edit edit_area_curve(const Basis& basis, const Step& step);
/// A step with coefficients makes its own corrections, and looks for no others.
Edit fair(const Basis& basis, const Step& step);

ShapePtr resized_bulb(const Ship& ship, const Ends& ends, int version);

/// The hull under a shear, as a step of this version has it.
ShapePtr sheared(const Shape& shape, int version, const ShearMap& map);

/// The edit, then a weighted swing that meets the goal's displacement and LCB if it has them.
FamilyPtr edit_family(const Basis& basis, Edit edit);

}  // namespace hullvar::variation
