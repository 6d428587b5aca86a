// From a hull back to offsets.
#include "hull/mesh/mesh_shape.hpp"
#include "hull/mesh/smooth_station.hpp"
#include "hull/spans.hpp"
#include "hullvar/hull/lines.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {
namespace {

/// Any hull's section, as spans: a surface's own, or the chords of a cut.
Section section_of(const Ship& ship, double x) {
    if (const auto* surface = dynamic_cast<const Surface*>(ship.shape.get())) {
        return surface->section(x);
    }
    Section section{x, {}, 0};
    for (const Polyline& line : dynamic_cast<const meshing::MeshShape&>(*ship.shape).section(x)) {
        for (const Vec3 point : line) {
            const Yz to{point.y, point.z};
            section.spans.push_back(
                Span::line(section.spans.empty() ? to : section.spans.back().p[3], to));
        }
    }
    section.deck = section.spans.size();
    return section;
}

/// Keeps the points between `first` and `last` that a curve needs (Douglas and Peucker).
void thin(const std::vector<Yz>& points, std::size_t first, std::size_t last, double tolerance,
          std::vector<bool>& keep) {
    const Span chord = Span::line(points[first], points[last]);
    std::size_t farthest = first;
    double greatest = tolerance;
    for (std::size_t i = first + 1; i < last; ++i) {
        if (const double off = distance(chord, points[i]); off > greatest) {
            greatest = off;
            farthest = i;
        }
    }
    if (farthest != first) {
        keep[farthest] = true;
        thin(points, first, farthest, tolerance, keep);
        thin(points, farthest, last, tolerance, keep);
    }
}

Station station_of(Section section, double beam) {
    const std::size_t deck = section.deck;
    const bool level_deck = std::all_of(
        section.spans.begin() + deck, section.spans.end(),
        [&](const Span& span) { return std::abs(span.p[3].z - span.p[0].z) < 1e-9 * beam; });
    section.deck = level_deck ? deck : section.spans.size();
    const std::vector<Yz> points = section.shell_points(1e-5 * beam);
    const std::vector<Yz> knuckles = section.knuckles();
    Station station{section.x, {}};
    const auto is_knuckle = [&](std::size_t i) {
        return std::find(knuckles.begin(), knuckles.end(), points[i]) != knuckles.end();
    };
    // The ends of a flat or of a run on the centreline stay, so that a refit keeps them.
    const auto ends_flat = [&](std::size_t i) {
        const Yz a = points[i] - points[i - 1];
        const Yz b = points[i + 1] - points[i];
        return (a.y == 0) != (b.y == 0) || (a.z == 0) != (b.z == 0);
    };
    std::vector<bool> keep(points.size());
    for (std::size_t first = 0, i = 0; i < points.size(); ++i) {
        if (i == 0 || i + 1 == points.size() || is_knuckle(i) || ends_flat(i)) {
            keep[i] = true;
            thin(points, first, i, 1.5e-4 * beam, keep);
            first = i;
        }
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (keep[i]) {
            station.points.push_back({points[i].y, points[i].z,
                                      is_knuckle(i) ? PointKind::knuckle : PointKind::automatic});
        }
    }
    return station;
}

}  // namespace

OffsetTable take_table(const Ship& ship, const std::vector<double>& stations,
                       const std::vector<double>& waterlines) {
    const double rounding = 1e-9 * ship.beam();
    OffsetTable table{waterlines, {}};
    for (const double x : stations) {
        const Section section = section_of(ship, x);
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{x, {}});
        for (const double z : waterlines) {
            row.half_breadths.push_back(half_breadth_at(section, z, rounding));
        }
    }
    return table;
}

Offsets take_offsets(const Ship& ship, const std::vector<double>& stations) {
    Offsets offsets;
    for (const double x : stations) {
        Station station = station_of(section_of(ship, x), ship.beam());
        const bool is_mesh = dynamic_cast<const meshing::MeshShape*>(ship.shape.get()) != nullptr;
        offsets.stations.push_back(is_mesh ? meshing::smooth_station(std::move(station), ship)
                                           : std::move(station));
    }
    return offsets;
}

}  // namespace hullvar
