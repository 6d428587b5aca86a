#pragma once

#include <memory>
#include <string>
#include <variant>

#include "hullvar/core/notes.hpp"
#include "hullvar/geometry/mesh.hpp"
#include "hullvar/hull/offsets.hpp"
#include "hullvar/hull/shape.hpp"

namespace hullvar {

inline constexpr double sea_water_density = 1.025;  ///< t/m³

struct Particulars {
    std::string name;
    double lpp = 0;    ///< m
    double draft = 0;  ///< Design draft, m above the baseline.
    double density = sea_water_density;
    bool operator==(const Particulars&) const = default;
};

struct Origin;

/// A hull with its particulars. Copies are cheap, and share the shape.
struct Ship {
    Particulars particulars;
    ShapePtr shape;
    std::shared_ptr<const Origin> origin;  ///< For the library's own use; it may be null.

    double lpp() const { return particulars.lpp; }
    double draft() const { return particulars.draft; }
    double beam() const { return shape->bounds().y.length(); }  ///< The greatest, at any height.
    double depth() const { return shape->bounds().z.high; }     ///< To the highest point.
    Plane design_waterline() const { return Plane::at_z(particulars.draft); }
};

/// The version of the method that turns offsets into a surface. A project records the one that it
/// was made with, so that its shape never changes.
inline constexpr int latest_fit = 2;

/// A hull as the user gave it, in metres and ship axes.
struct Parent {
    Particulars particulars;
    std::variant<Offsets, OffsetTable, Mesh> geometry;
    GivenLines lines;  ///< Not used with a mesh, nor by fit 1.
    int fit = latest_fit;
    bool operator==(const Parent&) const = default;
};

/// Throws InputError if the geometry makes no hull, or the particulars do not fit it.
Ship make_ship(const Parent& parent, Notes& notes);

}  // namespace hullvar
