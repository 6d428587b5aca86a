#pragma once

#include <optional>
#include <vector>

#include "hullvar/geometry/vec.hpp"

namespace hullvar {

/// How a section passes through an offset.
enum class PointKind {
    automatic,  ///< Smooth, unless the points around it show a knuckle or the edge of a flat.
    knuckle,    ///< A corner. A repeated point is one too.
    tangent,    ///< One piece ends and the next begins in the same direction.
    smooth,     ///< Never taken for a knuckle.
};

/// Metres: y from the centreplane, z from the baseline.
struct OffsetPoint {
    double y = 0;
    double z = 0;
    PointKind kind = PointKind::automatic;
    bool operator==(const OffsetPoint&) const = default;
};

/// The port half of one section, from the keel to the deck edge, or on to the deck's centreline.
/// A detached bulb or boss joins the rest along the centreline. One hull of a catamaran runs from
/// its inner deck edge down and round to the outer one. With no points, the hull ends here.
struct Station {
    double x = 0;  ///< Metres forward of the AP.
    std::vector<OffsetPoint> points;
    bool operator==(const Station&) const = default;
};

/// A hull as a list of points. Two stations at the same x make a step, or a transverse knuckle.
struct Offsets {
    std::vector<Station> stations;
    bool operator==(const Offsets&) const = default;
};

/// A hull as the classic table of half-breadths, in metres.
struct OffsetTable {
    struct Row {
        double x = 0;
        /// One for each waterline; empty where there is no hull.
        std::vector<std::optional<double>> half_breadths;
        bool operator==(const Row&) const = default;
    };

    std::vector<double> waterlines;  ///< Heights, rising.
    std::vector<Row> rows;
    bool operator==(const OffsetTable&) const = default;
};

/// What a lines plan gives besides its half-breadths, in metres and ship axes. Any may be empty.
struct GivenLines {
    std::vector<Vec2> stem;  ///< (x, z), rising: where each waterline ends forward.
    std::vector<Vec2> stern;
    std::vector<Vec2> keel;            ///< (x, z), from aft: where each section starts.
    std::vector<Vec2> deck_height;     ///< (x, z) of the deck edge, from aft.
    std::vector<Vec2> deck_breadth;    ///< (x, y) of the deck edge, from aft.
    std::vector<Vec2> flat_of_bottom;  ///< (x, y) of its edge, from aft.
    std::vector<Vec2> flat_of_side;    ///< (x, z) of its lower edge, from aft.
    std::vector<Vec3> buttocks;        ///< Points where the stations cross buttocks.
    bool operator==(const GivenLines&) const = default;
};

/// The table's sections. Where one ends between two waterlines, its trend is followed to the
/// centreline. Zero means "no hull" unless the table has empty cells too; then it is an offset.
Offsets to_offsets(const OffsetTable& table);

}  // namespace hullvar
