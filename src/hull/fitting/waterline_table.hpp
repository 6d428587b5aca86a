#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "hullvar/geometry/spline.hpp"
#include "hullvar/hull/offsets.hpp"

namespace hullvar::fitting {

/// Lets the lowest waterlines follow a keel that is not level, as round a sonar dome. A waterline's
/// *level* is its height where the keel is at `floor`. With no `keel`, levels are heights.
struct KeelWarp {
    std::function<double(double)> keel;  ///< z at x.
    double floor = 0;
    double fade = 1;  ///< Waterlines this far above `floor` are level.

    double height(double x, double level) const;
    double level(double x, double height) const;
};

/// Points that a stem or a stern is known to pass through, as (x, level), rising.
struct KnownProfile {
    std::vector<Vec2> points;
    /// They are a line of their own, and not just the places where stations meet the centreline.
    bool is_line = false;
};

struct Dome;

/// A hull's offsets in the form that is lofted: waterlines from the keel to the deck, each of which
/// is in one piece. A zero is an offset on the centreline, or beyond the waterline's end.
struct WaterlineTable {
    OffsetTable table;
    /// The table is the user's own, and was not read off fitted sections.
    bool waterlines_are_offsets = true;
    KeelWarp warp;
    KnownProfile stern;
    KnownProfile stem;
    /// For each station, the offsets (y, level) that are not on a waterline, rising.
    std::vector<std::vector<Yz>> between;
    /// The deck edge's height at x, unless it is the top waterline. Waterlines above it carry the
    /// sections on by their trend.
    std::optional<Spline> deck;
    /// The rise of the deck's centreline for each metre of its half-breadth, at x.
    std::optional<Spline> camber;
    std::shared_ptr<const Dome> dome;  ///< What lies below the lowest waterline, if anything does.
};

/// The length of a hull that has a sonar dome or a fin, as a hull of its own.
struct Dome {
    WaterlineTable waterlines;
    /// Aft and forward: the x at which it leaves the main keel, and that of the next station into
    /// it. None where it runs to the end of the ship.
    std::array<std::optional<Vec2>, 2> joints;
};

/// Each gives none for a hull that waterlines cannot describe, such as one with a tunnel.
std::optional<WaterlineTable> waterline_table(const OffsetTable& table, const GivenLines& lines);
/// `stations` are as `tidy_stations` leaves them.
std::optional<WaterlineTable> waterline_table(const std::vector<Station>& stations,
                                              const GivenLines& lines);

/// The spline through (position, value) pairs in rising order; none if there are fewer than two.
std::optional<Spline> spline_through(const std::vector<Vec2>& points);

double greatest_half_breadth(const OffsetTable& table);

}  // namespace hullvar::fitting
