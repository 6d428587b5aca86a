// The two views along the ship: the half-breadth plan and the sheer plan.
#include <algorithm>
#include <cmath>

#include "drawing/frame_lines.hpp"
#include "drawing/view.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/drawing/plans.hpp"

namespace hullvar {
namespace {

Vec2 from_above(Vec3 point) {
    return {point.x, point.y};
}

Vec2 from_abeam(Vec3 point) {
    return {point.x, point.z};
}

/// The grid's extent along the ship.
Interval grid_length(const View& view) {
    return {std::min(0.0, view.bounds.x.low) - view.text_height,
            std::max(view.ship.lpp(), view.bounds.x.high) + view.text_height};
}

/// Where labels crowd, the perpendiculars come first and then the whole stations.
void add_station_grid(Drawing& drawing, const View& view, Interval up) {
    std::vector<GridLine> stations = standard_stations(view.ship);
    const auto rank = [](const GridLine& station) {
        if (station.label == "AP" || station.label == "FP") {
            return 0;
        }
        return station.label.find('.') == std::string::npos ? 1 : 2;
    };
    std::stable_sort(stations.begin(), stations.end(),
                     [&](const GridLine& a, const GridLine& b) { return rank(a) < rank(b); });
    const double h = view.text_height;
    for (const GridLine& station : stations) {
        const double x = station.position;
        drawing.lines.push_back({rank(station) == 0 ? Role::axis : Role::grid,
                                 {{x, up.low}, {x, up.high}},
                                 "Station " + station.label});
        add_if_free(drawing, {Role::text,
                              station.label,
                              {x, up.low - 0.8 * h},
                              h,
                              Drawing::Align::middle,
                              Drawing::Align::end});
    }
}

void add_buttock_grid(Drawing& drawing, const View& view) {
    const double h = view.text_height;
    const Interval along = grid_length(view);
    const auto level = [&](Role role, double y, const std::string& name, const std::string& text) {
        drawing.lines.push_back({role, {{along.low, y}, {along.high, y}}, name});
        add_if_free(drawing, {Role::text, text, {along.low - 0.4 * h, y}, h, Drawing::Align::end});
    };
    level(Role::axis, 0, "Centreline", "CL");
    for (const GridLine& buttock : standard_buttocks(view.ship)) {
        level(Role::grid, buttock.position, buttock.label, short_text(buttock.position));
    }
}

/// Names a family's lines in a lines plan, near this fraction of Lpp.
void name_lines(Drawing& drawing, const View& view, const std::vector<NamedCurve>& curves,
                double place, Crowded crowded) {
    if (view.is_lines_plan()) {
        const double x = place * view.ship.lpp();
        label_curves(drawing, curves, 0.8 * view.text_height, {x, 0}, {x, 1}, crowded);
    }
}

/// A parent is cut where the design is, but at its own draft.
std::vector<NamedCurve> add_waterlines(Drawing& drawing, const View& view, const Ship& hull,
                                       Role role) {
    std::vector<NamedCurve> curves;
    for (const GridLine& waterline : standard_waterlines(view.ship)) {
        const bool at_draft = waterline.position == view.ship.draft();
        const Plane plane = at_draft ? hull.design_waterline() : Plane::at_z(waterline.position);
        curves.push_back(projected(hull.shape->cut(plane), waterline.label, from_above));
        add_curve(drawing, curves.back(), at_draft && role == Role::design ? Role::waterline : role,
                  waterline.label, "WATERLINES");
    }
    return curves;
}

std::vector<NamedCurve> add_buttocks(Drawing& drawing, const View& view, const Ship& hull,
                                     Role role) {
    std::vector<NamedCurve> curves;
    for (const GridLine& buttock : standard_buttocks(view.ship)) {
        const std::vector<Polyline> lines = hull.shape->cut(Plane::at_y(buttock.position));
        curves.push_back(projected(lines, buttock.label, from_abeam));
        add_curve(drawing, curves.back(), role, buttock.label, "BUTTOCKS");
    }
    return curves;
}

/// Each diagonal in its true shape, laid off below the centreline.
std::vector<NamedCurve> diagonal_curves(const View& view, const Ship& hull) {
    std::vector<NamedCurve> curves;
    for (const Diagonal& diagonal : view.diagonals) {
        const Vec2 start{0, diagonal.z};
        const Vec2 down = normalized(diagonal.toward - start);
        const Plane plane = Plane::through({0, 0, diagonal.z}, {0, -down.y, down.x});
        curves.push_back(projected(hull.shape->cut(plane), diagonal.label, [&](Vec3 p) {
            return Vec2{p.x, -norm(Vec2{p.y, p.z} - start)};
        }));
    }
    return curves;
}

std::vector<NamedCurve> add_diagonals(Drawing& drawing, const View& view, const Ship& hull,
                                      Role role) {
    std::vector<NamedCurve> curves = diagonal_curves(view, hull);
    for (const NamedCurve& curve : curves) {
        add_curve(drawing, curve, role, "Diagonal " + curve.label, "DIAGONALS");
    }
    return curves;
}

void add_profile(Drawing& drawing, const View& view, const Ship& hull, Role role) {
    const Outline outline = drawn_outline(hull);
    if (view.is_lines_plan()) {
        add_curve(drawing, projected(side_keels(hull), "", from_abeam), role, "Keel", "");
    }
    add_curve(drawing, projected(profile_lines(outline, false), "", from_abeam), role, "Profile",
              "");
    add_curve(drawing, projected(profile_lines(outline, true), "", from_abeam),
              role == Role::parent ? role : Role::estimated, "Estimated profile", "");
    add_curve(drawing, projected(outline.edges, "", from_abeam), role, "Edge", "");
}

View long_view(const Ship& ship, const Ship* parent) {
    View view(ship, parent);
    view.text_height = std::max(view.bounds.x.length(), ship.lpp()) / 95;
    return view;
}

}  // namespace

Drawing draw_half_breadth_plan(const View& view) {
    Drawing drawing{title_for(view.ship, "Half-breadth plan")};
    Interval across{0, view.bounds.y.high + view.text_height / 2};
    for (const Diagonal& diagonal : view.diagonals) {
        across.add(-norm(diagonal.toward - Vec2{0, diagonal.z}));
    }
    add_station_grid(drawing, view, across);
    add_buttock_grid(drawing, view);
    if (view.parent != nullptr) {
        add_waterlines(drawing, view, *view.parent, Role::parent);
        add_diagonals(drawing, view, *view.parent, Role::parent);
        add_curve(drawing, projected(drawn_outline(*view.parent).edges, "", from_above),
                  Role::parent, "Edge", "");
    }
    const auto waterlines = add_waterlines(drawing, view, view.ship, Role::design);
    const auto diagonals = add_diagonals(drawing, view, view.ship, Role::design);
    add_curve(drawing, projected(drawn_outline(view.ship).edges, "", from_above), Role::outline,
              "Edge", "");
    name_lines(drawing, view, waterlines, 0.3, Crowded::left_out);
    name_lines(drawing, view, diagonals, 0.475, Crowded::kept);
    fit_extent(drawing, view.text_height / 2);
    return drawing;
}

Drawing draw_sheer_plan(const View& view) {
    Drawing drawing{title_for(view.ship, "Sheer plan")};
    add_station_grid(drawing, view, {view.bounds.z.low, view.bounds.z.high + view.text_height / 2});
    add_waterline_grid(drawing, view, grid_length(view));
    if (view.parent != nullptr) {
        add_buttocks(drawing, view, *view.parent, Role::parent);
        add_profile(drawing, view, *view.parent, Role::parent);
    }
    const auto buttocks = add_buttocks(drawing, view, view.ship, Role::design);
    add_profile(drawing, view, view.ship, Role::outline);
    name_lines(drawing, view, buttocks, 0.85, Crowded::left_out);
    fit_extent(drawing, view.text_height / 2);
    return drawing;
}

Drawing half_breadth_plan(const Ship& ship, const Ship* parent) {
    return draw_half_breadth_plan(long_view(ship, parent));
}

Drawing sheer_plan(const Ship& ship, const Ship* parent) {
    return draw_sheer_plan(long_view(ship, parent));
}

}  // namespace hullvar
