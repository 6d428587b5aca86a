#pragma once

#include <functional>
#include <vector>

#include "hull/faces/face_grid.hpp"

namespace hullvar {

/// A surface given by a formula. For one v, it returns the function of u along that row.
using RowFormula = std::function<std::function<Vec3(double u)>(double v)>;

/// A point that a surface must pass through, such as an offset, and its (u, v).
struct SurfaceMark {
    Vec2 at;
    Vec3 point;
};

struct Approximation {
    std::vector<Knot> u;   ///< The knots to start from. The first and the last must break.
    std::vector<Knot> v;   ///< Its first span is the flat of bottom.
    double deck_at = 0;    ///< The v of the knot at which the deck starts.
    double tolerance = 0;  ///< m
    std::vector<SurfaceMark> marks;  ///< They may be a little off the formula.
    double mark_tolerance = 0;
};

/// The bicubic spline that follows a formula, with continuous curvature but at the breaks.
FaceGrid approximate(const RowFormula& formula, Approximation wanted);

/// A grid that has been mapped or subdivided, as a spline with continuous curvature again.
FaceGrid resplined(const FaceGrid& grid, double tolerance);

}  // namespace hullvar
