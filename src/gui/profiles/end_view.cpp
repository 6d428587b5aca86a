#include "gui/profiles/end_view.hpp"

#include <algorithm>

#include "hullvar/core/text.hpp"
#include "hullvar/drawing/plans.hpp"
#include "hullvar/hull/lines.hpp"
#include "io/profiles.hpp"

namespace hullvar::gui {
namespace {

/// The x of the stations, and the heights of the waterlines.
struct OffsetGrid {
    std::vector<double> stations;
    std::vector<double> waterlines;
};

/// A point list has no waterlines of its own, and takes the standard ones.
OffsetGrid offset_grid(const Parent& parent, const Ship& ship) {
    OffsetGrid grid;
    if (const auto* table = std::get_if<OffsetTable>(&parent.geometry)) {
        grid.waterlines = table->waterlines;
        for (const OffsetTable::Row& row : table->rows) {
            grid.stations.push_back(row.x);
        }
    } else if (const auto* offsets = std::get_if<Offsets>(&parent.geometry)) {
        for (const Station& station : offsets->stations) {
            grid.stations.push_back(station.x);
        }
        for (const GridLine& waterline : standard_waterlines(ship)) {
            grid.waterlines.push_back(waterline.position);
        }
    }
    return grid;
}

}  // namespace

Interval allowed_ends(const Parent& parent, double z, bool fore) {
    if (const auto* table = std::get_if<OffsetTable>(&parent.geometry)) {
        return io::end_gap(*table, z, fore);
    }
    const auto* offsets = std::get_if<Offsets>(&parent.geometry);
    return io::end_gap(offsets != nullptr ? *offsets : Offsets(), z, fore);
}

Drawing end_view(const Parent& parent, const Ship& ship, const std::vector<Vec2>& profile,
                 bool fore) {
    using Align = Drawing::Align;
    const Box box = ship.shape->bounds();
    const double lpp = ship.lpp();
    const double tip = fore ? box.x.high : box.x.low;
    const double outward = fore ? 1 : -1;
    Box shown{.z = box.z};
    shown.x.add(tip + outward * 0.015 * lpp);
    shown.x.add(tip - outward * 0.08 * lpp);
    // The foot of a profile may lie far along the keel. Panning finds it.
    for (const Vec2 point : profile) {
        if (outward * (tip - point.x) < 0.15 * lpp) {
            shown.add({point.x - outward * 0.01 * lpp, 0, point.y});
        }
    }
    const double text = shown.x.length() / 40;
    const double edge = fore ? shown.x.high : shown.x.low;
    Drawing drawing{.x = shown.x, .y = {shown.z.low - 3 * text, shown.z.high + 2 * text}};
    drawing.x.add(edge + outward * 3.5 * text);

    const auto level = [&](Role role, double z, const std::string& name) {
        drawing.lines.push_back({role, {{fore ? box.x.low : box.x.high, z}, {edge, z}}, name});
        drawing.labels.push_back({role == Role::waterline ? role : Role::text,
                                  role == Role::waterline ? "DWL" : short_text(z, 2),
                                  {edge + outward * text / 2, z},
                                  text,
                                  fore ? Align::start : Align::end});
    };
    level(Role::waterline, ship.draft(), "Design waterline");
    const OffsetGrid grid = offset_grid(parent, ship);
    for (const double z : grid.waterlines) {
        level(Role::grid, z, "Waterline " + short_text(z));
    }
    for (const double x : grid.stations) {
        drawing.lines.push_back({Role::axis,
                                 {{x, shown.z.low - text / 2}, {x, shown.z.high + text}},
                                 "Station at x = " + short_text(x) + " m"});
        drawing.labels.push_back(
            {Role::text, short_text(x, 2), {x, shown.z.low - 1.5 * text}, text});
    }
    for (Drawing::Line& line : sheer_plan(ship).lines) {
        if (line.role == Role::design || line.role == Role::outline ||
            line.role == Role::estimated) {
            drawing.lines.push_back(std::move(line));
        }
    }
    return drawing;
}

}  // namespace hullvar::gui
