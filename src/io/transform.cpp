#include "io/transform.hpp"

#include <algorithm>

#include "hullvar/hull/surface.hpp"

namespace hullvar::io {
namespace {

/// A station has one x for all of its points, and a waterline one z.
template <class Kind, class X, class Y, class Z>
void each_coordinate(Kind& geometry, X on_x, Y on_y, Z on_z) {
    if (auto* offsets = std::get_if<Offsets>(&geometry)) {
        for (auto& station : offsets->stations) {
            on_x(station.x);
            for (auto& point : station.points) {
                on_y(point.y);
                on_z(point.z);
            }
        }
    } else if (auto* table = std::get_if<OffsetTable>(&geometry)) {
        std::for_each(table->waterlines.begin(), table->waterlines.end(), on_z);
        for (auto& row : table->rows) {
            on_x(row.x);
            for (auto& half_breadth : row.half_breadths) {
                if (half_breadth) {
                    on_y(*half_breadth);
                }
            }
        }
    } else {
        for (auto& vertex : std::get<Mesh>(geometry).vertices) {
            on_x(vertex.x);
            on_y(vertex.y);
            on_z(vertex.z);
        }
    }
}

template <class Lines, class X, class Y, class Z>
void each_line_coordinate(Lines& lines, X on_x, Y on_y, Z on_z) {
    for (auto* side_view :
         {&lines.stem, &lines.stern, &lines.keel, &lines.deck_height, &lines.flat_of_side}) {
        for (auto& point : *side_view) {
            on_x(point.x);
            on_z(point.y);
        }
    }
    for (auto* plan_view : {&lines.deck_breadth, &lines.flat_of_bottom}) {
        for (auto& point : *plan_view) {
            on_x(point.x);
            on_y(point.y);
        }
    }
    for (auto& point : lines.buttocks) {
        on_x(point.x);
        on_y(point.y);
        on_z(point.z);
    }
}

void turn_round(GivenLines& lines) {
    std::swap(lines.stem, lines.stern);
    for (std::vector<Vec2>* from_aft : {&lines.keel, &lines.deck_height, &lines.deck_breadth,
                                        &lines.flat_of_bottom, &lines.flat_of_side}) {
        std::reverse(from_aft->begin(), from_aft->end());
    }
}

void turn_round(Offsets& offsets) {
    std::reverse(offsets.stations.begin(), offsets.stations.end());
}

void turn_round(OffsetTable& table) {
    std::reverse(table.rows.begin(), table.rows.end());
}

void turn_round(Mesh& mesh) {
    for (Triangle& triangle : mesh.triangles) {
        std::swap(triangle[1], triangle[2]);
    }
}

/// The x at which a profile crosses the height `z`, as straight lines between its points.
Interval profile_crossings(const std::vector<Vec2>& profile, double z) {
    Interval crossings;
    for (std::size_t i = 0; i < profile.size(); ++i) {
        const Vec2 a = profile[i > 0 ? i - 1 : 0];
        const Vec2 b = profile[i];
        if (std::abs(b.y - z) < 1e-9) {
            crossings.add(b.x);
        } else if ((a.y < z) != (b.y < z)) {
            crossings.add(mix(a.x, b.x, (z - a.y) / (b.y - a.y)));
        }
    }
    return crossings;
}

}  // namespace

Box bounds_of(const Geometry& geometry, const GivenLines& lines) {
    Box box;
    const auto add_x = [&](double x) { box.x.add(x); };
    const auto add_y = [&](double y) { box.y.add(y); };
    const auto add_z = [&](double z) { box.z.add(z); };
    each_coordinate(geometry, add_x, add_y, add_z);
    each_line_coordinate(lines, add_x, add_y, add_z);
    return box;
}

void transform(Geometry& geometry, Vec3 factors, double x_shift, double z_shift) {
    each_coordinate(
        geometry, [&](double& x) { x = factors.x * x + x_shift; },
        [&](double& y) { y *= factors.y; }, [&](double& z) { z = factors.z * z + z_shift; });
    if (factors.x < 0) {
        std::visit([](auto& kind) { turn_round(kind); }, geometry);
    }
}

void transform(GivenLines& lines, Vec3 factors, double x_shift, double z_shift) {
    each_line_coordinate(
        lines, [&](double& x) { x = factors.x * x + x_shift; }, [&](double& y) { y *= factors.y; },
        [&](double& z) { z = factors.z * z + z_shift; });
    if (factors.x < 0) {
        turn_round(lines);
    }
}

Interval waterline_ends(const Geometry& geometry, const GivenLines& lines, double z) {
    Interval ends;
    if (const auto* mesh = std::get_if<Mesh>(&geometry)) {
        for (const Triangle& triangle : mesh->triangles) {
            for (std::size_t i = 0; i < 3; ++i) {
                const Vec3 a = mesh->vertices[triangle[i]];
                const Vec3 b = mesh->vertices[triangle[(i + 1) % 3]];
                if ((a.z < z) != (b.z < z)) {
                    ends.add(mix(a.x, b.x, (z - a.z) / (b.z - a.z)));
                }
            }
        }
        return ends;
    }
    const auto* table = std::get_if<OffsetTable>(&geometry);
    Notes unused;
    const auto surface =
        skin(table != nullptr ? to_offsets(*table) : std::get<Offsets>(geometry), unused);
    for (const Polyline& line : surface->cut(Plane::at_z(z))) {
        for (const Vec3& point : line) {
            ends.add(point.x);
        }
    }
    const Interval aft = profile_crossings(lines.stern, z);
    const Interval fore = profile_crossings(lines.stem, z);
    if (!ends.empty()) {
        ends = {aft.empty() ? ends.low : aft.low, fore.empty() ? ends.high : fore.high};
    }
    return ends;
}

}  // namespace hullvar::io
