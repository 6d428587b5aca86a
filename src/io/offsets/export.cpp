#include "io/offsets/export.hpp"

#include <algorithm>
#include <cmath>

#include "hullvar/hull/fitted_profiles.hpp"
#include "io/offsets/export_profiles.hpp"
#include "io/offsets/read_back.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

/// Halves the spacing of the `stations`, at most twice, until `cut` at them gives the volume back.
template <class Cut>
ReadBack cut_closely(std::vector<double>& stations, int least_halvings, Cut cut) {
    for (int halvings = 0;; ++halvings) {
        ReadBack copy = cut();
        if ((std::abs(copy.volume_error) <= export_volume_tolerance / 4 &&
             halvings >= least_halvings) ||
            halvings == 2) {
            return copy;
        }
        for (std::size_t i = stations.size() - 1; i > 0; --i) {
            stations.push_back((stations[i - 1] + stations[i]) / 2);
        }
        std::ranges::sort(stations);
    }
}

/// Where a fair hull turns tightly, as at the foot of a counter, a section may seem to have a
/// corner. Marked as one, it would make the whole hull read back as chined.
Offsets without_knuckles(Offsets offsets) {
    for (Station& station : offsets.stations) {
        for (OffsetPoint& point : station.points) {
            point.kind = point.y > 0 ? PointKind::automatic : point.kind;
        }
    }
    return offsets;
}

/// Adds a station at each point that has none within `spacing`, and one in each bay beside it.
void add_stations_at(const std::vector<Vec2>& points, double spacing,
                     std::vector<double>& stations) {
    const auto add = [&](double x) {
        const auto next = std::ranges::lower_bound(stations, x);
        if (next != stations.begin() && next != stations.end() && *next - x > spacing &&
            x - next[-1] > spacing) {
            stations.insert(next, x);
        }
    };
    const std::vector<double> before = stations;
    for (const Vec2 point : points) {
        add(point.x);
        const auto aft = std::ranges::lower_bound(before, point.x - spacing);
        const auto fore = std::ranges::upper_bound(before, point.x + spacing);
        add(aft == before.begin() ? point.x : (aft[-1] + point.x) / 2);
        add(fore == before.end() ? point.x : (*fore + point.x) / 2);
    }
}

}  // namespace

std::vector<double> export_stations(const Ship& ship) {
    const Interval ends = ship.shape->bounds().x;
    const double near = 1e-5 * ship.lpp();
    std::vector<double> stations{ends.low};
    for (const GridLine& station : standard_stations(ship)) {
        if (station.position > ends.low + near && station.position < ends.high - near) {
            stations.push_back(station.position);
        }
    }
    stations.push_back(ends.high);
    return stations;
}

Offsets export_offsets(const Ship& ship, const Output& output, Notes& notes, int least_halvings) {
    std::vector<double> stations = export_stations(ship);
    ReadBack copy = cut_closely(stations, least_halvings,
                                [&] { return read_back(ship, take_offsets(ship, stations)); });
    warn_of_losses(copy, output, notes);
    return std::get<Offsets>(std::move(copy.parent.geometry));
}

Parent export_points_and_profiles(const Opened& hull, const Output& output, Notes& notes) {
    const Ship& ship = hull.design;
    // A point on each waterline keeps a fitted profile straight where the ship's is.
    std::vector<double> heights;
    for (const GridLine& waterline : standard_waterlines(ship)) {
        heights.push_back(waterline.position);
    }
    const GivenLines ends = export_profiles(ship, heights);
    // Only a hull with no chine is fitted to profiles.
    const bool is_fair = !fitted_profiles(hull.project.design.parent).stem.points.empty();
    std::vector<double> stations = export_stations(ship);
    const auto cut = [&] {
        Offsets offsets = take_offsets(ship, stations);
        return read_back(ship, is_fair ? without_knuckles(std::move(offsets)) : offsets, ends,
                         ends);
    };
    ReadBack best = cut_closely(stations, 0, cut);
    std::vector<Vec2> missed = best.missed;
    for (int round = 0; round < 4 && !missed.empty(); ++round) {
        add_stations_at(missed, 4e-4 * ship.lpp(), stations);
        ReadBack copy = cut();
        missed = copy.missed;
        if (copy.greatest_miss < best.greatest_miss &&
            std::abs(copy.volume_error) <=
                std::max(std::abs(best.volume_error), export_volume_tolerance / 4)) {
            best = std::move(copy);
        }
    }
    warn_of_losses(best, output, notes);
    return std::move(best.parent);
}

void check_export(const Ship& ship, const Geometry& geometry, const Output& output, Notes& notes) {
    warn_of_losses(read_back(ship, geometry), output, notes);
}

int export_decimals(const Ship& ship) {
    return std::clamp(static_cast<int>(std::ceil(6 - std::log10(ship.lpp()))), 4, 12);
}

std::string separated_file(const std::filesystem::path& file, const CellTable& table) {
    const bool as_named = has_extension(file, ".tsv") || has_extension(file, ".xlsx");
    return table_file(as_named ? file : ".csv", {table}).bytes;
}

}  // namespace hullvar::io
