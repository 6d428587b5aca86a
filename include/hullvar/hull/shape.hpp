#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "hullvar/geometry/mesh.hpp"
#include "hullvar/geometry/vec.hpp"

namespace hullvar {

/// Integrals over what lies under a water plane, in ship axes about the origin.
struct Immersion {
    double volume = 0;
    Vec3 volume_moment;  ///< ∫ p dV

    double waterplane_area = 0;
    Vec3 waterplane_moment;    ///< ∫ p dA
    Vec3 waterplane_squares;   ///< ∫ (x², y², z²) dA
    Vec3 waterplane_products;  ///< ∫ (yz, zx, xy) dA
};

/// What the form coefficients need to know of the immersed body, besides its volume.
struct Proportions {
    double wetted_surface = 0;  ///< An immersed transom counts.
    double largest_section_area = 0;
    double largest_section_x = 0;
    double waterline_breadth = 0;  ///< The greatest, measured in the water plane.
    double volume_aft = 0;         ///< Aft of the x that was asked for.
};

/// A shift of whole sections along the ship.
struct LengthMap {
    /// A section's new x from its old one. It must not decrease.
    std::function<double(double)> position;
    /// Where `position` changes from one formula to the next.
    std::vector<double> breaks;
    /// A parallel body this long is inserted at the old x `insert_at`: what lies forward of it
    /// moves that much farther than `position` says.
    double insert_length = 0;
    double insert_at = 0;
};

/// A point's new y and z from its old position. It is given port-side points only, and must keep
/// the centreplane in place.
using SectionMap = std::function<Yz(Vec3)>;

/// A shift along the ship that differs with height, as when a stem is raked. It moves only what
/// lies between `start` and one end of the hull, and grows smoothly from nothing at `start`.
struct ShearMap {
    std::function<double(double x, double z)> shift;  ///< m forward.
    double start = 0;
    bool fore = true;
};

/// The lines that frame a lines plan, on the port side.
struct Outline {
    std::vector<Polyline> profile;  ///< Keel, stem, stern and deck, where the hull meets y = 0.
    std::vector<Polyline> edges;    ///< Deck edge, knuckles, and the rim of a transom.
    /// The places in `profile` of the lines that the offsets did not give, and the fit estimated.
    std::vector<std::size_t> estimated;
};

class Shape;
using ShapePtr = std::shared_ptr<const Shape>;

/// A closed hull in ship axes: x forward from the AP, y to port, z up from the baseline. It never
/// changes, so threads may share it. Only the library derives from it, and may add to it.
class Shape {
public:
    virtual ~Shape() = default;

    virtual Box bounds() const = 0;

    virtual Immersion immersion(const Plane& water) const = 0;
    virtual Proportions proportions(const Plane& water, double dividing_x) const = 0;

    /// Immersed area of the section at `x`, both sides.
    virtual double section_area(double x, const Plane& water) const = 0;

    /// The longest range of x over which sections are the same below the height `draft`; empty if
    /// there is none.
    virtual Interval parallel_middle_body(double draft) const = 0;

    /// Where a plane cuts the port side's shell, without the deck or a transom. A transverse cut
    /// runs upward, and has a line for each part of the section (a bulb, and the flare above it).
    virtual std::vector<Polyline> cut(const Plane& plane) const = 0;
    virtual Outline outline() const = 0;

    /// Both sides as a closed mesh that stays within `tolerance` metres of the hull. With 0 the
    /// mesh is fine enough for export.
    virtual Mesh mesh(double tolerance) const = 0;

    virtual ShapePtr scaled(Vec3 factors) const = 0;
    virtual ShapePtr stretched(const LengthMap& map) const = 0;
    virtual ShapePtr reshaped(const SectionMap& map) const = 0;
    /// Throws NoSolution if the hull cannot take it. A transom must move as a whole.
    virtual ShapePtr sheared(const ShearMap& map) const = 0;

    /// The same hull, made ready for maps that break at these x: stretching it then costs no new
    /// sections, which is what a solver or a drag needs.
    virtual ShapePtr divided(std::span<const double> breaks) const = 0;

protected:
    Shape() = default;
    Shape(const Shape&) = default;
    Shape& operator=(const Shape&) = default;
};

}  // namespace hullvar
